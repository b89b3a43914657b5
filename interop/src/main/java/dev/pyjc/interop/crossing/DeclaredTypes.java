package dev.pyjc.interop.crossing;

import dev.pyjc.api.PythonObject;
import dev.pyjc.interop.types.Generics;
import dev.pyjc.interop.types.JavaObject;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.text.PyStr;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Finds the conversion for a Java type that a host asks for. None fits every type that is not primitive. */
public final class DeclaredTypes {
    private static final Map<Class<?>, Conversion> SCALARS = Map.ofEntries(
            Map.entry(Object.class, Conversion.ANY),
            Map.entry(Boolean.class, ScalarConversions.BOOLEAN),
            Map.entry(Long.class, ScalarConversions.LONG),
            Map.entry(Integer.class, ScalarConversions.INT),
            Map.entry(Short.class, ScalarConversions.SHORT),
            Map.entry(Byte.class, ScalarConversions.BYTE),
            Map.entry(Double.class, ScalarConversions.DOUBLE),
            Map.entry(Float.class, ScalarConversions.FLOAT),
            Map.entry(Character.class, ScalarConversions.CHARACTER),
            Map.entry(String.class, ScalarConversions.STRING),
            Map.entry(byte[].class, ScalarConversions.BYTES),
            Map.entry(BigInteger.class, ScalarConversions.BIG_INTEGER),
            Map.entry(BigDecimal.class, LibraryValues.DECIMAL),
            Map.entry(LocalDate.class, LibraryValues.DATE),
            Map.entry(LocalTime.class, LibraryValues.TIME),
            Map.entry(LocalDateTime.class, LibraryValues.NAIVE_DATETIME),
            Map.entry(OffsetDateTime.class, LibraryValues.AWARE_DATETIME),
            Map.entry(Duration.class, LibraryValues.DURATION),
            Map.entry(PythonObject.class, Conversion.of("object", value -> Border.current()
                    .handle(value))));

    private DeclaredTypes() {}

    /** Converts a value, or raises TypeError. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Callers pass the type that T stands for.
    public static <T> T convert(Object value, Type type, String origin) {
        return (T) conversion(type, Generics.NONE).toJava(value, origin);
    }

    static Conversion conversion(Type declared, Generics generics) {
        Type type = generics.resolve(declared);
        if (type instanceof WildcardType wildcard) {
            Type[] lower = wildcard.getLowerBounds();
            return conversion(lower.length > 0 ? lower[0] : wildcard.getUpperBounds()[0], generics);
        }
        Class<?> raw = generics.erase(type);
        Conversion scalar = SCALARS.get(MethodType.methodType(raw).wrap().returnType());
        if (scalar != null) {
            return raw.isPrimitive() ? scalar : scalar.nullable();
        }
        List<Type> arguments = type instanceof ParameterizedType applied
                ? Arrays.stream(applied.getActualTypeArguments())
                        .map(generics::resolve)
                        .toList()
                : List.of();
        Conversion container = container(raw, arguments, generics);
        return new Conversion(container != null ? container.toString() : raw.getTypeName()) {
            @Override
            protected Object fit(Object value, String origin) {
                Object target = JavaObject.targetOf(value);
                if (raw.isInstance(target) && (container == null || arguments.isEmpty())) {
                    return target;
                }
                return container != null ? container.fit(value, origin) : other(value, raw, arguments, origin);
            }
        }.nullable();
    }

    private static Conversion container(Class<?> raw, List<Type> arguments, Generics generics) {
        if (raw.isArray()) {
            return ContainerConversions.gathered(conversion(raw.getComponentType(), generics), items -> {
                Object array = Array.newInstance(raw.getComponentType(), items.size());
                for (int i = 0; i < items.size(); i++) {
                    Array.set(array, i, items.get(i));
                }
                return array;
            });
        }
        Function<Integer, Conversion> argument =
                index -> arguments.isEmpty() ? Conversion.ANY : conversion(arguments.get(index), generics);
        if (raw == List.class || raw == Collection.class || raw == Set.class) {
            return ContainerConversions.gathered(
                    argument.apply(0), items -> raw == Set.class ? new LinkedHashSet<>(items) : items);
        } else if (raw == Map.class) {
            return ContainerConversions.dict(argument.apply(0), argument.apply(1));
        } else if (raw == Iterator.class || raw == Iterable.class) {
            return new IteratorConversion(argument.apply(0), raw == Iterable.class);
        }
        return null;
    }

    private static Object other(Object value, Class<?> raw, List<Type> arguments, String origin) {
        boolean viewable = raw.isInterface() && !raw.isSealed() && !raw.isAnnotation();
        boolean container = value instanceof PyList || value instanceof PyDict;
        Object natural = viewable && container ? null : Values.natural(value);
        if (raw.isInstance(natural)) {
            return natural;
        } else if (raw.isEnum()) {
            String name = String.valueOf(value instanceof PyStr ? value : Attributes.find(value, "_name_"));
            return Arrays.stream(raw.getEnumConstants())
                    .filter(constant -> ((Enum<?>) constant).name().equals(name))
                    .findAny()
                    .orElse(null);
        }
        return viewable ? new InterfaceConversion(raw, Generics.of(raw, arguments)).fit(value, origin) : null;
    }
}
