package dev.pyjc.runtime.number;

import java.math.BigInteger;

/**
 * The greatest common divisor of large integers, by Lehmer's method. It removes about 30 bits in each pass over the
 * numbers, where {@code BigInteger.gcd} removes one or two.
 */
final class LehmerGcd {
    private static final int LEADING_BITS = 61;

    private LehmerGcd() {}

    static Object of(BigInteger first, BigInteger second) {
        BigInteger larger = first.abs().max(second.abs());
        BigInteger smaller = first.abs().min(second.abs());
        while (smaller.bitLength() >= Long.SIZE) {
            int shift = larger.bitLength() - LEADING_BITS;
            long[] steps = certainSteps(
                    larger.shiftRight(shift).longValue(),
                    smaller.shiftRight(shift).longValue());
            BigInteger nextLarger = steps[1] == 0 ? smaller : combine(larger, steps[0], smaller, steps[1]);
            smaller = steps[1] == 0 ? larger.remainder(smaller) : combine(larger, steps[2], smaller, steps[3]);
            larger = nextLarger;
        }
        if (smaller.signum() == 0) {
            return Ints.normalize(larger);
        }
        return IntMath.gcd(smaller.longValue(), larger.remainder(smaller).longValue());
    }

    /** The 2 by 2 matrix, by rows, of those steps of Euclid's algorithm that the leading bits alone determine. */
    private static long[] certainSteps(long largerBits, long smallerBits) {
        long larger = largerBits;
        long smaller = smallerBits;
        long[] matrix = {1, 0, 0, 1};
        while (smaller + matrix[2] != 0 && smaller + matrix[3] != 0) {
            long quotient = (larger + matrix[0]) / (smaller + matrix[2]);
            if (quotient != (larger + matrix[1]) / (smaller + matrix[3])) {
                break;
            }
            for (int column = 0; column < 2; column++) {
                long next = matrix[column] - quotient * matrix[column + 2];
                matrix[column] = matrix[column + 2];
                matrix[column + 2] = next;
            }
            long remainder = larger - quotient * smaller;
            larger = smaller;
            smaller = remainder;
        }
        return matrix;
    }

    private static BigInteger combine(BigInteger first, long firstFactor, BigInteger second, long secondFactor) {
        return first.multiply(BigInteger.valueOf(firstFactor)).add(second.multiply(BigInteger.valueOf(secondFactor)));
    }
}
