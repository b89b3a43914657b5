package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.jit.OutOfLine;
import java.math.BigInteger;

/**
 * Coefficients of a few dozen digits, as arrays of digits in base 10**9 with the lowest first. Counting, adding and
 * dropping decimal digits then needs no long division. An array may end in zeros, and is never changed once returned.
 */
final class Limbs {
    /** The most digits for which this beats BigInteger, whose multiplication is faster. */
    static final int MOST_DIGITS = 200;

    static final int BASE = 1_000_000_000;

    private static final int WIDTH = 9;

    /** For each power of ten up to the base, what {@link #shorten} multiplies by and shifts by. */
    private static final long[] RECIPROCALS = new long[WIDTH + 1];

    private static final int[] SHIFTS = new int[WIDTH + 1];

    static {
        for (int zeros = 0; zeros <= WIDTH; zeros++) {
            long unit = Digits.smallPower(zeros);
            SHIFTS[zeros] = Long.SIZE - Long.numberOfLeadingZeros(unit) + Integer.SIZE - 2;
            RECIPROCALS[zeros] = (1L << SHIFTS[zeros]) / unit + 1;
        }
    }

    private Limbs() {}

    /** Divides a limb by a power of ten, without a division. */
    private static int shorten(int limb, int zeros) {
        return (int) (limb * RECIPROCALS[zeros] >>> SHIFTS[zeros]);
    }

    static int[] of(long value) {
        return value < BASE ? new int[] {(int) value} : new int[] {(int) (value % BASE), (int) (value / BASE)};
    }

    static int[] parse(String digits) {
        int[] limbs = new int[(digits.length() + WIDTH - 1) / WIDTH];
        for (int i = 0; i < digits.length(); i++) {
            int index = (digits.length() - 1 - i) / WIDTH;
            limbs[index] = limbs[index] * 10 + (digits.charAt(i) - '0');
        }
        return limbs;
    }

    static BigInteger toBigInteger(int[] limbs) {
        BigInteger value = BigInteger.ZERO;
        for (int i = (size(limbs) - 1) & ~1; i >= 0; i -= 2) {
            value = value.multiply(Digits.power(Digits.SMALL)).add(BigInteger.valueOf(pair(limbs, i)));
        }
        return value;
    }

    static String toString(int[] limbs) {
        char[] text = new char[digits(limbs)];
        for (int i = 0, rest = 0; i < text.length; i++, rest /= 10) {
            rest = i % WIDTH == 0 ? limbs[i / WIDTH] : rest;
            text[text.length - 1 - i] = (char) ('0' + rest % 10);
        }
        return new String(text);
    }

    private static int at(int[] limbs, int index) {
        return index < limbs.length ? limbs[index] : 0;
    }

    /** The value of a limb and the one above it. */
    static long pair(int[] limbs, int index) {
        return (long) at(limbs, index + 1) * BASE + limbs[index];
    }

    /** The number of limbs without the zeros at the end, and at least one. */
    static int size(int[] limbs) {
        int length = limbs.length;
        // One zero at most is usual, and a loop costs more to set up than these tests.
        if (length == 1 || limbs[length - 1] != 0) {
            return length;
        }
        return limbs[length - 2] != 0 ? length - 1 : searchSize(limbs);
    }

    @OutOfLine
    private static int searchSize(int[] limbs) {
        int size = limbs.length;
        while (size > 1 && limbs[size - 1] == 0) {
            size--;
        }
        return size;
    }

    static int digits(int[] limbs) {
        int top = size(limbs) - 1;
        return top * WIDTH + Digits.count(limbs[top]);
    }

    /** Not for zero. */
    static int trailingZeros(int[] limbs) {
        int index = 0;
        while (limbs[index] == 0) {
            index++;
        }
        int zeros = index * WIDTH;
        for (int rest = limbs[index]; rest % 10 == 0; rest /= 10) {
            zeros++;
        }
        return zeros;
    }

    @OutOfLine
    static int compare(int[] left, int[] right) {
        for (int i = Math.max(left.length, right.length) - 1; i >= 0; i--) {
            if (at(left, i) != at(right, i)) {
                return at(left, i) < at(right, i) ? -1 : 1;
            }
        }
        return 0;
    }

    /** The sum for a sign of 1; for -1 the difference, which must not be negative. */
    @OutOfLine
    static int[] add(int[] left, int[] right, int sign) {
        int[] sum = new int[Math.max(size(left), size(right)) + 1];
        for (int i = 0, carry = 0; i < sum.length; i++) {
            int column = at(left, i) + sign * at(right, i) + carry;
            carry = column >= BASE ? 1 : column >> 31;
            sum[i] = column - carry * BASE;
        }
        return sum;
    }

    @OutOfLine
    static int[] multiply(int[] left, int[] right) {
        int rows = size(left);
        int columns = size(right);
        int[] product = new int[rows + columns];
        for (int row = 0; row < rows; row++) {
            long carry = 0;
            for (int column = 0; column < columns; column++) {
                long total = (long) left[row] * right[column] + product[row + column] + carry;
                carry = total / BASE;
                product[row + column] = (int) (total - carry * BASE);
            }
            product[row + columns] = (int) carry;
        }
        return product;
    }

    /** Multiplies by less than the base, and moves the result up by whole limbs. It has room for one more. */
    @OutOfLine
    private static int[] times(int[] limbs, long factor, int places) {
        int size = size(limbs);
        int[] product = new int[places + size + 1];
        long carry = 0;
        for (int i = 0; i < size; i++) {
            long total = limbs[i] * factor + carry;
            carry = total / BASE;
            product[places + i] = (int) (total - carry * BASE);
        }
        product[places + size] = (int) carry;
        return product;
    }

    static int[] scale(int[] limbs, int zeros) {
        return zeros == 0 ? limbs : times(limbs, Digits.smallPower(zeros % WIDTH), zeros / WIDTH);
    }

    /** Drops at least one digit and at most all. The result is a new array, with room for {@link #increment}. */
    @OutOfLine
    static int[] drop(int[] limbs, int count) {
        int places = count / WIDTH;
        int unit = (int) Digits.smallPower(count % WIDTH);
        int factor = (int) Digits.smallPower(WIDTH - count % WIDTH);
        int size = size(limbs) - places;
        int[] kept = new int[count % WIDTH == 0 ? size + 1 : size];
        for (int i = size - 1, above = 0; i >= 0; i--) {
            int quotient = shorten(limbs[places + i], count % WIDTH);
            kept[i] = above * factor + quotient;
            above = limbs[places + i] - quotient * unit;
        }
        return kept;
    }

    /** The first of the last so many digits; 0 and 5 become 1 and 6 if anything but zeros follows. */
    @OutOfLine
    static int roundingDigit(int[] limbs, int count) {
        int index = (count - 1) / WIDTH;
        int unit = (int) Digits.smallPower((count - 1) % WIDTH);
        int upper = shorten(limbs[index], (count - 1) % WIDTH);
        int digit = upper % 10;
        if (digit % 5 != 0) {
            return digit;
        }
        int rest = limbs[index] - upper * unit;
        for (int i = 0; i < index; i++) {
            rest |= limbs[i];
        }
        return rest == 0 ? digit : digit + 1;
    }

    /** Adds one to an array that is not shared yet. */
    static void increment(int[] limbs) {
        for (int i = 0; ++limbs[i] == BASE; i++) {
            limbs[i] = 0;
        }
    }

    /**
     * Long division, as in Knuth's algorithm D, of a dividend that is not the smaller one. If there is a remainder, the
     * quotient's last digit is not left at 0 or 5, so that it rounds as the exact one does.
     */
    @OutOfLine
    static int[] divide(int[] dividend, int[] divisor) {
        int width = size(divisor);
        if (width == 1) {
            return divideShort(dividend, divisor[0]);
        }
        long factor = BASE / (divisor[width - 1] + 1);
        int[] rest = times(dividend, factor, 0);
        int[] unit = times(divisor, factor, 0);
        int[] quotient = new int[rest.length - width];
        for (int place = quotient.length - 1; place >= 0; place--) {
            long guess = Math.min(BASE - 1, pair(rest, place + width - 1) / unit[width - 1]);
            for (long top = addMultiple(rest, place, unit, -guess); top < 0; guess--) {
                top += addMultiple(rest, place, unit, 1);
            }
            quotient[place] = (int) guess;
        }
        if (quotient[0] % 5 == 0 && (size(rest) > 1 || rest[0] != 0)) {
            quotient[0]++;
        }
        return quotient;
    }

    private static int[] divideShort(int[] dividend, int divisor) {
        int[] quotient = new int[size(dividend)];
        long rest = 0;
        for (int i = quotient.length - 1; i >= 0; i--) {
            long part = rest * BASE + dividend[i];
            quotient[i] = (int) (part / divisor);
            rest = part - (long) quotient[i] * divisor;
        }
        quotient[0] += rest != 0 && quotient[0] % 5 == 0 ? 1 : 0;
        return quotient;
    }

    /** Adds a multiple of a number in place, and returns the carry out of that number's width. */
    private static long addMultiple(int[] target, int place, int[] number, long factor) {
        long carry = 0;
        for (int i = 0; i < number.length; i++) {
            long total = target[place + i] + factor * number[i] + carry;
            carry = Math.floorDiv(total, (long) BASE);
            target[place + i] = (int) (total - carry * BASE);
        }
        return carry;
    }
}
