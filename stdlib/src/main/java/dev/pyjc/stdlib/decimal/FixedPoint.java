package dev.pyjc.stdlib.decimal;

import java.math.BigInteger;

/** Exponentials and logarithms of integers that stand for multiples of {@code 2**-bits}, good to two units. */
final class FixedPoint {
    private static final int GUARD = 24;
    private static final int DOUBLE_BITS = 48;
    private static final int KEPT_BITS = 1024;
    private static final BigInteger LN_10 = log(BigInteger.TEN.shiftLeft(KEPT_BITS), KEPT_BITS);

    private FixedPoint() {}

    /** The bits that hold so many decimal digits, and a few more. */
    static int bitsFor(long digits) {
        return (int) (Digits.affordable(4 * digits) / 4.0 / Digits.LOG10_OF_2) + 16;
    }

    /** The signed value of {@code coefficient * 10**exponent}. */
    static BigInteger of(BigInteger coefficient, long exponent, int bits) {
        if (exponent >= 0) {
            return Digits.scale(coefficient, exponent).shiftLeft(bits);
        }
        return -exponent > coefficient.bitLength() + (long) bits
                ? BigInteger.ZERO
                : coefficient.shiftLeft(bits).divide(Digits.power(-exponent));
    }

    /** The value as a multiple of {@code 10**-places}. */
    static BigInteger toPlaces(BigInteger value, int bits, long places) {
        return Digits.scale(value, places).shiftRight(bits);
    }

    static BigInteger logOfTen(int bits) {
        return bits <= KEPT_BITS ? LN_10.shiftRight(KEPT_BITS - bits) : log(BigInteger.TEN.shiftLeft(bits), bits);
    }

    /** For a magnitude below 4. The series runs on a small fraction of the argument, and squaring makes up for it. */
    static BigInteger exp(BigInteger argument, int bits) {
        int halvings = (int) Math.sqrt(bits) + 2;
        int working = bits + halvings + GUARD;
        BigInteger reduced = argument.shiftLeft(GUARD);
        BigInteger sum = BigInteger.ONE.shiftLeft(working);
        BigInteger term = reduced;
        for (long index = 2; term.signum() != 0; index++) {
            sum = sum.add(term);
            term = term.multiply(reduced).shiftRight(working).divide(BigInteger.valueOf(index));
        }
        for (int i = 0; i < halvings; i++) {
            sum = sum.multiply(sum).shiftRight(working);
        }
        return sum.shiftRight(working - bits);
    }

    /** For an argument from 1 to 10. The series of atanh corrects a first guess. */
    static BigInteger log(BigInteger argument, int bits) {
        if (bits <= DOUBLE_BITS - 4) {
            double value = Math.scalb(argument.doubleValue(), -bits);
            return BigInteger.valueOf((long) Math.scalb(Math.log(value), bits));
        }
        int working = bits + GUARD;
        int rough = Math.max(DOUBLE_BITS - 4, bits / 12);
        BigInteger guess = log(argument.shiftRight(bits - rough), rough).shiftLeft(working - rough);
        BigInteger power = exp(guess, working);
        BigInteger target = argument.shiftLeft(GUARD);
        BigInteger ratio = target.subtract(power).shiftLeft(working).divide(target.add(power));
        BigInteger square = ratio.multiply(ratio).shiftRight(working);
        BigInteger sum = BigInteger.ZERO;
        BigInteger term = ratio.abs();
        for (long index = 1; term.signum() != 0; index += 2) {
            sum = sum.add(term.divide(BigInteger.valueOf(index)));
            term = term.multiply(square).shiftRight(working);
        }
        return guess.add((ratio.signum() < 0 ? sum.negate() : sum).shiftLeft(1)).shiftRight(GUARD);
    }
}
