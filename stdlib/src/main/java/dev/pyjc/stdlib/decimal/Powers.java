package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.number.IntMath;
import java.math.BigInteger;

/** Raising to a power, with or without a modulus. */
final class Powers {
    /** The digits beyond the precision to which a power is rounded first, so that an exact one comes out exact. */
    private static final int SPARE = 20;

    /** Covers the digits that the exponential of a large product loses. */
    private static final int GUARD = 25;

    private Powers() {}

    static PyDecimal power(Calculation calculation, PyDecimal base, PyDecimal exponent) {
        if (base.isNan() || exponent.isNan()) {
            return calculation.propagate(base, exponent);
        }
        if (exponent.isZero()) {
            return base.isZero() ? calculation.invalid() : PyDecimal.of(1);
        }
        boolean integral = exponent.isInteger();
        if (base.negative && !base.isZero() && !integral) {
            return calculation.invalid();
        }
        boolean negative = base.negative && integral && exponent.isOdd();
        int size = Ordering.compareMagnitudes(base, PyDecimal.of(1));
        if (size == 0) {
            return powerOfOne(calculation, base.withSign(negative), exponent, integral);
        }
        if (base.small == 0 || exponent.isInfinite()) {
            return (size > 0) != exponent.negative ? PyDecimal.infinity(negative) : PyDecimal.of(negative, 0, 0);
        }
        if (integral && exponent.adjusted() < Digits.SMALL) {
            return bySquaring(calculation, base, exponent, negative);
        }
        return byLogarithm(calculation, base.withSign(false), exponent, negative);
    }

    private static PyDecimal powerOfOne(Calculation calculation, PyDecimal one, PyDecimal exponent, boolean integral) {
        long most = calculation.limits.precision - 1;
        long zeros = most;
        if (!integral) {
            calculation.status |= Conditions.INEXACT | Conditions.ROUNDED;
        } else if (exponent.negative || one.exponent == 0) {
            zeros = 0;
        } else {
            PyDecimal ideal = Sums.exactProduct(calculation, exponent, PyDecimal.of(-one.exponent));
            if (Ordering.compare(ideal, PyDecimal.of(most)) > 0) {
                calculation.status |= Conditions.ROUNDED;
            } else {
                zeros = DecimalConversions.toInteger(ideal, Rounding.ROUND_DOWN).longValue();
            }
        }
        return calculation.fit(PyDecimal.of(one.negative, 1, 0).padded(-zeros));
    }

    /** Each product keeps two digits more than the errors of all of them could reach. */
    private static PyDecimal bySquaring(Calculation calculation, PyDecimal base, PyDecimal exponent, boolean negative) {
        long count = Math.abs(
                DecimalConversions.toInteger(exponent, Rounding.ROUND_DOWN).longValue());
        Calculation work =
                Calculation.working(calculation.limits.precision + Digits.count(count) + (exponent.negative ? 3 : 2));
        PyDecimal factor = exponent.negative ? Quotients.divide(work, PyDecimal.of(1), base) : base;
        PyDecimal result = factor;
        for (long bit = Long.highestOneBit(count) >> 1; bit != 0; bit >>= 1) {
            result = Sums.multiply(work, result, result);
            if ((count & bit) != 0) {
                result = Sums.multiply(work, result, factor);
            }
        }
        if (result.small == 0) {
            return Irrationals.extremeExp(calculation, PyDecimal.of(result.isZero(), 1, Limits.MAX_EMAX), negative);
        }
        return finish(calculation, result.withSign(negative), work.status & (Conditions.INEXACT | Conditions.ROUNDED));
    }

    private static PyDecimal byLogarithm(
            Calculation calculation, PyDecimal base, PyDecimal exponent, boolean negative) {
        long digits = calculation.limits.precision + SPARE;
        PyDecimal logarithm = Irrationals.approximateLog(base, digits + GUARD, false);
        PyDecimal product = Sums.exactProduct(calculation, logarithm, exponent);
        PyDecimal extreme = Irrationals.extremeExp(calculation, product, negative);
        if (extreme != null) {
            return extreme;
        }
        PyDecimal near = Irrationals.approximateExp(product, digits + 4).withSign(negative);
        PyDecimal result = Calculation.working(digits).rescale(near, near.adjusted() - digits + 1);
        return finish(calculation, result, Conditions.INEXACT | Conditions.ROUNDED);
    }

    private static PyDecimal finish(Calculation calculation, PyDecimal value, int conditions) {
        PyDecimal result = calculation.fit(value);
        calculation.status |= conditions;
        if ((calculation.status & Conditions.SUBNORMAL) != 0 && (conditions & Conditions.INEXACT) != 0) {
            calculation.status |= Conditions.UNDERFLOW;
        }
        return result;
    }

    static PyDecimal modular(Calculation calculation, PyDecimal base, PyDecimal exponent, PyDecimal modulus) {
        if (base.isNan() || exponent.isNan() || modulus.isNan()) {
            return calculation.propagate(base.isNan() && base.kind >= exponent.kind ? base : exponent, modulus);
        }
        if (!base.isInteger()
                || !exponent.isInteger()
                || !modulus.isInteger()
                || modulus.isZero()
                || modulus.adjusted() >= calculation.limits.precision
                || (exponent.isZero() ? base.isZero() : exponent.negative)) {
            return calculation.invalid();
        }
        BigInteger divisor = IntMath.big(DecimalConversions.toInteger(modulus, Rounding.ROUND_DOWN))
                .abs();
        PyDecimal whole = Exponents.toIntegral(calculation, base, false);
        PyDecimal count = Exponents.toIntegral(calculation, exponent, false);
        BigInteger result = whole.coefficient()
                .multiply(BigInteger.TEN.modPow(BigInteger.valueOf(whole.exponent), divisor))
                .modPow(count.coefficient(), divisor);
        for (long i = 0; i < count.exponent && !count.isZero(); i++) {
            result = result.modPow(BigInteger.TEN, divisor);
        }
        return PyDecimal.of(base.negative && exponent.isOdd(), result, 0);
    }
}
