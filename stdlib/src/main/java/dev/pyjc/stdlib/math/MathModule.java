package dev.pyjc.stdlib.math;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.number.FloatMath;
import dev.pyjc.runtime.number.PyComplex;
import dev.pyjc.runtime.object.PyModule;

/** Mathematical functions on real numbers. */
@NativeModule("math")
@Members({FloatParts.class, IntegerFunctions.class, Logarithms.class, Trigonometry.class, VectorFunctions.class})
final class MathModule {
    @Init
    static void init(PyModule module) {
        module.add("pi", Math.PI);
        module.add("e", Math.E);
        module.add("tau", 2 * Math.PI);
        module.add("inf", Double.POSITIVE_INFINITY);
        module.add("nan", Double.NaN);
    }

    /** Return the square root of x. */
    @Export("x, /")
    static double sqrt(double x) {
        if (x < 0) {
            throw MathErrors.expected("a nonnegative input", x);
        }
        return Math.sqrt(x);
    }

    /** Return the cube root of x. */
    @Export("x, /")
    static double cbrt(double x) {
        return Math.cbrt(x);
    }

    /** Return e raised to the power x. */
    @Export("x, /")
    static double exp(double x) {
        return MathErrors.inRange(Math.exp(x), x);
    }

    /** Return 2 raised to the power x. */
    @Export("x, /")
    static double exp2(double x) {
        return MathErrors.inRange(Math.pow(2, x), x);
    }

    /** Return exp(x) - 1, accurately even for small x. */
    @Export("x, /")
    static double expm1(double x) {
        return MathErrors.inRange(Math.expm1(x), x);
    }

    /** Return x raised to the power y, as a float. */
    @Export("x, y, /")
    static double pow(double x, double y) {
        double result = FloatMath.ieeePower(x, y);
        if (!Double.isFinite(result) && Double.isFinite(x) && Double.isFinite(y)) {
            throw Double.isNaN(result) || x == 0 ? MathErrors.domain() : MathErrors.range();
        }
        return result;
    }

    /** Return x * y + z, rounded only once. */
    @Export("x, y, z, /")
    static double fma(double x, double y, double z) {
        double result = Math.fma(x, y, z);
        if (Double.isNaN(result) && !Double.isNaN(x) && !Double.isNaN(y) && !Double.isNaN(z)) {
            throw Errors.valueError("invalid operation in fma");
        }
        if (Double.isInfinite(result) && Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z)) {
            throw Errors.overflowError("overflow in fma");
        }
        return result;
    }

    /** Return the error function at x. */
    @Export("x, /")
    static double erf(double x) {
        return ErrorFunction.erf(x);
    }

    /** Return the complementary error function at x. */
    @Export("x, /")
    static double erfc(double x) {
        return ErrorFunction.erfc(x);
    }

    /** Return the gamma function at x. */
    @Export("x, /")
    static double gamma(double x) {
        if (x <= 0 && Math.floor(x) == x) {
            throw pole(x);
        }
        return Double.isFinite(x) ? MathErrors.inRange(GammaFunction.gamma(x), x) : x;
    }

    /** Return the natural logarithm of the absolute value of the gamma function at x. */
    @Export("x, /")
    static double lgamma(double x) {
        if (x <= 0 && FloatMath.isInteger(x)) {
            throw pole(x);
        }
        return Double.isFinite(x) ? MathErrors.inRange(GammaFunction.logGamma(x), x) : Math.abs(x);
    }

    private static PyError pole(double x) {
        return MathErrors.expected("a noninteger or positive integer", x);
    }

    /** Return whether a and b differ by no more than the relative or the absolute tolerance. */
    @Export("a, b, *, rel_tol=1e-09, abs_tol=0.0")
    static boolean isclose(double first, double second, double relative, double absolute) {
        return ComplexModule.areClose(new PyComplex(first, 0), new PyComplex(second, 0), relative, absolute);
    }
}
