package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.jit.OutOfLine;
import java.math.BigInteger;

/** Addition, subtraction, multiplication and the signs. */
final class Sums {
    private Sums() {}

    static PyDecimal add(Calculation calculation, PyDecimal left, PyDecimal right) {
        return combine(calculation, left, right, right.negative);
    }

    static PyDecimal subtract(Calculation calculation, PyDecimal left, PyDecimal right) {
        return combine(calculation, left, right, !right.negative);
    }

    /** Adds {@code right} with the given sign in place of its own. */
    static PyDecimal combine(Calculation calculation, PyDecimal left, PyDecimal right, boolean minus) {
        if ((left.kind | right.kind) != PyDecimal.FINITE) {
            return combineSpecial(calculation, left, right, minus);
        }
        long exponent = Math.min(left.exponent, right.exponent);
        long first = aligned(left, exponent);
        long second = aligned(right, exponent);
        if ((first | second) < 0) {
            return combineLarge(calculation, left, right.negative == minus ? right : right.withSign(minus));
        }
        long sum = (left.negative ? -first : first) + (minus ? -second : second);
        boolean negative = sum == 0 ? zeroSign(calculation, left.negative, minus) : sum < 0;
        return calculation.fit(PyDecimal.of(negative, Math.abs(sum), exponent));
    }

    /** The coefficient at a lower exponent, or -1 if that is no small one. */
    static long aligned(PyDecimal value, long exponent) {
        long zeros = value.exponent - exponent;
        if (zeros == 0 || value.small <= 0) {
            return value.small;
        }
        return zeros <= Digits.SMALL && value.small < Digits.smallPower(Digits.SMALL - zeros)
                ? value.small * Digits.smallPower(zeros)
                : -1;
    }

    private static boolean zeroSign(Calculation calculation, boolean left, boolean right) {
        return left == right ? left : calculation.rounding == Rounding.ROUND_FLOOR;
    }

    @OutOfLine
    private static PyDecimal combineSpecial(Calculation calculation, PyDecimal left, PyDecimal right, boolean minus) {
        if (left.isNan() || right.isNan()) {
            return calculation.propagate(left, right);
        }
        if (left.isInfinite() && right.isInfinite() && left.negative != minus) {
            return calculation.invalid();
        }
        return PyDecimal.infinity(left.isInfinite() ? left.negative : minus);
    }

    @OutOfLine
    private static PyDecimal combineLarge(Calculation calculation, PyDecimal left, PyDecimal right) {
        PyDecimal high = left.exponent >= right.exponent ? left : right;
        PyDecimal low = high == left ? right : left;
        // Below this digit an operand only decides the direction of rounding, so one digit can stand for it.
        long negligible = Math.min(high.exponent - 1, high.adjusted() - calculation.limits.precision - 2);
        if (!high.isZero() && low.adjusted() < negligible) {
            low = PyDecimal.of(low.negative, low.isZero() ? 0 : 1, negligible);
        }
        long zeros = high.exponent - low.exponent;
        if (high.prefersLimbs() && low.prefersLimbs() && zeros <= Limbs.MOST_DIGITS) {
            int[] upper = Limbs.scale(high.limbs(), (int) zeros);
            int[] lower = low.limbs();
            int sign = high.negative == low.negative ? 1 : -1;
            int order = sign > 0 ? 1 : Limbs.compare(upper, lower);
            boolean negative = order == 0 ? zeroSign(calculation, true, false) : high.negative != (order < 0);
            int[] total = order < 0 ? Limbs.add(lower, upper, sign) : Limbs.add(upper, lower, sign);
            return calculation.fit(PyDecimal.of(negative, total, low.exponent));
        }
        BigInteger first = Digits.scale(high.coefficient(), zeros);
        BigInteger sum =
                high.negative == low.negative ? first.add(low.coefficient()) : first.subtract(low.coefficient());
        boolean negative = sum.signum() == 0
                ? zeroSign(calculation, high.negative, low.negative)
                : high.negative != (sum.signum() < 0);
        return calculation.fit(PyDecimal.of(negative, sum.abs(), low.exponent));
    }

    static PyDecimal multiply(Calculation calculation, PyDecimal left, PyDecimal right) {
        return calculation.fit(exactProduct(calculation, left, right));
    }

    static PyDecimal exactProduct(Calculation calculation, PyDecimal left, PyDecimal right) {
        boolean negative = left.negative != right.negative;
        if ((left.kind | right.kind) != PyDecimal.FINITE) {
            if (left.isNan() || right.isNan()) {
                return calculation.propagate(left, right);
            }
            return left.isZero() || right.isZero() ? calculation.invalid() : PyDecimal.infinity(negative);
        }
        long exponent = left.exponent + right.exponent;
        long product = left.small * right.small;
        if ((left.small | right.small | product) >= 0 && Math.multiplyHigh(left.small, right.small) == 0) {
            return PyDecimal.of(negative, product, exponent);
        }
        return left.prefersLimbs() && right.prefersLimbs()
                ? PyDecimal.of(negative, Limbs.multiply(left.limbs(), right.limbs()), exponent)
                : PyDecimal.of(negative, left.coefficient().multiply(right.coefficient()), exponent);
    }

    static PyDecimal fusedMultiplyAdd(Calculation calculation, PyDecimal left, PyDecimal right, PyDecimal addend) {
        PyDecimal product = exactProduct(calculation, left, right);
        return calculation.status != 0 ? product : add(calculation, product, addend);
    }

    /** Rounds a number and gives it a sign, as adding it to zero would. */
    static PyDecimal signed(Calculation calculation, PyDecimal value, boolean negative) {
        if (value.isNan()) {
            return calculation.propagate(value, value);
        }
        return calculation.fit(
                value.withSign(negative && (!value.isZero() || calculation.rounding == Rounding.ROUND_FLOOR)));
    }
}
