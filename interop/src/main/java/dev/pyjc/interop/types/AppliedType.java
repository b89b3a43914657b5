package dev.pyjc.interop.types;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Collectors;

/** A generic class with its type arguments, such as {@code ArrayList[Long]}, where it is itself a type argument. */
record AppliedType(Class<?> raw, List<Type> arguments) implements ParameterizedType {
    @Override
    public Type[] getActualTypeArguments() {
        return arguments.toArray(new Type[0]);
    }

    @Override
    public Type getRawType() {
        return raw;
    }

    @Override
    public Type getOwnerType() {
        return raw.getDeclaringClass();
    }

    /** The name as Python source writes it. */
    static String nameOf(Type type) {
        return type instanceof AppliedType applied
                ? applied.arguments.stream()
                        .map(AppliedType::nameOf)
                        .collect(Collectors.joining(", ", applied.raw.getSimpleName() + "[", "]"))
                : ((Class<?>) type).getSimpleName();
    }
}
