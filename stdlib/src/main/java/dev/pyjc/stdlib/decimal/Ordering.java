package dev.pyjc.stdlib.decimal;

/** Comparisons, and the operations that choose by them. */
final class Ordering {
    private Ordering() {}

    /** Compares coefficients that are not zero, with their first digits lined up. */
    private static int compareCoefficients(PyDecimal left, PyDecimal right) {
        int extra = left.digits() - right.digits();
        if ((left.small | right.small) >= 0) {
            return Long.compare(
                    left.small * Digits.smallPower(Math.max(0, -extra)),
                    right.small * Digits.smallPower(Math.max(0, extra)));
        }
        if (left.prefersLimbs() && right.prefersLimbs()) {
            return Limbs.compare(
                    Limbs.scale(left.limbs(), Math.max(0, -extra)), Limbs.scale(right.limbs(), Math.max(0, extra)));
        }
        return Digits.scale(left.coefficient(), Math.max(0, -extra))
                .compareTo(Digits.scale(right.coefficient(), Math.max(0, extra)));
    }

    /** Not for NaNs. */
    static int compareMagnitudes(PyDecimal left, PyDecimal right) {
        if ((left.kind | right.kind) != PyDecimal.FINITE) {
            return left.kind - right.kind;
        }
        if (left.small == 0 || right.small == 0) {
            return Boolean.compare(left.small != 0, right.small != 0);
        }
        if (left.exponent == right.exponent && (left.small | right.small) >= 0) {
            return Long.compare(left.small, right.small);
        }
        int order = Long.compare(left.adjusted(), right.adjusted());
        return order != 0 ? order : compareCoefficients(left, right);
    }

    /** Not for NaNs. */
    static int compare(PyDecimal left, PyDecimal right) {
        if (left.negative != right.negative) {
            return left.isZero() && right.isZero() ? 0 : left.negative ? -1 : 1;
        }
        int order = compareMagnitudes(left, right);
        return left.negative ? -order : order;
    }

    static PyDecimal compare(Calculation calculation, PyDecimal left, PyDecimal right, boolean signalsAll) {
        if (left.isNan() || right.isNan()) {
            calculation.status |= signalsAll ? Conditions.INVALID_OPERATION : 0;
            return calculation.propagate(left, right);
        }
        return PyDecimal.of(compare(left, right));
    }

    /** The order of representations, in which 1.0 comes before 1 and NaNs come last. */
    static int compareTotal(PyDecimal left, PyDecimal right) {
        if (left.negative != right.negative) {
            return left.negative ? -1 : 1;
        }
        int order = Integer.compare(rank(left), rank(right));
        if (order == 0) {
            order = left.isNan() ? left.coefficient().compareTo(right.coefficient()) : compareMagnitudes(left, right);
        }
        if (order == 0) {
            order = Long.compare(left.exponent, right.exponent);
        }
        return left.negative ? -order : order;
    }

    private static int rank(PyDecimal value) {
        return value.kind == PyDecimal.QUIET ? PyDecimal.SIGNALING + 1 : value.kind;
    }

    /** The larger operand for a direction of 1, and the smaller for -1. A single quiet NaN loses. */
    static PyDecimal choose(
            Calculation calculation, PyDecimal left, PyDecimal right, int direction, boolean byMagnitude) {
        if (left.isNan() != right.isNan() && Math.max(left.kind, right.kind) == PyDecimal.QUIET) {
            return calculation.fit(left.isNan() ? right : left);
        }
        if (left.isNan() || right.isNan()) {
            return calculation.propagate(left, right);
        }
        int order = byMagnitude ? compareMagnitudes(left, right) : 0;
        return calculation.fit((order != 0 ? order : compareTotal(left, right)) * direction >= 0 ? left : right);
    }

    /** The closest representable number above or below. */
    static PyDecimal next(Calculation calculation, PyDecimal value, boolean down) {
        if (value.isNan()) {
            return calculation.propagate(value, value);
        }
        if (value.isInfinite()) {
            return value.negative == down ? value : calculation.largest(value.negative);
        }
        Calculation quiet = new Calculation(calculation.limits, down ? Rounding.ROUND_FLOOR : Rounding.ROUND_CEILING);
        PyDecimal rounded = quiet.fit(value);
        return (quiet.status & Conditions.INEXACT) != 0
                ? rounded
                : Sums.add(quiet, value, PyDecimal.of(down, 1, calculation.limits.etiny() - 1));
    }

    static PyDecimal nextToward(Calculation calculation, PyDecimal value, PyDecimal goal) {
        if (value.isNan() || goal.isNan()) {
            return calculation.propagate(value, goal);
        }
        int order = compare(value, goal);
        if (order == 0) {
            return value.withSign(goal.negative);
        }
        PyDecimal result = next(calculation, value, order > 0);
        int lost = Conditions.INEXACT | Conditions.ROUNDED;
        if (result.isInfinite()) {
            calculation.status |= Conditions.OVERFLOW | lost;
        } else if (result.adjusted() < calculation.limits.emin) {
            calculation.status |=
                    Conditions.UNDERFLOW | Conditions.SUBNORMAL | lost | (result.isZero() ? Conditions.CLAMPED : 0);
        }
        return result;
    }
}
