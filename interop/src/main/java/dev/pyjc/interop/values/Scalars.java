package dev.pyjc.interop.values;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import java.math.BigInteger;
import java.util.List;

/** Python values as Java primitives, never cut to fit. Generated invokers call these by the name of the type. */
public final class Scalars {
    /** In the order in which Java widens them. */
    private static final List<Class<?>> NUMERIC =
            List.of(byte.class, short.class, int.class, long.class, float.class, double.class);

    private Scalars() {}

    /** The steps by which Java widens one primitive type to another, or -1 if it does not. */
    static int widening(Class<?> from, Class<?> to) {
        if (from == to) {
            return 0;
        }
        int start = NUMERIC.indexOf(from == char.class ? short.class : from);
        return start >= 0 && NUMERIC.indexOf(to) > start ? NUMERIC.indexOf(to) - start : -1;
    }

    static long toRange(Object value, long least, long most, String type) {
        if (Convert.index(value) instanceof Long number && number >= least && number <= most) {
            return number;
        }
        throw tooLarge(value, type);
    }

    private static PyError tooLarge(Object value, String type) {
        boolean printable = !(value instanceof BigInteger big) || big.bitLength() < 256;
        return Errors.overflowError(
                (printable ? Convert.repr(value) : "the number") + " does not fit in a Java " + type);
    }

    public static boolean asBoolean(Object value) {
        return Convert.truth(value);
    }

    public static byte asByte(Object value) {
        return (byte) toRange(value, Byte.MIN_VALUE, Byte.MAX_VALUE, "byte");
    }

    public static short asShort(Object value) {
        return (short) toRange(value, Short.MIN_VALUE, Short.MAX_VALUE, "short");
    }

    public static int asInt(Object value) {
        return value instanceof Long number && number.intValue() == number
                ? number.intValue()
                : (int) toRange(value, Integer.MIN_VALUE, Integer.MAX_VALUE, "int");
    }

    public static long asLong(Object value) {
        return value instanceof Long number ? number : toRange(value, Long.MIN_VALUE, Long.MAX_VALUE, "long");
    }

    public static char asChar(Object value) {
        if (value instanceof Forced forced) {
            return (Character) forced.boxed;
        }
        int codePoint = ((PyStr) value).codePointAt(0);
        if (codePoint > Character.MAX_VALUE) {
            throw tooLarge(value, "char");
        }
        return (char) codePoint;
    }

    public static float asFloat(Object value) {
        double real = Convert.toDouble(value);
        if (Float.isInfinite((float) real) && !Double.isInfinite(real)) {
            throw tooLarge(value, "float");
        }
        return (float) real;
    }

    public static double asDouble(Object value) {
        return Convert.toDouble(value);
    }

    /** The value in the wrapper of a primitive type. */
    static Object box(Class<?> primitive, Object value) {
        return switch (primitive.getName()) {
            case "boolean" -> Boolean.valueOf(asBoolean(value));
            case "char" -> (Object) asChar(value);
            case "byte" -> (Object) asByte(value);
            case "short" -> (Object) asShort(value);
            case "int" -> (Object) asInt(value);
            case "long" -> (Object) asLong(value);
            case "float" -> (Object) asFloat(value);
            default -> (Object) asDouble(value);
        };
    }
}
