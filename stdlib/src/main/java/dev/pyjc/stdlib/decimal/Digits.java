package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.error.Errors;
import java.math.BigInteger;

/** Powers of ten, and the decimal digits of integers. */
final class Digits {
    /** The most digits that a coefficient held in a long has. */
    static final int SMALL = 18;

    static final double LOG10_OF_2 = 0.30102999566398120;

    private static final long[] SMALL_POWERS = new long[SMALL + 1];
    private static final BigInteger[] POWERS = new BigInteger[512];

    /** A BigInteger cannot hold many more digits than this. */
    private static final long MOST = 600_000_000;

    private static final int PARSED_DIRECTLY = 600;

    static {
        SMALL_POWERS[0] = 1;
        for (int i = 1; i <= SMALL; i++) {
            SMALL_POWERS[i] = SMALL_POWERS[i - 1] * 10;
        }
    }

    private Digits() {}

    static long smallPower(long exponent) {
        return SMALL_POWERS[(int) exponent];
    }

    static BigInteger power(long exponent) {
        if (exponent >= POWERS.length) {
            return BigInteger.TEN.pow(affordable(exponent));
        }
        BigInteger known = POWERS[(int) exponent];
        if (known == null) {
            known = BigInteger.TEN.pow((int) exponent);
            POWERS[(int) exponent] = known;
        }
        return known;
    }

    /** Checks that a number of so many digits could be held. */
    static int affordable(long count) {
        if (count > MOST) {
            throw Errors.memoryError();
        }
        return (int) count;
    }

    static BigInteger scale(BigInteger value, long zeros) {
        return zeros == 0 || value.signum() == 0 ? value : value.multiply(power(zeros));
    }

    /** Zero has one digit. */
    static int count(long value) {
        int estimate = (Long.SIZE - Long.numberOfLeadingZeros(value | 1)) * 1233 >>> 12;
        return (value | 1) < SMALL_POWERS[estimate] ? estimate : estimate + 1;
    }

    static int count(BigInteger value) {
        int bits = value.bitLength();
        if (bits < Long.SIZE) {
            return count(value.longValue());
        }
        // The leading bits settle it unless the value is very near a power of ten.
        int dropped = bits - 62;
        if (bits > 1000) {
            double logarithm = Math.log10((double) value.shiftRight(dropped).longValue()) + dropped * LOG10_OF_2;
            if (Math.abs(logarithm - Math.rint(logarithm)) > 1e-5) {
                return (int) logarithm + 1;
            }
        }
        int estimate = (int) (bits * LOG10_OF_2 + 1e-6);
        return value.compareTo(power(estimate)) < 0 ? estimate : estimate + 1;
    }

    /** Reads a run of ASCII digits, by halves, as BigInteger alone takes quadratic time. */
    static BigInteger parse(CharSequence text, int from, int to) {
        if (to - from <= PARSED_DIRECTLY) {
            return from == to
                    ? BigInteger.ZERO
                    : new BigInteger(text.subSequence(from, to).toString());
        }
        int middle = (from + to) >>> 1;
        return scale(parse(text, from, middle), to - middle).add(parse(text, middle, to));
    }
}
