package dev.pyjc.stdlib.decimal;

import java.math.BigInteger;

/** The operations that set or read a number's exponent. */
final class Exponents {
    private Exponents() {}

    static PyDecimal quantize(Calculation calculation, PyDecimal value, PyDecimal model) {
        if ((value.kind | model.kind) != PyDecimal.FINITE) {
            if (value.isNan() || model.isNan()) {
                return calculation.propagate(value, model);
            }
            return value.kind == model.kind ? value : calculation.invalid();
        }
        Limits limits = calculation.limits;
        long exponent = model.exponent;
        if (exponent > limits.emax || exponent < limits.etiny()) {
            return calculation.invalid();
        }
        if (value.isZero()) {
            return calculation.fit(value.withExponent(exponent));
        }
        if (value.adjusted() - exponent >= limits.precision) {
            return calculation.invalid();
        }
        PyDecimal result = calculation.rescale(value, exponent);
        if (result.digits() > limits.precision || result.adjusted() > limits.emax) {
            calculation.status = 0;
            return calculation.invalid();
        }
        return calculation.fit(result);
    }

    /** Rounds to an integer; only if {@code reporting} does that signal Inexact and Rounded. */
    static PyDecimal toIntegral(Calculation calculation, PyDecimal value, boolean reporting) {
        if (value.isNan()) {
            return calculation.propagate(value, value);
        }
        PyDecimal result = value.exponent >= 0 ? value : calculation.rescale(value, 0);
        calculation.status = reporting ? calculation.status : 0;
        return result;
    }

    static PyDecimal normalize(Calculation calculation, PyDecimal value) {
        if (value.isNan()) {
            return calculation.propagate(value, value);
        }
        PyDecimal rounded = calculation.fit(value);
        if (rounded.small == 0) {
            return rounded.withExponent(0);
        }
        return rounded.trimmed(calculation.limits.clamp ? calculation.limits.etop() : calculation.limits.emax);
    }

    static PyDecimal logb(Calculation calculation, PyDecimal value) {
        if (value.isNan()) {
            return calculation.propagate(value, value);
        }
        if (value.small == 0) {
            calculation.status |= value.isZero() ? Conditions.DIVISION_BY_ZERO : 0;
            return PyDecimal.infinity(value.isZero());
        }
        return calculation.fit(PyDecimal.of(value.adjusted()));
    }

    /** Whether an operand is a plain integer of at most this magnitude. */
    static boolean isCount(PyDecimal value, long most) {
        return value.isFinite() && value.exponent == 0 && value.coefficient().compareTo(BigInteger.valueOf(most)) <= 0;
    }

    static PyDecimal scaleb(Calculation calculation, PyDecimal value, PyDecimal count) {
        if (value.isNan() || count.isNan()) {
            return calculation.propagate(value, count);
        }
        if (!isCount(count, 2 * (calculation.limits.emax + calculation.limits.precision))) {
            return calculation.invalid();
        }
        long shift = count.coefficient().longValue();
        return value.isInfinite()
                ? value
                : calculation.fit(value.withExponent(value.exponent + (count.negative ? -shift : shift)));
    }

    static boolean sameQuantum(PyDecimal left, PyDecimal right) {
        return left.isNan() ? right.isNan() : left.kind == right.kind && left.exponent == right.exponent;
    }
}
