package dev.pyjc.interop.values;

import dev.pyjc.interop.types.Generics;
import dev.pyjc.interop.types.JavaArrayMethods;
import dev.pyjc.interop.types.JavaObject;
import dev.pyjc.interop.types.JavaTypes;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyBaseException;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;

/** Converts Python values to one declared Java type, and values of that type back. */
public final class Converter {
    public static final Converter ANY = new Converter(Object.class);

    public final Class<?> javaClass;

    /** The primitive type that {@link #javaClass} is or wraps, or else null. */
    final Class<?> primitive;

    final List<Class<?>> arguments;
    /** Whether the type is the hosting application's handle, which takes any value. */
    final boolean isHandle;

    private final boolean bindsResult;

    /** Tried first, for the lookup methods of a collection, which are declared to take any Object. */
    private final Converter preferred;

    public Converter(Class<?> javaClass) {
        this(javaClass, List.of(), null);
    }

    public Converter(Type type, Generics generics) {
        this(generics.erase(type), generics.arguments(type), null);
    }

    private Converter(Class<?> javaClass, List<Class<?>> arguments, Converter preferred) {
        this.javaClass = javaClass;
        this.arguments = arguments;
        this.preferred = preferred;
        Class<?> unboxed = Primitive.unboxed(javaClass);
        primitive = unboxed.isPrimitive() && unboxed != void.class ? unboxed : null;
        Host host = javaClass.isInterface() && ThreadState.currentOrNull() != null ? Host.current() : null;
        isHandle = host != null && host.isHandle(javaClass);
        bindsResult = ToPython.needsBinding(javaClass, arguments);
    }

    /** Converts to this type where that is possible, and else as to Object. */
    public Converter orAnything() {
        return new Converter(Object.class, List.of(), this);
    }

    public int cost(Object value) {
        return Ranking.cost(value, this);
    }

    /** The Java value, boxed if the type is primitive. Raises TypeError or OverflowError. */
    public Object convert(Object value) {
        if (javaClass == void.class) {
            return null;
        }
        if (cost(value) == Ranking.IMPOSSIBLE) {
            throw Errors.typeError("cannot convert " + describe(value) + " to Java type " + javaClass.getTypeName());
        }
        return convertRanked(value);
    }

    /** The name of a value's type, for error messages. */
    public static String describe(Object value) {
        return value == Py.NONE ? "None" : value instanceof Forced forced ? "j" + forced.javaClass : Types.name(value);
    }

    /** As {@link #convert}, for a value that is known to have a cost. */
    public Object convertRanked(Object value) {
        if (preferred != null && preferred.cost(value) < Ranking.OVERFLOW) {
            return preferred.convertRanked(value);
        }
        if (value == Py.NONE) {
            return null;
        }
        if (value instanceof PyStr text && (javaClass == String.class || javaClass == Object.class)) {
            return text.toString();
        }
        if (value instanceof Long number && javaClass == Object.class) {
            return number.intValue() == number ? (Object) number.intValue() : number;
        }
        Object target = JavaObject.targetOf(value);
        if (javaClass.isInstance(target)) {
            return target;
        }
        if (isHandle) {
            return Host.current().handle(value);
        }
        if (primitive != null) {
            return Scalars.box(primitive, target != null ? ToPython.value(target) : value);
        }
        return reference(value);
    }

    private Object reference(Object value) {
        if (javaClass == BigInteger.class) {
            return Convert.toBigInteger(value);
        }
        if (javaClass == BigDecimal.class) {
            return new BigDecimal(Convert.toBigInteger(value));
        }
        if (javaClass == Class.class) {
            return JavaTypes.classOf(value);
        }
        if (javaClass.isArray()) {
            return JavaArrayMethods.create(javaClass.getComponentType(), value);
        }
        if (value instanceof PyBaseException exception && Throwable.class.isAssignableFrom(javaClass)) {
            return new PyError(exception);
        }
        if (Ranking.asCallback(value, javaClass) != Ranking.IMPOSSIBLE) {
            return Callbacks.implement(javaClass, arguments, value);
        }
        Object natural = ToJava.natural(value, arguments);
        if (javaClass.isInstance(natural)) {
            return natural;
        }
        return javaClass == Iterable.class || javaClass == Collection.class
                ? new IterableView(new PythonHandle(value), ToJava.element(arguments, 0))
                : new PythonHandle(value);
    }

    /** A Java value of this type as a Python value. */
    public Object toPython(Object java) {
        return bindsResult && java != null && !(java instanceof PythonBacked)
                ? JavaObject.wrap(java, javaClass, arguments)
                : ToPython.value(java);
    }
}
