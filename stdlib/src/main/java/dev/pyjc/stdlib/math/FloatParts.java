package dev.pyjc.stdlib.math;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.FloatMath;
import dev.pyjc.runtime.number.IntMath;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;

/** The functions of {@code math} that classify a float, take it apart or round it. */
final class FloatParts {
    private FloatParts() {}

    /** Return the smallest integer that is not less than x. */
    @Export("x, /")
    static Object ceil(Object number) {
        Object method = number instanceof Double ? null : Attributes.special(number, "__ceil__");
        return method != null ? Calls.call(method) : FloatMath.toInteger(Math.ceil(Convert.toDouble(number)));
    }

    /** Return the largest integer that is not greater than x. */
    @Export("x, /")
    static Object floor(Object number) {
        Object method = number instanceof Double ? null : Attributes.special(number, "__floor__");
        return method != null ? Calls.call(method) : FloatMath.toInteger(Math.floor(Convert.toDouble(number)));
    }

    /** Return x without its fractional part, as an integer. */
    @Export("x, /")
    static Object trunc(Object number) {
        if (number instanceof Double real) {
            return FloatMath.toInteger(real);
        }
        Object method = Attributes.special(number, "__trunc__");
        if (method == null) {
            throw Errors.typeError("type " + Types.name(number) + " doesn't define __trunc__ method");
        }
        return Calls.call(method);
    }

    /** Return the absolute value of x, as a float. */
    @Export("x, /")
    static double fabs(double x) {
        return Math.abs(x);
    }

    /** Return the magnitude of x with the sign of y. */
    @Export("x, y, /")
    static double copysign(double x, double y) {
        return Math.copySign(x, y);
    }

    /** Return whether x is neither an infinity nor a NaN. */
    @Export("x, /")
    static boolean isfinite(double x) {
        return Double.isFinite(x);
    }

    /** Return whether x is an infinity. */
    @Export("x, /")
    static boolean isinf(double x) {
        return Double.isInfinite(x);
    }

    /** Return whether x is a NaN. */
    @Export("x, /")
    static boolean isnan(double x) {
        return Double.isNaN(x);
    }

    /** Return the remainder of x / y that has the sign of x. */
    @Export("x, y, /")
    static double fmod(double x, double y) {
        return MathErrors.inDomain(x % y, x, y);
    }

    /** Return x - n * y for the integer n nearest to x / y. */
    @Export("x, y, /")
    static double remainder(double x, double y) {
        return MathErrors.inDomain(Math.IEEEremainder(x, y), x, y);
    }

    /** Return the fractional and whole parts of x, both with its sign. */
    @Export("x, /")
    static PyTuple modf(double x) {
        double whole = x < 0 ? Math.ceil(x) : Math.floor(x);
        return PyTuple.of(Math.copySign(Double.isInfinite(x) ? 0.0 : x - whole, x), whole);
    }

    /** Return (m, e) such that x == m * 2**e, where 0.5 <= abs(m) < 1 unless x is zero. */
    @Export("x, /")
    static PyTuple frexp(double x) {
        if (x == 0 || !Double.isFinite(x)) {
            return PyTuple.of(x, 0L);
        }
        int exponent = binaryExponent(x);
        return PyTuple.of(Math.scalb(x, -exponent), (long) exponent);
    }

    /** The exponent that {@code frexp} gives for a finite value other than zero. */
    static int binaryExponent(double x) {
        return FloatMath.exponent(x) + Long.SIZE - Long.numberOfLeadingZeros(FloatMath.significand(x));
    }

    /** Return x * 2**i. */
    @Export("x, i, /")
    static double ldexp(double x, Object exponent) {
        if (Ints.unwrap(exponent) == null) {
            throw Errors.typeError("Expected an int as second argument to ldexp.");
        }
        if (x == 0 || !Double.isFinite(x)) {
            return x;
        }
        long scale = (long) FloatMath.exponent(x) + Convert.toClampedInt(exponent);
        return MathErrors.inRange(Math.copySign(FloatMath.compose(FloatMath.significand(x), scale), x), x);
    }

    /** Return the float that lies a number of steps, by default one, from x towards y. */
    @Export("x, y, /, *, steps=None")
    static double nextafter(double x, double y, Object steps) {
        if (steps == Py.NONE) {
            return Math.nextAfter(x, y);
        }
        Object count = Convert.index(steps);
        if (IntMath.signum(count) < 0) {
            throw Errors.valueError("steps must be a non-negative integer");
        }
        if (IntMath.signum(count) == 0 || Double.isNaN(x)) {
            return x;
        }
        Object distance = IntMath.subtract(rank(y), rank(x));
        if (Double.isNaN(y) || IntMath.compare(count, IntMath.absolute(distance)) >= 0) {
            return y;
        }
        long rank = (Long) IntMath.add(rank(x), IntMath.signum(distance) > 0 ? count : IntMath.negate(count));
        return Math.copySign(Double.longBitsToDouble(Math.abs(rank)), rank == 0 ? x : (double) rank);
    }

    /** The position of a float among all floats, with both zeros at 0. */
    private static long rank(double x) {
        long magnitude = Double.doubleToRawLongBits(Math.abs(x));
        return x < 0 ? -magnitude : magnitude;
    }

    /** Return the value of the last bit of x. */
    @Export("x, /")
    static double ulp(double x) {
        return Math.ulp(x);
    }
}
