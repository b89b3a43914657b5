package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import java.math.BigInteger;

/**
 * Construct a new Decimal object. 'value' can be an integer, string, tuple, or another Decimal object. The context
 * does not affect the conversion, and is only passed to determine if the InvalidOperation trap is active.
 */
@Members({DecimalOperators.class, DecimalMethods.class, DecimalQueries.class, DecimalConversions.class})
final class PyDecimal extends PyObject {
    static final PyType TYPE =
            PyType.builtin("decimal.Decimal", PyDecimal.class).subclassable();

    static final byte FINITE = 0;
    static final byte INFINITE = 1;
    static final byte QUIET = 2;
    static final byte SIGNALING = 3;

    /** The first coefficient that is not held in a long. */
    static final long SMALL_LIMIT = 1_000_000_000_000_000_000L;

    final byte kind;
    final boolean negative;

    /** The coefficient, or the payload of a NaN; -1 if it is larger. */
    final long small;

    final long exponent;

    /** A larger coefficient: a BigInteger, or an int array for {@link Limbs}. */
    private final Object large;

    private int digits;

    private PyDecimal(PyType type, byte kind, boolean negative, long small, Object large, long exponent) {
        super(type);
        this.kind = kind;
        this.negative = negative;
        this.small = small;
        this.large = large;
        this.exponent = exponent;
    }

    /** Takes any coefficient that is not negative. */
    static PyDecimal of(boolean negative, long coefficient, long exponent) {
        return coefficient < SMALL_LIMIT
                ? new PyDecimal(TYPE, FINITE, negative, coefficient, null, exponent)
                : of(
                        negative,
                        Limbs.add(
                                Limbs.of(coefficient % SMALL_LIMIT),
                                new int[] {0, 0, (int) (coefficient / SMALL_LIMIT)},
                                1),
                        exponent);
    }

    static PyDecimal of(boolean negative, int[] limbs, long exponent) {
        return Limbs.size(limbs) <= 2
                ? new PyDecimal(TYPE, FINITE, negative, Limbs.pair(limbs, 0), null, exponent)
                : new PyDecimal(TYPE, FINITE, negative, -1, limbs, exponent);
    }

    static PyDecimal of(boolean negative, BigInteger coefficient, long exponent) {
        return of(FINITE, negative, coefficient, exponent);
    }

    static PyDecimal of(byte kind, boolean negative, BigInteger coefficient, long exponent) {
        return coefficient.bitLength() < Long.SIZE && coefficient.longValue() < SMALL_LIMIT
                ? new PyDecimal(TYPE, kind, negative, coefficient.longValue(), null, exponent)
                : new PyDecimal(TYPE, kind, negative, -1, coefficient, exponent);
    }

    static PyDecimal of(long value) {
        return value == Long.MIN_VALUE ? of(BigInteger.valueOf(value)) : of(value < 0, Math.abs(value), 0);
    }

    static PyDecimal of(BigInteger value) {
        return of(value.signum() < 0, value.abs(), 0);
    }

    static PyDecimal infinity(boolean negative) {
        return new PyDecimal(TYPE, INFINITE, negative, 0, null, 0);
    }

    static PyDecimal nan() {
        return new PyDecimal(TYPE, QUIET, false, 0, null, 0);
    }

    @Constructor("value='0', context=None")
    static Object create(PyType cls, Object value, Object context) {
        return Operands.construct(value, context).as(cls);
    }

    /** The same value as an instance of exactly this class. */
    PyDecimal as(PyType cls) {
        return cls == TYPE && type() == TYPE ? this : new PyDecimal(cls, kind, negative, small, large, exponent);
    }

    PyDecimal withSign(boolean minus) {
        return new PyDecimal(TYPE, kind, minus, small, large, exponent);
    }

    PyDecimal withExponent(long replacement) {
        return new PyDecimal(TYPE, kind, negative, small, large, replacement);
    }

    BigInteger coefficient() {
        if (large instanceof int[] limbs) {
            return Limbs.toBigInteger(limbs);
        }
        return large != null ? (BigInteger) large : BigInteger.valueOf(small);
    }

    /** Whether {@link #limbs} is the better form to compute with. */
    boolean prefersLimbs() {
        return large == null || digits() <= Limbs.MOST_DIGITS;
    }

    /** Whether the coefficient is held as a BigInteger. */
    boolean isBinary() {
        return large instanceof BigInteger;
    }

    int[] limbs() {
        return large instanceof int[] limbs ? limbs : large == null ? Limbs.of(small) : Limbs.parse(large.toString());
    }

    String coefficientText() {
        return large instanceof int[] limbs
                ? Limbs.toString(limbs)
                : large == null ? Long.toString(small) : large.toString();
    }

    int digits() {
        int count = digits;
        if (count == 0) {
            count = large == null
                    ? Digits.count(small)
                    : large instanceof int[] limbs ? Limbs.digits(limbs) : Digits.count((BigInteger) large);
            digits = count;
        }
        return count;
    }

    /** The exponent of the first digit. */
    long adjusted() {
        return exponent + digits() - 1;
    }

    boolean isFinite() {
        return kind == FINITE;
    }

    boolean isInfinite() {
        return kind == INFINITE;
    }

    boolean isNan() {
        return kind >= QUIET;
    }

    boolean isZero() {
        return small == 0 && kind == FINITE;
    }

    boolean isSubnormal(Limits limits) {
        return isFinite() && !isZero() && adjusted() < limits.emin;
    }

    boolean isInteger() {
        return isFinite() && (exponent >= 0 || isZero() || trimmed(0).exponent == 0);
    }

    /** For an integer. */
    boolean isOdd() {
        return exponent <= 0 && !isZero() && trimmed(0).coefficient().testBit(0);
    }

    /** The same value with zeros added to the coefficient, down to an exponent. */
    PyDecimal padded(long lower) {
        long zeros = exponent - lower;
        if (small == 0 || zeros == 0) {
            return withExponent(lower);
        }
        if (small > 0 && zeros <= Digits.SMALL && small < Digits.smallPower(Digits.SMALL - zeros)) {
            return of(negative, small * Digits.smallPower(zeros), lower);
        }
        return prefersLimbs() && zeros <= Limbs.MOST_DIGITS
                ? of(negative, Limbs.scale(limbs(), (int) zeros), lower)
                : of(negative, Digits.scale(coefficient(), zeros), lower);
    }

    /** The same value with zeros taken off the coefficient, but not beyond an exponent. Not for zero. */
    PyDecimal trimmed(long highest) {
        long raised = exponent;
        if (large instanceof int[] limbs) {
            int zeros = (int) Math.max(0, Math.min(Limbs.trailingZeros(limbs), highest - exponent));
            return of(negative, zeros == 0 ? limbs : Limbs.drop(limbs, zeros), exponent + zeros);
        }
        if (large == null) {
            long rest = small;
            for (; highest - raised >= 4 && rest % 10_000 == 0; raised += 4) {
                rest /= 10_000;
            }
            for (; raised < highest && rest % 10 == 0; raised++) {
                rest /= 10;
            }
            return of(negative, rest, raised);
        }
        BigInteger rest = coefficient();
        long most = Math.min(rest.getLowestSetBit(), highest - exponent);
        for (long step = most <= 0 ? 0 : Long.highestOneBit(most); step > 0; step >>= 1) {
            if (step <= most) {
                BigInteger[] parts = rest.divideAndRemainder(Digits.power(step));
                if (parts[1].signum() == 0) {
                    rest = parts[0];
                    raised += step;
                    most -= step;
                }
            }
        }
        return of(negative, rest, raised);
    }

    /** The same value with no zeros at the end of the coefficient. Not for zero. */
    PyDecimal trimmed() {
        return trimmed(exponent + digits());
    }
}
