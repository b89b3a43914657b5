package dev.pyjc.stdlib.math;

import dev.pyjc.runtime.number.PyComplex;

/** The complex exponential and hyperbolic functions, with the special values of C99 Annex G. */
final class ComplexExponentials {
    /** Beyond this, exp(x) is near overflow, so a factor of e is applied last. */
    private static final double LARGE = 708.3964185322641;

    private ComplexExponentials() {}

    static PyComplex exp(PyComplex z) {
        if (z.imag == 0) {
            return checked(z, Math.exp(z.real), z.imag);
        }
        if (z.real == Double.NEGATIVE_INFINITY && !Double.isFinite(z.imag)) {
            return new PyComplex(0, 0);
        }
        if (!Double.isFinite(z.imag)) {
            return withoutAngle(z, false, false);
        }
        boolean large = z.real > LARGE;
        double length = Math.exp(large ? z.real - 1 : z.real);
        double last = large ? Math.E : 1;
        return checked(z, length * Math.cos(z.imag) * last, length * Math.sin(z.imag) * last);
    }

    static PyComplex cosh(PyComplex z) {
        return hyperbolic(z, true);
    }

    static PyComplex sinh(PyComplex z) {
        return hyperbolic(z, false);
    }

    private static PyComplex hyperbolic(PyComplex z, boolean cosine) {
        if (!Double.isFinite(z.imag)) {
            return withoutAngle(z, z.real == 0 && !cosine, z.real == 0 && cosine);
        }
        boolean large = Math.abs(z.real) > LARGE;
        double x = large ? z.real - Math.signum(z.real) : z.real;
        double last = large ? Math.E : 1;
        double realFactor = cosine ? Math.cosh(x) : Math.sinh(x);
        double imagFactor = cosine ? Math.sinh(x) : Math.cosh(x);
        if (z.imag == 0) {
            return checked(
                    z,
                    realFactor * last,
                    imagFactor < 0 || imagFactor == 0 ? z.imag * Math.copySign(1.0, imagFactor) : z.imag);
        }
        return checked(z, Math.cos(z.imag) * realFactor * last, Math.sin(z.imag) * imagFactor * last);
    }

    /** The result when the imaginary part, an angle, is infinite or NaN. Some parts are zero at any angle. */
    private static PyComplex withoutAngle(PyComplex z, boolean realIsZero, boolean imagIsZero) {
        if (Double.isInfinite(z.imag) && !Double.isNaN(z.real)) {
            throw MathErrors.domain();
        }
        double real = realIsZero ? 0 : Double.isInfinite(z.real) ? Double.POSITIVE_INFINITY : Double.NaN;
        return new PyComplex(real, imagIsZero ? 0 : Double.NaN);
    }

    private static PyComplex checked(PyComplex argument, double real, double imag) {
        PyComplex result = new PyComplex(real, imag);
        if (result.isInfinite() && argument.isFinite()) {
            throw MathErrors.range();
        }
        return result;
    }

    static PyComplex tanh(PyComplex z) {
        if (Math.abs(z.real) > LARGE) {
            double imag = 4 * Math.sin(z.imag) * Math.cos(z.imag) * Math.exp(-2 * Math.abs(z.real));
            if (Double.isFinite(z.imag) || Double.isInfinite(z.real)) {
                return new PyComplex(Math.signum(z.real), Double.isNaN(imag) ? 0 : imag);
            }
        }
        if (!Double.isFinite(z.imag)) {
            PyComplex undefined = withoutAngle(z, false, false);
            return z.real == 0 ? new PyComplex(z.real, Double.NaN) : undefined;
        }
        if (Double.isNaN(z.real)) {
            return new PyComplex(Double.NaN, z.imag == 0 ? z.imag : Double.NaN);
        }
        double tanhReal = Math.tanh(z.real);
        double tanImag = Math.tan(z.imag);
        double secant = 1 / Math.cosh(z.real);
        double product = tanhReal * tanImag;
        double denominator = 1 + product * product;
        return new PyComplex(tanhReal * (1 + tanImag * tanImag) / denominator, tanImag / denominator * secant * secant);
    }
}
