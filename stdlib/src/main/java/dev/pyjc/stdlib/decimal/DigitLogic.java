package dev.pyjc.stdlib.decimal;

import java.math.BigInteger;

/** The operations that treat a coefficient as a row of digits as long as the precision. */
final class DigitLogic {
    private DigitLogic() {}

    /** The last digits as bits, or null if the number is not made of ones and zeros. */
    private static BigInteger bits(Calculation calculation, PyDecimal value) {
        String text = value.coefficientText();
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '1') {
                return null;
            }
        }
        return value.isFinite() && !value.negative && value.exponent == 0
                ? new BigInteger(text.substring((int) Math.max(0, text.length() - calculation.limits.precision)), 2)
                : null;
    }

    private static PyDecimal fromBits(BigInteger bits) {
        String text = bits.toString(2);
        return PyDecimal.of(Digits.parse(text, 0, text.length()));
    }

    static PyDecimal combine(Calculation calculation, Operation operation, PyDecimal left, PyDecimal right) {
        BigInteger first = bits(calculation, left);
        BigInteger second = bits(calculation, right);
        if (first == null || second == null) {
            return calculation.invalid();
        }
        return fromBits(
                switch (operation) {
                    case AND -> first.and(second);
                    case OR -> first.or(second);
                    default -> first.xor(second);
                });
    }

    static PyDecimal invert(Calculation calculation, PyDecimal value) {
        BigInteger bits = bits(calculation, value);
        if (bits == null) {
            return calculation.invalid();
        }
        int width = Digits.affordable(calculation.limits.precision);
        return fromBits(BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE).xor(bits));
    }

    /** Moves the digits to the left. With {@code wrapping}, those that fall off come in at the other end. */
    static PyDecimal shift(Calculation calculation, PyDecimal value, PyDecimal count, boolean wrapping) {
        long width = calculation.limits.precision;
        if (value.isNan() || count.isNan()) {
            return calculation.propagate(value, count);
        }
        if (!Exponents.isCount(count, width)) {
            return calculation.invalid();
        }
        if (value.isInfinite()) {
            return value;
        }
        BigInteger row = split(value.coefficient(), width)[1];
        long toLeft = count.negative ? width - count.small : count.small;
        BigInteger[] parts = split(row, width - toLeft);
        BigInteger high = wrapping || !count.negative ? Digits.scale(parts[1], toLeft) : BigInteger.ZERO;
        BigInteger low = wrapping || count.negative ? parts[0] : BigInteger.ZERO;
        return PyDecimal.of(value.negative, high.add(low), value.exponent);
    }

    /** What lies before the last so many digits, and those digits. */
    private static BigInteger[] split(BigInteger row, long digits) {
        return digits >= Digits.count(row)
                ? new BigInteger[] {BigInteger.ZERO, row}
                : row.divideAndRemainder(Digits.power(digits));
    }
}
