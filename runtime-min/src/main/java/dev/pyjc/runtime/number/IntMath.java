package dev.pyjc.runtime.number;

import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import java.math.BigInteger;

/**
 * Exact arithmetic on Python integers. Every {@code Object} operand and result is a {@code Long}, or a
 * {@code BigInteger} that does not fit in one.
 */
public final class IntMath {
    private static final long EXACT_IN_DOUBLE = 1L << 53;
    private static final long MAX_BITS = Integer.MAX_VALUE - 64L;

    private IntMath() {}

    public static BigInteger big(Object value) {
        return value instanceof Long small ? BigInteger.valueOf(small) : (BigInteger) value;
    }

    public static int signum(Object value) {
        return value instanceof Long small ? Long.signum(small) : ((BigInteger) value).signum();
    }

    public static int compare(Object left, Object right) {
        if (left instanceof Long first) {
            return right instanceof Long second ? Long.compare(first, second) : -signum(right);
        }
        return right instanceof BigInteger second ? ((BigInteger) left).compareTo(second) : signum(left);
    }

    /** The number of bits in the magnitude. */
    public static int bitLength(Object value) {
        if (value instanceof Long small) {
            return Long.SIZE - Long.numberOfLeadingZeros(Math.abs(small));
        }
        return ((BigInteger) value).abs().bitLength();
    }

    public static boolean isOdd(Object value) {
        return (((Number) value).longValue() & 1) != 0;
    }

    public static Object add(Object left, Object right) {
        if (left instanceof Long first && right instanceof Long second) {
            long sum = first + second;
            if (((first ^ sum) & (second ^ sum)) >= 0) {
                return sum;
            }
        }
        return Ints.normalize(big(left).add(big(right)));
    }

    public static Object subtract(Object left, Object right) {
        if (left instanceof Long first && right instanceof Long second) {
            long difference = first - second;
            if (((first ^ second) & (first ^ difference)) >= 0) {
                return difference;
            }
        }
        return Ints.normalize(big(left).subtract(big(right)));
    }

    public static Object multiply(Object left, Object right) {
        if (left instanceof Long first && right instanceof Long second) {
            long low = first * second;
            if (Math.multiplyHigh(first, second) == low >> 63) {
                return low;
            }
        }
        try {
            return Ints.normalize(big(left).multiply(big(right)));
        } catch (ArithmeticException e) {
            throw tooManyDigits();
        }
    }

    public static Object floorDivide(Object left, Object right) {
        checkDivisor(right);
        if (left instanceof Long first && right instanceof Long second) {
            return second == -1 ? negate(left) : (Object) Math.floorDiv(first, second);
        }
        return Ints.normalize(floorDivMod(big(left), big(right))[0]);
    }

    public static Object modulo(Object left, Object right) {
        checkDivisor(right);
        if (left instanceof Long first && right instanceof Long second) {
            return Math.floorMod(first, second);
        }
        BigInteger divisor = big(right);
        BigInteger remainder = big(left).remainder(divisor);
        return Ints.normalize(remainder.signum() == -divisor.signum() ? remainder.add(divisor) : remainder);
    }

    public static PyTuple divmod(Object left, Object right) {
        if (left instanceof Long && right instanceof Long) {
            return PyTuple.of(floorDivide(left, right), modulo(left, right));
        }
        checkDivisor(right);
        BigInteger[] parts = floorDivMod(big(left), big(right));
        return PyTuple.of(Ints.normalize(parts[0]), Ints.normalize(parts[1]));
    }

    private static BigInteger[] floorDivMod(BigInteger dividend, BigInteger divisor) {
        BigInteger[] parts = dividend.divideAndRemainder(divisor);
        if (parts[1].signum() == -divisor.signum()) {
            parts[0] = parts[0].subtract(BigInteger.ONE);
            parts[1] = parts[1].add(divisor);
        }
        return parts;
    }

    private static void checkDivisor(Object divisor) {
        if (signum(divisor) == 0) {
            throw Errors.zeroDivisionError("division by zero");
        }
    }

    /** The correctly rounded quotient. */
    public static double trueDivide(Object left, Object right) {
        checkDivisor(right);
        if (left instanceof Long first && right instanceof Long second && isExact(first) && isExact(second)) {
            return (double) first / (double) second;
        }
        double magnitude = divideMagnitudes(big(left).abs(), big(right).abs());
        if (Double.isInfinite(magnitude)) {
            throw Errors.overflowError("integer division result too large for a float");
        }
        return (signum(left) < 0) != (signum(right) < 0) ? -magnitude : magnitude;
    }

    static boolean isExact(long value) {
        return value >= -EXACT_IN_DOUBLE && value <= EXACT_IN_DOUBLE;
    }

    private static double divideMagnitudes(BigInteger dividend, BigInteger divisor) {
        int scale = dividend.bitLength() - divisor.bitLength();
        if (dividend.signum() == 0 || scale < -1080) {
            return 0.0;
        }
        if (scale > 1025) {
            return Double.POSITIVE_INFINITY;
        }
        // Take a quotient of 58 or 59 bits, and record in its last bit whether anything was left over.
        int shift = scale - 58;
        BigInteger[] parts = shift < 0
                ? dividend.shiftLeft(-shift).divideAndRemainder(divisor)
                : dividend.divideAndRemainder(divisor.shiftLeft(shift));
        return FloatMath.compose(parts[0].longValue() | parts[1].signum(), shift);
    }

    /** {@code base ** exponent}, which is a float when the exponent is negative. */
    public static Object power(Object base, Object exponent) {
        if (signum(exponent) < 0) {
            return FloatMath.power(toDouble(base), toDouble(exponent));
        }
        if (signum(exponent) == 0) {
            return 1L;
        }
        int bits = bitLength(base);
        if (bits <= 1) {
            return isOdd(exponent) ? base : absolute(base);
        }
        if (!(exponent instanceof Long count) || count > MAX_BITS / (bits - 1)) {
            throw Errors.memoryError();
        }
        if (bits * count < Long.SIZE) {
            return smallPower((Long) base, count);
        }
        try {
            return Ints.normalize(big(base).pow(count.intValue()));
        } catch (ArithmeticException e) {
            throw Errors.memoryError();
        }
    }

    private static long smallPower(long base, long exponent) {
        long result = 1;
        long square = base;
        for (long rest = exponent; rest != 0; rest >>= 1) {
            if ((rest & 1) != 0) {
                result *= square;
            }
            square *= square;
        }
        return result;
    }

    /** {@code pow(base, exponent, modulus)}. */
    public static Object power(Object base, Object exponent, Object modulus) {
        if (signum(modulus) == 0) {
            throw Errors.valueError("pow() 3rd argument cannot be 0");
        }
        if (base instanceof Long small
                && exponent instanceof Long count
                && modulus instanceof Long limit
                && count >= 0
                && limit > 0
                && limit <= Integer.MAX_VALUE) {
            return smallModularPower(Math.floorMod(small, limit), count, limit);
        }
        try {
            return modulo(
                    Ints.normalize(big(base).modPow(big(exponent), big(modulus).abs())), modulus);
        } catch (ArithmeticException e) {
            throw Errors.valueError("base is not invertible for the given modulus");
        }
    }

    private static long smallModularPower(long base, long exponent, long modulus) {
        long result = 1 % modulus;
        long square = base;
        for (long rest = exponent; rest != 0; rest >>= 1) {
            if ((rest & 1) != 0) {
                result = result * square % modulus;
            }
            square = square * square % modulus;
        }
        return result;
    }

    public static Object leftShift(Object value, Object count) {
        checkShift(count);
        if (signum(value) == 0) {
            return 0L;
        }
        if (!(count instanceof Long distance)) {
            throw tooManyDigits();
        }
        if (value instanceof Long small && distance < Long.SIZE && (small << distance) >> distance == small) {
            return small << distance;
        }
        if (distance > MAX_BITS - bitLength(value)) {
            throw Errors.memoryError();
        }
        return Ints.normalize(big(value).shiftLeft(distance.intValue()));
    }

    public static Object rightShift(Object value, Object count) {
        checkShift(count);
        long distance = count instanceof Long small ? small : Long.MAX_VALUE;
        if (value instanceof Long small) {
            return small >> Math.min(distance, Long.SIZE - 1);
        }
        if (distance > 0 && distance < Long.SIZE && isWord(value)) {
            return low(value) >>> distance;
        }
        return Ints.normalize(((BigInteger) value).shiftRight((int) Math.min(distance, Integer.MAX_VALUE)));
    }

    private static void checkShift(Object count) {
        if (signum(count) < 0) {
            throw Errors.valueError("negative shift count");
        }
    }

    private static PyError tooManyDigits() {
        return Errors.overflowError("too many digits in integer");
    }

    public static Object and(Object left, Object right) {
        if (left instanceof Long first && right instanceof Long second) {
            return first & second;
        }
        if (right instanceof Long mask && mask >= 0) {
            return ((BigInteger) left).longValue() & mask;
        }
        return isWord(right)
                ? ofWord(low(left) & low(right))
                : Ints.normalize(big(left).and(big(right)));
    }

    public static Object or(Object left, Object right) {
        if (left instanceof Long first && right instanceof Long second) {
            return first | second;
        }
        return isWord(left) && isWord(right)
                ? ofWord(low(left) | low(right))
                : Ints.normalize(big(left).or(big(right)));
    }

    public static Object xor(Object left, Object right) {
        if (left instanceof Long first && right instanceof Long second) {
            return first ^ second;
        }
        return isWord(left) && isWord(right)
                ? ofWord(low(left) ^ low(right))
                : Ints.normalize(big(left).xor(big(right)));
    }

    /** Tells whether an int is an unsigned one of 64 bits, as those of hashes and random generators are. */
    private static boolean isWord(Object value) {
        return value instanceof BigInteger number
                ? number.signum() > 0 && number.bitLength() == Long.SIZE
                : (Long) value >= 0;
    }

    private static long low(Object value) {
        return ((Number) value).longValue();
    }

    private static Object ofWord(long bits) {
        if (bits >= 0) {
            return bits;
        }
        byte[] magnitude = new byte[Long.BYTES];
        for (int i = 0; i < magnitude.length; i++) {
            magnitude[i] = (byte) (bits >>> (Long.SIZE - Byte.SIZE * (i + 1)));
        }
        return new BigInteger(1, magnitude);
    }

    public static Object negate(Object value) {
        if (value instanceof Long small && small != Long.MIN_VALUE) {
            return -small;
        }
        return Ints.normalize(big(value).negate());
    }

    public static Object absolute(Object value) {
        return signum(value) < 0 ? negate(value) : value;
    }

    public static Object invert(Object value) {
        return value instanceof Long small ? (Object) ~small : ((BigInteger) value).not();
    }

    public static Object gcd(Object left, Object right) {
        if (left instanceof Long first && right instanceof Long second) {
            long larger = first;
            long smaller = second;
            while (smaller != 0) {
                long remainder = larger % smaller;
                larger = smaller;
                smaller = remainder;
            }
            return absolute(larger);
        }
        return LehmerGcd.of(big(left), big(right));
    }

    /** The nearest float; raises {@code OverflowError} when there is none. */
    public static double toDouble(Object value) {
        double result = ((Number) value).doubleValue();
        if (Double.isInfinite(result)) {
            throw Errors.overflowError("int too large to convert to float");
        }
        return result;
    }
}
