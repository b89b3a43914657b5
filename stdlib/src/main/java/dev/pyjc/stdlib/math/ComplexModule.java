package dev.pyjc.stdlib.math;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.ComplexMath;
import dev.pyjc.runtime.number.Hypotenuse;
import dev.pyjc.runtime.number.PyComplex;
import dev.pyjc.runtime.object.PyModule;

/** Mathematical functions on complex numbers. */
@NativeModule("cmath")
final class ComplexModule {
    @Init
    static void init(PyModule module) {
        MathModule.init(module);
        module.add("infj", new PyComplex(0, Double.POSITIVE_INFINITY));
        module.add("nanj", new PyComplex(0, Double.NaN));
    }

    /** Return the square root of z. */
    @Export("z, /")
    static PyComplex sqrt(Object number) {
        PyComplex z = PyComplex.from(number);
        return ComplexInverses.sqrt(z.real, z.imag);
    }

    /** Return e raised to the power z. */
    @Export("z, /")
    static PyComplex exp(Object number) {
        return ComplexExponentials.exp(PyComplex.from(number));
    }

    /** Return the logarithm of z to the given base, by default e. */
    @Export("z, base=?, /")
    static PyComplex log(Object number, Object base) {
        PyComplex natural = ComplexInverses.log(PyComplex.from(number));
        if (base == null) {
            return natural;
        }
        PyComplex divisor = ComplexInverses.log(PyComplex.from(base));
        if (divisor.isZero()) {
            throw MathErrors.domain();
        }
        return ComplexMath.divide(natural, divisor);
    }

    /** Return the logarithm of z to base 10. */
    @Export("z, /")
    static PyComplex log10(Object number) {
        PyComplex natural = log(number, null);
        return new PyComplex(natural.real / Logarithms.LN_10, natural.imag / Logarithms.LN_10);
    }

    /** Return the cosine of z. */
    @Export("z, /")
    static PyComplex cos(Object number) {
        return ComplexExponentials.cosh(timesI(number));
    }

    /** Return the sine of z. */
    @Export("z, /")
    static PyComplex sin(Object number) {
        return overI(ComplexExponentials.sinh(timesI(number)));
    }

    /** Return the tangent of z. */
    @Export("z, /")
    static PyComplex tan(Object number) {
        return overI(ComplexExponentials.tanh(timesI(number)));
    }

    /** Return the hyperbolic cosine of z. */
    @Export("z, /")
    static PyComplex cosh(Object number) {
        return ComplexExponentials.cosh(PyComplex.from(number));
    }

    /** Return the hyperbolic sine of z. */
    @Export("z, /")
    static PyComplex sinh(Object number) {
        return ComplexExponentials.sinh(PyComplex.from(number));
    }

    /** Return the hyperbolic tangent of z. */
    @Export("z, /")
    static PyComplex tanh(Object number) {
        return ComplexExponentials.tanh(PyComplex.from(number));
    }

    /** Return the inverse cosine of z. */
    @Export("z, /")
    static PyComplex acos(Object number) {
        return ComplexInverses.acos(PyComplex.from(number));
    }

    /** Return the inverse sine of z. */
    @Export("z, /")
    static PyComplex asin(Object number) {
        return overI(ComplexInverses.asinh(timesI(number)));
    }

    /** Return the inverse tangent of z. */
    @Export("z, /")
    static PyComplex atan(Object number) {
        return overI(ComplexInverses.atanh(timesI(number)));
    }

    /** Return the inverse hyperbolic cosine of z. */
    @Export("z, /")
    static PyComplex acosh(Object number) {
        return ComplexInverses.acosh(PyComplex.from(number));
    }

    /** Return the inverse hyperbolic sine of z. */
    @Export("z, /")
    static PyComplex asinh(Object number) {
        return ComplexInverses.asinh(PyComplex.from(number));
    }

    /** Return the inverse hyperbolic tangent of z. */
    @Export("z, /")
    static PyComplex atanh(Object number) {
        return ComplexInverses.atanh(PyComplex.from(number));
    }

    private static PyComplex timesI(Object number) {
        PyComplex z = PyComplex.from(number);
        return new PyComplex(-z.imag, z.real);
    }

    private static PyComplex overI(PyComplex z) {
        return new PyComplex(z.imag, -z.real);
    }

    /** Return the angle of z, between -pi and pi. */
    @Export("z, /")
    static double phase(Object number) {
        PyComplex z = PyComplex.from(number);
        return Math.atan2(z.imag, z.real);
    }

    /** Return the distance of z from zero, and its angle. */
    @Export("z, /")
    static PyTuple polar(Object number) {
        PyComplex z = PyComplex.from(number);
        double modulus = Hypotenuse.of(z.real, z.imag);
        if (z.isFinite() && Double.isInfinite(modulus)) {
            throw MathErrors.range();
        }
        return PyTuple.of(modulus, phase(z));
    }

    /** Return the number at distance r from zero and at angle phi. */
    @Export("r, phi, /")
    static PyComplex rect(double radius, double angle) {
        if (angle == 0) {
            return new PyComplex(radius, Double.isNaN(radius) ? 0 : Math.copySign(1.0, radius) * angle);
        }
        if (Double.isFinite(angle) || Double.isNaN(radius)) {
            return new PyComplex(radius * Math.cos(angle), radius * Math.sin(angle));
        }
        if (radius == 0) {
            return new PyComplex(0, 0);
        }
        if (Double.isInfinite(angle)) {
            throw MathErrors.domain();
        }
        return new PyComplex(Double.isInfinite(radius) ? Double.POSITIVE_INFINITY : Double.NaN, Double.NaN);
    }

    /** Return whether both parts of z are finite. */
    @Export("z, /")
    static boolean isfinite(Object number) {
        return PyComplex.from(number).isFinite();
    }

    /** Return whether either part of z is an infinity. */
    @Export("z, /")
    static boolean isinf(Object number) {
        return PyComplex.from(number).isInfinite();
    }

    /** Return whether either part of z is a NaN. */
    @Export("z, /")
    static boolean isnan(Object number) {
        PyComplex z = PyComplex.from(number);
        return Double.isNaN(z.real) || Double.isNaN(z.imag);
    }

    /** Return whether a and b differ by no more than the relative or the absolute tolerance. */
    @Export("a, b, *, rel_tol=1e-09, abs_tol=0.0")
    static boolean isclose(Object first, Object second, double relative, double absolute) {
        return areClose(PyComplex.from(first), PyComplex.from(second), relative, absolute);
    }

    static boolean areClose(PyComplex first, PyComplex second, double relative, double absolute) {
        if (relative < 0 || absolute < 0) {
            throw Errors.valueError("tolerances must be non-negative");
        }
        if (first.real == second.real && first.imag == second.imag) {
            return true;
        }
        if (first.isInfinite() || second.isInfinite()) {
            return false;
        }
        double distance = Math.hypot(first.real - second.real, first.imag - second.imag);
        double larger = Math.max(Math.hypot(first.real, first.imag), Math.hypot(second.real, second.imag));
        return distance <= relative * larger || distance <= absolute;
    }
}
