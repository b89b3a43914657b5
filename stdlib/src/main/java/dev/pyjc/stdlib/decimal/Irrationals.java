package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.number.IntMath;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.stdlib.support.IntegerRoots;
import java.math.BigInteger;

/** Square roots, exponentials and logarithms, correctly rounded to the nearest. */
final class Irrationals {
    /** From an argument with this adjusted exponent on, the exponential is beyond every context's range. */
    private static final int HOPELESS = 19;

    /** Covers the error of a multiple of ln 10 by any exponent. */
    private static final int EXPONENT_BITS = 72;

    private static final BigInteger ERROR = BigInteger.TWO;

    private Irrationals() {}

    static PyDecimal sqrt(Calculation calculation, PyDecimal value) {
        long ideal = value.exponent >> 1;
        if (value.isNan()) {
            return calculation.propagate(value, value);
        }
        if (value.isZero()) {
            return calculation.fit(value.withExponent(ideal));
        }
        if (value.negative || value.isInfinite()) {
            return value.negative ? calculation.invalid() : value;
        }
        calculation.rounding = Rounding.ROUND_HALF_EVEN;
        BigInteger radicand = value.padded(2 * ideal).coefficient();
        BigInteger root = floorRoot(radicand);
        if (root.multiply(root).equals(radicand)) {
            return calculation.fit(PyDecimal.of(false, root, ideal));
        }
        long missing = Math.max(0, calculation.limits.precision + 1 - Digits.count(root));
        return calculation.fitAbove(false, floorRoot(Digits.scale(radicand, 2 * missing)), ideal - missing);
    }

    private static BigInteger floorRoot(BigInteger value) {
        return IntMath.big(IntegerRoots.floorRoot(Ints.normalize(value)));
    }

    static PyDecimal exp(Calculation calculation, PyDecimal value) {
        if (value.isNan()) {
            return calculation.propagate(value, value);
        }
        if (value.small == 0) {
            return value.isZero() ? PyDecimal.of(1) : value.negative ? PyDecimal.of(0) : value;
        }
        calculation.rounding = Rounding.ROUND_HALF_EVEN;
        PyDecimal extreme = extremeExp(calculation, value, false);
        return extreme != null ? extreme : refine(calculation, Operation.EXP, value);
    }

    /** The exponential, with a sign, if it is far out of range or next to one. Otherwise null. */
    static PyDecimal extremeExp(Calculation calculation, PyDecimal argument, boolean negative) {
        if (argument.adjusted() >= HOPELESS) {
            return calculation.fit(PyDecimal.of(negative, 1, (argument.negative ? -3 : 3) * Limits.MAX_EMAX));
        }
        long places = calculation.limits.precision + 1;
        if (argument.adjusted() >= -places - 1) {
            return null;
        }
        BigInteger one = Digits.power(places);
        return calculation.fitAbove(negative, argument.negative ? one.subtract(BigInteger.ONE) : one, -places);
    }

    static PyDecimal log(Calculation calculation, PyDecimal value, Operation operation) {
        if (value.isNan()) {
            return calculation.propagate(value, value);
        }
        if (value.isZero()) {
            return PyDecimal.infinity(true);
        }
        if (value.negative || value.isInfinite()) {
            return value.negative ? calculation.invalid() : value;
        }
        calculation.rounding = Rounding.ROUND_HALF_EVEN;
        if (value.trimmed().small == 1 && (operation == Operation.LOG10 || value.adjusted() == 0)) {
            return calculation.fit(PyDecimal.of(value.adjusted()));
        }
        return refine(calculation, operation, value);
    }

    /** Computes more and more digits of an irrational result, until the error cannot change how it rounds. */
    private static PyDecimal refine(Calculation calculation, Operation operation, PyDecimal value) {
        long wanted = calculation.limits.precision + 1;
        for (long spare = 6; ; spare *= 3) {
            PyDecimal near = operation == Operation.EXP
                    ? approximateExp(value, wanted + spare)
                    : approximateLog(value, wanted + spare, operation == Operation.LOG10);
            long dropped = near.digits() - wanted;
            BigInteger unit = Digits.power(dropped);
            BigInteger floor = near.coefficient().subtract(ERROR).divide(unit);
            if (floor.equals(near.coefficient().add(ERROR).divide(unit))) {
                return calculation.fitAbove(near.negative, floor, near.exponent + dropped);
            }
        }
    }

    /** At least so many digits, of which the last may be off by two. */
    static PyDecimal approximateExp(PyDecimal value, long digits) {
        int bits = FixedPoint.bitsFor(digits);
        int wide = bits + EXPONENT_BITS;
        BigInteger magnitude = FixedPoint.of(value.coefficient(), value.exponent, wide);
        BigInteger[] parts =
                (value.negative ? magnitude.negate() : magnitude).divideAndRemainder(FixedPoint.logOfTen(wide));
        BigInteger power = FixedPoint.exp(parts[1].shiftRight(EXPONENT_BITS), bits);
        return PyDecimal.of(false, FixedPoint.toPlaces(power, bits, digits + 1), parts[0].longValue() - digits - 1);
    }

    /** As {@link #approximateExp}, for a positive number other than one. */
    static PyDecimal approximateLog(PyDecimal value, long digits, boolean baseTen) {
        long adjusted = value.adjusted();
        long places = digits + 2;
        if (adjusted == 0 || adjusted == -1) {
            // Near one, the logarithm is about as small as the distance.
            places -= Sums.subtract(Calculation.working(2), value, PyDecimal.of(1))
                    .adjusted();
        }
        int bits = FixedPoint.bitsFor(places);
        int wide = bits + EXPONENT_BITS;
        BigInteger logOfTen = FixedPoint.logOfTen(wide);
        BigInteger logarithm = FixedPoint.log(FixedPoint.of(value.coefficient(), value.exponent - adjusted, bits), bits)
                .add(logOfTen.multiply(BigInteger.valueOf(adjusted)).shiftRight(EXPONENT_BITS));
        if (baseTen) {
            logarithm = logarithm.shiftLeft(wide).divide(logOfTen);
        }
        return PyDecimal.of(logarithm.signum() < 0, FixedPoint.toPlaces(logarithm.abs(), bits, places), -places);
    }
}
