package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.jit.OutOfLine;
import java.math.BigInteger;

/** Division, integer division and remainders. */
final class Quotients {
    private Quotients() {}

    /** The quotient if an operand is not finite or the divisor is zero, and otherwise null. */
    private static PyDecimal special(Calculation calculation, PyDecimal left, PyDecimal right, boolean integral) {
        if ((left.kind | right.kind) == PyDecimal.FINITE && right.small != 0) {
            return null;
        }
        boolean negative = left.negative != right.negative;
        if (left.isNan() || right.isNan()) {
            return calculation.propagate(left, right);
        }
        if (left.isInfinite()) {
            return right.isInfinite() ? calculation.invalid() : PyDecimal.infinity(negative);
        }
        if (right.isInfinite()) {
            calculation.status |= integral ? 0 : Conditions.CLAMPED;
            return PyDecimal.of(negative, 0, integral ? 0 : calculation.limits.etiny());
        }
        if (left.isZero()) {
            return calculation.fail(Conditions.DIVISION_UNDEFINED);
        }
        calculation.status |= Conditions.DIVISION_BY_ZERO;
        return PyDecimal.infinity(negative);
    }

    @OutOfLine
    static PyDecimal divide(Calculation calculation, PyDecimal left, PyDecimal right) {
        PyDecimal special = special(calculation, left, right, false);
        if (special != null) {
            return special;
        }
        boolean negative = left.negative != right.negative;
        long ideal = left.exponent - right.exponent;
        if (left.small == 0) {
            return calculation.fit(PyDecimal.of(negative, 0, ideal));
        }
        if ((left.small | right.small) > 0) {
            int zeros = Digits.SMALL - left.digits();
            long dividend = left.small * Digits.smallPower(zeros);
            long quotient = dividend / right.small;
            if (quotient * right.small == dividend) {
                return calculation.fit(
                        PyDecimal.of(negative, quotient, ideal - zeros).trimmed(ideal));
            }
        }
        // A quotient that ends has at most so many digits. Trying that first keeps a huge precision cheap.
        long enough = left.digits() + 4L * right.digits();
        long precision = calculation.limits.precision;
        if (precision > Limbs.MOST_DIGITS && precision > 8 * enough) {
            PyDecimal attempt = toDigits(left, right, enough + 1);
            if (attempt.digits() <= enough) {
                return calculation.fit(attempt);
            }
        }
        return calculation.fit(toDigits(left, right, precision + 1));
    }

    /**
     * The quotient to at least so many digits. An exact one is as near the ideal exponent as it can be; any other ends
     * in neither 0 nor 5, and so rounds to fewer digits as the true quotient does.
     */
    @OutOfLine
    private static PyDecimal toDigits(PyDecimal left, PyDecimal right, long digits) {
        boolean negative = left.negative != right.negative;
        long ideal = left.exponent - right.exponent;
        long zeros = Math.max(0, digits + right.digits() - left.digits());
        if (left.prefersLimbs() && right.prefersLimbs() && digits <= Limbs.MOST_DIGITS) {
            int[] quotient = Limbs.divide(Limbs.scale(left.limbs(), (int) zeros), right.limbs());
            PyDecimal result = PyDecimal.of(negative, quotient, ideal - zeros);
            return quotient[0] % 10 == 0 ? result.trimmed(ideal) : result;
        }
        BigInteger[] parts = Digits.scale(left.coefficient(), zeros).divideAndRemainder(right.coefficient());
        return parts[1].signum() == 0
                ? PyDecimal.of(negative, parts[0], ideal - zeros).trimmed(ideal)
                : PyDecimal.of(
                        negative,
                        Rounding.ROUND_05UP.apply(negative, parts[0], parts[1], right.coefficient()),
                        ideal - zeros);
    }

    /** The truncated quotient and the exact remainder of finite numbers, or null if the quotient is too long. */
    private static PyDecimal[] split(Calculation calculation, PyDecimal left, PyDecimal right) {
        boolean negative = left.negative != right.negative;
        long exponent = Math.min(left.exponent, right.exponent);
        long dividend = Sums.aligned(left, exponent);
        long divisor = Sums.aligned(right, exponent);
        PyDecimal quotient;
        PyDecimal remainder;
        if ((dividend | divisor) >= 0) {
            quotient = PyDecimal.of(negative, dividend / divisor, 0);
            remainder = PyDecimal.of(left.negative, dividend % divisor, exponent);
        } else if (left.isZero() || left.adjusted() < right.adjusted()) {
            quotient = PyDecimal.of(negative, 0, 0);
            remainder = left.padded(exponent);
        } else if (left.adjusted() - right.adjusted() > calculation.limits.precision) {
            return null;
        } else {
            BigInteger[] parts = left.padded(exponent)
                    .coefficient()
                    .divideAndRemainder(right.padded(exponent).coefficient());
            quotient = PyDecimal.of(negative, parts[0], 0);
            remainder = PyDecimal.of(left.negative, parts[1], exponent);
        }
        return quotient.digits() > calculation.limits.precision ? null : new PyDecimal[] {quotient, remainder};
    }

    static PyDecimal divideInteger(Calculation calculation, PyDecimal left, PyDecimal right) {
        PyDecimal special = special(calculation, left, right, true);
        if (special != null) {
            return special;
        }
        PyDecimal[] parts = split(calculation, left, right);
        return parts == null ? calculation.fail(Conditions.DIVISION_IMPOSSIBLE) : calculation.fit(parts[0]);
    }

    /** The remainder after the truncated quotient, or after the nearest one. */
    static PyDecimal remainder(Calculation calculation, PyDecimal left, PyDecimal right, boolean nearest) {
        if (left.isNan() || right.isNan()) {
            return calculation.propagate(left, right);
        }
        if (left.isInfinite() || right.isZero()) {
            return calculation.fail(left.isZero() ? Conditions.DIVISION_UNDEFINED : Conditions.INVALID_OPERATION);
        }
        if (right.isInfinite()) {
            return calculation.fit(left);
        }
        PyDecimal[] parts = split(calculation, left, right);
        if (parts == null) {
            return calculation.fail(Conditions.DIVISION_IMPOSSIBLE);
        }
        PyDecimal rest = parts[1];
        int half =
                nearest ? Ordering.compareMagnitudes(Sums.exactProduct(calculation, rest, PyDecimal.of(2)), right) : -1;
        if (half < 0 || (half == 0 && !parts[0].isOdd())) {
            return calculation.fit(rest);
        }
        if (Digits.count(parts[0].coefficient().add(BigInteger.ONE)) > calculation.limits.precision) {
            return calculation.fail(Conditions.DIVISION_IMPOSSIBLE);
        }
        return Sums.subtract(calculation, rest, right.withSign(rest.negative));
    }

    static PyTuple divmod(DecimalContext context, PyDecimal left, PyDecimal right) {
        Calculation calculation = new Calculation(context);
        PyDecimal quotient = divideInteger(calculation, left, right);
        PyDecimal rest = remainder(calculation, left, right, false);
        return PyTuple.of(context.finish(calculation, quotient), rest.as(PyDecimal.TYPE));
    }
}
