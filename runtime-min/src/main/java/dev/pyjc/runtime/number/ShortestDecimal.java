package dev.pyjc.runtime.number;

import java.math.BigInteger;

/**
 * Finds the shortest decimal that reads back as a given float, by the Schubfach method. {@code Double.toString} does
 * not always find it before Java 19.
 */
final class ShortestDecimal {
    private static final int MIN_POWER = -324;
    private static final int MAX_POWER = 292;
    private static final long LOW_63_BITS = Long.MAX_VALUE;

    /** Filled on demand. A race only repeats the work, because entries are immutable. */
    private static final Reciprocal[] RECIPROCALS = new Reciprocal[MAX_POWER - MIN_POWER + 1];

    private ShortestDecimal() {}

    /** The digits of a finite value that is not negative. */
    static DecimalDigits of(double value) {
        if (value < 1e15 && Math.rint(value) == value) {
            return DecimalDigits.of((long) value, 0);
        }
        long significand = FloatMath.significand(value);
        int exponent = FloatMath.exponent(value);
        // Just above a power of two, the float below is half as far away as the float above.
        boolean lopsided = significand == 1L << 52 && exponent > -1074;
        int power = (int) ((exponent * 661_971_961_083L - (lopsided ? 274_743_187_321L : 0)) >> 41);
        Reciprocal reciprocal = reciprocal(power);
        int shift = exponent + floorLog2OfPowerOfTen(-power) + 2;

        // The value and the ends of its rounding interval, in quarters of 10**power.
        long open = significand & 1;
        long middle = reciprocal.times((4 * significand) << shift);
        long lower = reciprocal.times((4 * significand - (lopsided ? 1 : 2)) << shift) + open;
        long upper = reciprocal.times((4 * significand + 2) << shift) - open;

        long below = middle >> 2;
        if (below >= 10) {
            long tens = below / 10 * 10;
            boolean tensInside = lower <= 4 * tens;
            if (tensInside != (4 * (tens + 10) <= upper)) {
                return DecimalDigits.of(tensInside ? tens : tens + 10, power);
            }
        }
        boolean useBelow = lower <= 4 * below;
        if (useBelow == (4 * (below + 1) <= upper)) {
            long pastHalf = middle - (4 * below + 2);
            useBelow = pastHalf < 0 || (pastHalf == 0 && (below & 1) == 0);
        }
        return DecimalDigits.of(useBelow ? below : below + 1, power);
    }

    /** The reverse, for a positive number and a small power: the nearest float, or NaN if that is too close to call. */
    static double nearest(long unscaled, int power) {
        int shift = Long.numberOfLeadingZeros(unscaled) - 1;
        long product = reciprocal(-power).times(unscaled << shift);
        double rounded = (double) (product - 2);
        return rounded == (double) (product + 2)
                ? Math.scalb(rounded, floorLog2OfPowerOfTen(power) + 2 - shift)
                : Double.NaN;
    }

    private static int floorLog2OfPowerOfTen(int power) {
        return (int) ((power * 913_124_641_741L) >> 38);
    }

    private static Reciprocal reciprocal(int power) {
        Reciprocal known = RECIPROCALS[power - MIN_POWER];
        if (known == null) {
            known = new Reciprocal(power);
            RECIPROCALS[power - MIN_POWER] = known;
        }
        return known;
    }

    /** The leading 126 bits of {@code 10**-power}, rounded up. */
    private static final class Reciprocal {
        private final long high;
        private final long low;

        Reciprocal(int power) {
            int shift = 125 - floorLog2OfPowerOfTen(-power);
            BigInteger scale = BigInteger.TEN.pow(Math.abs(power));
            BigInteger truncated = power <= 0
                    ? scale.shiftLeft(shift)
                    : BigInteger.ONE.shiftLeft(shift).divide(scale);
            BigInteger bits = truncated.add(BigInteger.ONE);
            high = bits.shiftRight(63).longValue();
            low = bits.longValue() & LOW_63_BITS;
        }

        /** The product over {@code 2**127}, made odd when it is not exact. */
        long times(long factor) {
            long fraction = ((high * factor) >>> 1) + Math.multiplyHigh(low, factor);
            long whole = Math.multiplyHigh(high, factor) + (fraction >>> 63);
            return (fraction & LOW_63_BITS) == 0 ? whole : whole | 1;
        }
    }
}
