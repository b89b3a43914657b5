package dev.pyjc.runtime.bytes;

import dev.pyjc.runtime.error.Errors;

/** The bits of IEEE 754 half and single precision, to and from a double. A NaN keeps its sign and its payload. */
public final class NarrowFloats {
    private static final int DOUBLE_FRACTION_BITS = 52;
    private static final long DOUBLE_INFINITY = 0x7FFL << DOUBLE_FRACTION_BITS;
    private static final int SINGLE_FRACTION_BITS = 23;
    private static final int HALF_FRACTION_BITS = 10;
    private static final int HALF_MIN_EXPONENT = -14;
    private static final int HALF_INFINITY = 0x7C00;
    private static final int HALF_SIGN = 0x8000;

    private NarrowFloats() {}

    public static double fromHalf(int bits) {
        int fraction = bits & ((1 << HALF_FRACTION_BITS) - 1);
        int exponent = (bits & HALF_INFINITY) >> HALF_FRACTION_BITS;
        boolean negative = (bits & HALF_SIGN) != 0;
        if ((bits & HALF_INFINITY) == HALF_INFINITY) {
            return widenSpecial(negative, fraction, HALF_FRACTION_BITS);
        }
        double significand = exponent == 0 ? fraction : fraction | 1 << HALF_FRACTION_BITS;
        double magnitude = Math.scalb(significand, Math.max(exponent - 1, 0) + HALF_MIN_EXPONENT - HALF_FRACTION_BITS);
        return negative ? -magnitude : magnitude;
    }

    /** Rounds to the nearest half; raises {@code OverflowError} if a finite value is too large. */
    public static int toHalf(double value) {
        int sign = Double.doubleToRawLongBits(value) < 0 ? HALF_SIGN : 0;
        if (!Double.isFinite(value)) {
            return sign | HALF_INFINITY | (Double.isNaN(value) ? payload(value, HALF_FRACTION_BITS) : 0);
        }
        int exponent = Math.max(Math.getExponent(value), HALF_MIN_EXPONENT);
        int significand = (int) Math.rint(Math.scalb(Math.abs(value), HALF_FRACTION_BITS - exponent));
        int bits = ((exponent - HALF_MIN_EXPONENT) << HALF_FRACTION_BITS) + significand;
        if (bits >= HALF_INFINITY) {
            throw Errors.overflowError("float too large to pack with e format");
        }
        return sign | bits;
    }

    public static double fromSingle(int bits) {
        float value = Float.intBitsToFloat(bits);
        return Float.isNaN(value)
                ? widenSpecial(bits < 0, bits & ((1 << SINGLE_FRACTION_BITS) - 1), SINGLE_FRACTION_BITS)
                : value;
    }

    /** Rounds to the nearest single, which may be an infinity. */
    public static int toSingle(double value) {
        if (!Double.isNaN(value)) {
            return Float.floatToRawIntBits((float) value);
        }
        float infinity = Double.doubleToRawLongBits(value) < 0 ? Float.NEGATIVE_INFINITY : Float.POSITIVE_INFINITY;
        return Float.floatToRawIntBits(infinity) | payload(value, SINGLE_FRACTION_BITS);
    }

    private static double widenSpecial(boolean negative, long fraction, int fractionBits) {
        return Double.longBitsToDouble(
                (negative ? Long.MIN_VALUE : 0) | DOUBLE_INFINITY | fraction << (DOUBLE_FRACTION_BITS - fractionBits));
    }

    /** The top of a NaN's fraction, made quiet if nothing else of it is left. */
    private static int payload(double nan, int fractionBits) {
        int kept = (int) (Double.doubleToRawLongBits(nan) >> (DOUBLE_FRACTION_BITS - fractionBits))
                & ((1 << fractionBits) - 1);
        return kept == 0 ? 1 << (fractionBits - 1) : kept;
    }
}
