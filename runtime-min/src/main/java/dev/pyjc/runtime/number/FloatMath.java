package dev.pyjc.runtime.number;

import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.text.PyStr;
import java.math.BigInteger;

/** Python's arithmetic on floats, where it differs from Java's, and exact conversions to and from integers. */
public final class FloatMath {
    private static final double LONG_LIMIT = 0x1p63;
    private static final long RESULT_OUT_OF_RANGE = 34;

    private FloatMath() {}

    /** Whether the sign bit is set, as it is for -0.0. */
    public static boolean isNegative(double value) {
        return Double.doubleToRawLongBits(value) < 0;
    }

    public static boolean isInteger(double value) {
        return Double.isFinite(value) && Math.rint(value) == value;
    }

    public static double divide(double left, double right) {
        checkDivisor(right);
        return left / right;
    }

    public static double modulo(double left, double right) {
        checkDivisor(right);
        double remainder = left % right;
        if (remainder == 0) {
            return Math.copySign(0.0, right);
        }
        return (remainder < 0) != (right < 0) ? remainder + right : remainder;
    }

    public static double floorDivide(double left, double right) {
        checkDivisor(right);
        double remainder = left % right;
        double quotient = (left - remainder) / right;
        if (remainder != 0 && (remainder < 0) != (right < 0)) {
            quotient -= 1;
        }
        if (quotient == 0) {
            return Math.copySign(0.0, left / right);
        }
        double floor = Math.floor(quotient);
        return quotient - floor > 0.5 ? floor + 1 : floor;
    }

    public static PyTuple divmod(double left, double right) {
        return PyTuple.of(floorDivide(left, right), modulo(left, right));
    }

    private static void checkDivisor(double divisor) {
        if (divisor == 0) {
            throw Errors.zeroDivisionError("division by zero");
        }
    }

    /** {@code base ** exponent}, which is complex for a negative base and a fractional exponent. */
    public static Object power(double base, double exponent) {
        double result = ieeePower(base, exponent);
        if (Double.isFinite(result) || !Double.isFinite(base) || !Double.isFinite(exponent)) {
            return result;
        }
        if (base == 0) {
            throw Errors.zeroDivisionError("zero to a negative power");
        }
        if (Double.isNaN(result)) {
            return ComplexMath.power(new PyComplex(base, 0), new PyComplex(exponent, 0));
        }
        throw Errors.withArgs(Exc.OverflowError, RESULT_OUT_OF_RANGE, PyStr.of("Numerical result out of range"));
    }

    /** C's {@code pow}, which unlike Java's gives 1 for 1 to any power and for -1 to an infinite one. */
    public static double ieeePower(double base, double exponent) {
        if (base == 1 || (base == -1 && Double.isInfinite(exponent))) {
            return 1;
        }
        return Math.pow(base, exponent);
    }

    /** Truncates towards zero, giving a Python integer. */
    public static Object toInteger(double value) {
        if (Math.abs(value) < LONG_LIMIT) {
            return (long) value;
        }
        if (Double.isNaN(value)) {
            throw Errors.valueError("cannot convert float NaN to integer");
        }
        if (Double.isInfinite(value)) {
            throw Errors.overflowError("cannot convert float infinity to integer");
        }
        BigInteger magnitude = BigInteger.valueOf(significand(value)).shiftLeft(exponent(value));
        return Ints.normalize(value < 0 ? magnitude.negate() : magnitude);
    }

    /** The integer {@code m} for which a finite {@code |value|} is {@code m * 2**exponent(value)}. */
    public static long significand(double value) {
        long fraction = Double.doubleToRawLongBits(value) & ((1L << 52) - 1);
        return Math.getExponent(value) < Double.MIN_EXPONENT ? fraction : fraction | (1L << 52);
    }

    /** The power of two of the last bit of a finite value. */
    public static int exponent(double value) {
        return Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
    }

    /** {@code significand * 2**exponent} for a significand in {@code [0, 2**62)}, rounded once, half to even. */
    public static double compose(long significand, long exponent) {
        int bits = Long.SIZE - Long.numberOfLeadingZeros(significand);
        long excess = Math.max(bits - 53, -1074 - exponent);
        if (excess > bits) {
            return 0.0;
        }
        long kept = significand;
        long scale = exponent;
        if (excess > 0) {
            long half = 1L << (excess - 1);
            long dropped = significand & (2 * half - 1);
            kept >>= excess;
            scale += excess;
            if (dropped > half || (dropped == half && (kept & 1) != 0)) {
                kept++;
            }
        }
        return Math.scalb((double) kept, (int) Math.min(scale, 2048));
    }

    /** Compares a float that is not NaN with a Python integer, exactly. */
    public static int compare(double left, Object right) {
        if (right instanceof Long small && IntMath.isExact(small)) {
            double exact = (double) small;
            return left < exact ? -1 : left > exact ? 1 : 0;
        }
        if (Double.isInfinite(left)) {
            return left > 0 ? 1 : -1;
        }
        // A float with a fraction is smaller in magnitude than this integer, so truncating keeps the order.
        return IntMath.compare(toInteger(left), right);
    }

    /** Rounds the exact value to a number of decimal places, half to even. */
    public static double round(double value, int places) {
        if (!Double.isFinite(value) || value == 0 || places > 323) {
            return value;
        }
        if (places < -308) {
            return 0.0 * value;
        }
        double rounded = DecimalDigits.toPlaces(Math.abs(value), places).toDouble();
        if (Double.isInfinite(rounded)) {
            throw Errors.overflowError("rounded value too large to represent");
        }
        return Math.copySign(rounded, value);
    }
}
