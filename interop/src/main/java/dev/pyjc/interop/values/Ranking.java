package dev.pyjc.interop.values;

import dev.pyjc.interop.types.JavaObject;
import dev.pyjc.interop.types.JavaType;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.code.PyFunction;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.PyBaseException;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.number.PyFloatObject;
import dev.pyjc.runtime.number.PyIntObject;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyMethod;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;

/** The cost of passing a Python value as a Java type. The overload with the lowest sum is chosen. */
public final class Ranking {
    /** The right kind of value, but too large: chosen only so that the call raises OverflowError. */
    public static final int OVERFLOW = 10_000;

    public static final int IMPOSSIBLE = 1_000_000;

    private static final int BOXED = 10;
    private static final int SUPERTYPE = 30;
    private static final int CHANGED = 40;
    private static final int OBJECT = 50;
    private static final int LAST_RESORT = 60;

    /** Stand in for values that all rank alike. */
    public enum Kind {
        BYTE,
        SHORT,
        INT,
        LONG,
        CHARACTER
    }

    private Ranking() {}

    /** An object that is the same for all values with the same costs, apart from lists that become arrays. */
    public static Object kindOf(Object value) {
        if (value instanceof Long number) {
            return sizeOf(number);
        }
        if (value instanceof Double || (value instanceof JavaObject java && java.type() instanceof JavaType)) {
            return Types.of(value);
        }
        return otherKind(value);
    }

    private static Kind sizeOf(long number) {
        return (byte) number == number
                ? Kind.BYTE
                : (short) number == number ? Kind.SHORT : (int) number == number ? Kind.INT : Kind.LONG;
    }

    private static Object otherKind(Object value) {
        if (value instanceof PyStr text) {
            return text.length() == 1 ? Kind.CHARACTER : PyStr.TYPE;
        }
        if (value instanceof Forced forced) {
            return forced.javaClass;
        }
        if (value instanceof PyIntObject instance) {
            return kindOf(instance.value);
        }
        if (value instanceof BigInteger) {
            return BigInteger.class;
        }
        if (value instanceof PyType) {
            return value.getClass();
        }
        return value instanceof PyFunction || value instanceof PyMethod ? Callbacks.arity(value) : Types.of(value);
    }

    static int cost(Object value, Converter to) {
        Class<?> wanted = to.javaClass;
        if (value == Py.NONE) {
            return wanted.isPrimitive() ? IMPOSSIBLE : 0;
        }
        Object target = JavaObject.targetOf(value);
        if (wanted.isInstance(target)) {
            return wanted == target.getClass() ? 0 : wanted == Object.class ? OBJECT : SUPERTYPE;
        }
        if (to.isHandle) {
            return OBJECT - 1;
        }
        if (target != null) {
            return to.primitive != null && Primitive.unboxed(target.getClass()) == to.primitive
                    ? BOXED
                    : asCallback(value, wanted);
        }
        if (wanted == Object.class) {
            return OBJECT;
        }
        if (to.primitive != null) {
            int cost = asPrimitive(value, to.primitive, wanted.isPrimitive());
            return cost >= OVERFLOW || wanted.isPrimitive() ? cost : cost + BOXED;
        }
        if (ToJava.isValue(value)
                || value instanceof Forced
                || value instanceof PyIntObject
                || value instanceof PyFloatObject) {
            return asValueObject(value, wanted);
        }
        return asReference(value, wanted);
    }

    private static int asPrimitive(Object value, Class<?> wanted, boolean widens) {
        if (value instanceof Forced forced) {
            int steps = Scalars.widening(forced.javaClass, wanted);
            return steps == 0 || (steps > 0 && widens) ? steps : IMPOSSIBLE;
        }
        if (value instanceof Boolean || wanted == boolean.class) {
            return value instanceof Boolean && wanted == boolean.class ? 0 : IMPOSSIBLE;
        }
        if (wanted == char.class) {
            return value instanceof PyStr text && text.length() == 1 ? LAST_RESORT : IMPOSSIBLE;
        }
        if (value instanceof Double || value instanceof PyFloatObject) {
            return wanted == double.class ? 0 : wanted == float.class ? CHANGED : IMPOSSIBLE;
        }
        Object integer = Ints.unwrap(value);
        return integer == null ? IMPOSSIBLE : integerAs(integer, wanted);
    }

    /** An int prefers int, then long, then the narrower types that hold it, then the floating ones. */
    private static int integerAs(Object integer, Class<?> wanted) {
        if (wanted == double.class || wanted == float.class) {
            int cost = integer instanceof Long ? CHANGED : OVERFLOW + OVERFLOW / 2;
            return wanted == double.class ? cost : cost + 1;
        }
        Kind room = wanted == long.class
                ? Kind.LONG
                : wanted == int.class ? Kind.INT : wanted == short.class ? Kind.SHORT : Kind.BYTE;
        if (!(integer instanceof Long number) || sizeOf(number).compareTo(room) > 0) {
            return OVERFLOW + Kind.LONG.ordinal() - room.ordinal();
        }
        return room == Kind.INT ? 0 : room == Kind.LONG ? 1 : room == Kind.SHORT ? 2 : 3;
    }

    private static int asValueObject(Object value, Class<?> wanted) {
        if (wanted == BigInteger.class || wanted == BigDecimal.class) {
            boolean integer = !(value instanceof Boolean) && Ints.unwrap(value) != null;
            return !integer ? IMPOSSIBLE : wanted == BigInteger.class ? 2 * BOXED : LAST_RESORT;
        }
        if (value instanceof PyStr && wanted == char[].class) {
            return LAST_RESORT + 1;
        }
        Object natural = ToJava.natural(value);
        return natural.getClass() == wanted ? 0 : wanted.isInstance(natural) ? SUPERTYPE : IMPOSSIBLE;
    }

    private static int asReference(Object value, Class<?> wanted) {
        if (wanted == Class.class) {
            return value instanceof PyType || value instanceof Primitive ? 0 : IMPOSSIBLE;
        }
        if (Buffers.supports(value) && wanted == byte[].class) {
            return 0;
        }
        if (value instanceof PyBaseException && Throwable.class.isAssignableFrom(wanted)) {
            return wanted.isAssignableFrom(PyError.class) ? SUPERTYPE : IMPOSSIBLE;
        }
        if (value instanceof JavaType && wanted.isAssignableFrom(Class.class)) {
            return SUPERTYPE;
        }
        Class<?> view = ToJava.viewClass(value);
        if (wanted.isArray()) {
            return view == List.class ? asArray(value, wanted.getComponentType()) : IMPOSSIBLE;
        }
        if (view != null && wanted.isAssignableFrom(view)) {
            return wanted == view ? 0 : SUPERTYPE;
        }
        if (wanted == Iterable.class || wanted == Collection.class) {
            boolean sized = wanted == Iterable.class || Types.of(value).slot(Slot.LEN) != null;
            return sized && !(value instanceof PyType) && Iteration.isIterable(value) ? CHANGED : IMPOSSIBLE;
        }
        return wanted == Comparable.class && (view == null || value instanceof PyTuple) && !Calls.isCallable(value)
                ? CHANGED
                : asCallback(value, wanted);
    }

    /** An array is a copy, so a live view is preferred; among arrays, the worst element decides. */
    private static int asArray(Object sequence, Class<?> component) {
        Converter converter = new Converter(component);
        int worst = 0;
        for (Object item : Iteration.toArray(sequence)) {
            worst = Math.max(worst, converter.cost(item));
        }
        return worst >= OVERFLOW ? worst : LAST_RESORT + worst;
    }

    /** A callable fits a functional interface whose method has a count of parameters that it accepts. */
    static int asCallback(Object value, Class<?> wanted) {
        java.lang.reflect.Method method =
                wanted.isInterface() && Calls.isCallable(value) ? Callbacks.methodOf(wanted) : null;
        if (method == null || !Callbacks.arity(value).accepts(method.getParameterCount())) {
            return IMPOSSIBLE;
        }
        int cost = wanted == Comparable.class || wanted == Iterable.class ? LAST_RESORT : BOXED;
        return cost + (method.getReturnType() == void.class ? 1 : 0);
    }
}
