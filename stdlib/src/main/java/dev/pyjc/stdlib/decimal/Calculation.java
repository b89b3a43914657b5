package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.jit.OutOfLine;
import java.math.BigInteger;

/** One operation in progress: the limits and mode that its result is rounded to, and the conditions met so far. */
final class Calculation {
    private static final int LOST = Conditions.INEXACT | Conditions.ROUNDED;

    final Limits limits;
    Rounding rounding;
    int status;

    Calculation(Limits limits, Rounding rounding) {
        this.limits = limits;
        this.rounding = rounding;
    }

    Calculation(DecimalContext context) {
        this(context.limits, context.rounding);
    }

    /** For intermediate results. */
    static Calculation working(long precision) {
        return new Calculation(Limits.unbounded(precision), Rounding.ROUND_HALF_EVEN);
    }

    PyDecimal fail(int condition) {
        status |= condition;
        return PyDecimal.nan();
    }

    PyDecimal invalid() {
        return fail(Conditions.INVALID_OPERATION);
    }

    /** The result when at least one operand is a NaN. */
    PyDecimal propagate(PyDecimal left, PyDecimal right) {
        PyDecimal chosen = left.isNan() && left.kind >= right.kind ? left : right;
        if (chosen.kind == PyDecimal.SIGNALING) {
            status |= Conditions.INVALID_OPERATION;
        }
        return fit(PyDecimal.of(PyDecimal.QUIET, chosen.negative, chosen.coefficient(), 0));
    }

    /** Rounds an exact result to the limits. */
    PyDecimal fit(PyDecimal value) {
        return value.small >= 0 && value.isFinite() && limits.surelyHolds(value.small, value.exponent)
                ? value
                : fitSlowly(value);
    }

    @OutOfLine
    private PyDecimal fitSlowly(PyDecimal value) {
        if (!value.isFinite()) {
            long room = limits.precision - (limits.clamp ? 1 : 0);
            return value.small == 0 || value.digits() <= room
                    ? value
                    : PyDecimal.of(
                            value.kind, value.negative, value.coefficient().mod(Digits.power(room)), 0);
        }
        if (value.isZero()) {
            long exponent =
                    Math.min(Math.max(value.exponent, limits.etiny()), limits.clamp ? limits.etop() : limits.emax);
            status |= exponent != value.exponent ? Conditions.CLAMPED : 0;
            return value.withExponent(exponent);
        }
        long adjusted = value.adjusted();
        if (adjusted > limits.emax) {
            return overflow(value.negative);
        }
        if (adjusted < limits.emin) {
            return foldDown(subnormal(value));
        }
        if (value.digits() <= limits.precision) {
            return foldDown(value);
        }
        return settle(rescale(value, adjusted - limits.precision + 1));
    }

    /** Finishes a normal number that was rounded to the precision, and may have gained a digit by it. */
    private PyDecimal settle(PyDecimal rounded) {
        PyDecimal value = rounded.digits() > limits.precision ? rounded.trimmed(rounded.exponent + 1) : rounded;
        return value.adjusted() > limits.emax ? overflow(value.negative) : value;
    }

    private PyDecimal foldDown(PyDecimal value) {
        if (!limits.clamp || value.exponent <= limits.etop()) {
            return value;
        }
        status |= Conditions.CLAMPED;
        return value.padded(limits.etop());
    }

    private PyDecimal subnormal(PyDecimal value) {
        status |= Conditions.SUBNORMAL;
        if (value.exponent >= limits.etiny()) {
            return value;
        }
        int before = status;
        status = 0;
        PyDecimal rounded = rescale(value, limits.etiny());
        if ((status & Conditions.INEXACT) != 0) {
            status |= Conditions.UNDERFLOW | (rounded.isZero() ? Conditions.CLAMPED : 0);
        }
        status |= before;
        return rounded;
    }

    private PyDecimal overflow(boolean negative) {
        status |= Conditions.OVERFLOW | LOST;
        return rounding.increments(negative, 1, 9) ? PyDecimal.infinity(negative) : largest(negative);
    }

    PyDecimal largest(boolean negative) {
        return PyDecimal.of(negative, Digits.power(limits.precision).subtract(BigInteger.ONE), limits.etop());
    }

    /** Gives a finite number an exponent, by rounding or padding, whatever the precision. */
    @OutOfLine
    PyDecimal rescale(PyDecimal value, long exponent) {
        long dropped = exponent - value.exponent;
        if (dropped <= 0 || value.small == 0) {
            return value.padded(exponent);
        }
        status |= Conditions.ROUNDED;
        if (value.small > 0 && dropped <= Digits.SMALL) {
            long unit = Digits.smallPower(dropped);
            long kept = value.small / unit;
            long lost = value.small - kept * unit;
            if (lost != 0) {
                status |= Conditions.INEXACT;
                kept += rounding.increments(value.negative, Long.compare(2 * lost, unit), (int) (kept % 10)) ? 1 : 0;
            }
            return PyDecimal.of(value.negative, kept, exponent);
        }
        if (dropped > value.digits()) {
            status |= Conditions.INEXACT;
            return PyDecimal.of(value.negative, rounding.increments(value.negative, -1, 0) ? 1 : 0, exponent);
        }
        if (!value.isBinary()) {
            int[] limbs = value.limbs();
            int[] kept = Limbs.drop(limbs, (int) dropped);
            int lost = Limbs.roundingDigit(limbs, (int) dropped);
            status |= lost != 0 ? Conditions.INEXACT : 0;
            if (lost != 0 && rounding.increments(value.negative, lost - 5, kept[0] % 10)) {
                Limbs.increment(kept);
            }
            return PyDecimal.of(value.negative, kept, exponent);
        }
        BigInteger unit = Digits.power(dropped);
        BigInteger[] parts = value.coefficient().divideAndRemainder(unit);
        if (parts[1].signum() == 0) {
            return PyDecimal.of(value.negative, parts[0], exponent);
        }
        status |= Conditions.INEXACT;
        return PyDecimal.of(value.negative, rounding.apply(value.negative, parts[0], parts[1], unit), exponent);
    }

    /** Rounds a number that lies strictly between a coefficient longer than the precision and the next one. */
    PyDecimal fitAbove(boolean negative, BigInteger floor, long exponent) {
        return fit(PyDecimal.of(negative, floor.multiply(BigInteger.TEN).add(BigInteger.ONE), exponent - 1));
    }
}
