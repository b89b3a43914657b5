package dev.pyjc.stdlib.math;

import dev.pyjc.runtime.number.Hypotenuse;
import dev.pyjc.runtime.number.PyComplex;

/**
 * The complex root, logarithm and inverse functions. The formulas are Kahan's, which respect the sign of zero on the
 * branch cuts; the special values are those of C99 Annex G.
 */
final class ComplexInverses {
    private static final double LARGE = Double.MAX_VALUE / 4;
    private static final double ROOT_OF_LARGE = Math.sqrt(LARGE);
    private static final double ROOT_OF_SMALL = Math.sqrt(Double.MIN_NORMAL);
    private static final double HALF_PI = Math.PI / 2;
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private ComplexInverses() {}

    static PyComplex sqrt(double x, double y) {
        if (Double.isInfinite(y)) {
            return new PyComplex(INFINITY, y);
        }
        if (x == 0 && y == 0) {
            return new PyComplex(0, y);
        }
        double width = Math.abs(x);
        double height = Math.abs(y);
        // The larger part is sqrt((|x| + |z|) / 2), scaled against underflow or overflow.
        double larger;
        if (width < Double.MIN_NORMAL && height < Double.MIN_NORMAL) {
            larger = Math.sqrt(width * 0x1p53 + Hypotenuse.of(width * 0x1p53, height * 0x1p53)) * 0x1p-27;
        } else {
            larger = 2 * Math.sqrt(width / 8 + Hypotenuse.of(width / 8, height / 8));
        }
        double smaller = height / (2 * larger);
        return x >= 0
                ? new PyComplex(larger, Math.copySign(smaller, y))
                : new PyComplex(smaller, Math.copySign(larger, y));
    }

    static PyComplex log(PyComplex z) {
        if (z.isZero()) {
            throw MathErrors.domain();
        }
        return new PyComplex(logOfModulus(z), Math.atan2(z.imag, z.real));
    }

    private static double logOfModulus(PyComplex z) {
        double larger = Math.max(Math.abs(z.real), Math.abs(z.imag));
        double smaller = Math.min(Math.abs(z.real), Math.abs(z.imag));
        if (isLarge(z)) {
            return logOfHalfModulus(z) + Logarithms.LN_2;
        }
        if (larger < Double.MIN_NORMAL) {
            return Math.log(Hypotenuse.of(larger * 0x1p53, smaller * 0x1p53)) - 53 * Logarithms.LN_2;
        }
        double modulus = Hypotenuse.of(larger, smaller);
        boolean nearOne = modulus >= 0.71 && modulus <= 1.73;
        return nearOne ? Math.log1p((larger - 1) * (larger + 1) + smaller * smaller) / 2 : Math.log(modulus);
    }

    private static boolean isLarge(PyComplex z) {
        return Math.abs(z.real) > LARGE || Math.abs(z.imag) > LARGE;
    }

    private static double logOfHalfModulus(PyComplex z) {
        return Math.log(Hypotenuse.of(z.real / 2, z.imag / 2));
    }

    /** What the inverse sines and cosines tend to for a large argument. */
    private static double logOfTwiceModulus(PyComplex z) {
        return logOfHalfModulus(z) + 2 * Logarithms.LN_2;
    }

    static PyComplex acos(PyComplex z) {
        if (isLarge(z)) {
            return new PyComplex(Math.atan2(Math.abs(z.imag), z.real), -Math.copySign(logOfTwiceModulus(z), z.imag));
        }
        if (z.real == 0 && Double.isNaN(z.imag)) {
            return new PyComplex(HALF_PI, Double.NaN);
        }
        PyComplex below = sqrt(1 - z.real, -z.imag);
        PyComplex above = sqrt(1 + z.real, z.imag);
        return new PyComplex(
                2 * Math.atan2(below.real, above.real),
                Trigonometry.asinh(above.real * below.imag - above.imag * below.real));
    }

    static PyComplex acosh(PyComplex z) {
        if (isLarge(z)) {
            return new PyComplex(logOfTwiceModulus(z), Math.atan2(z.imag, z.real));
        }
        if (z.real == 0 && Double.isNaN(z.imag)) {
            return new PyComplex(Double.NaN, HALF_PI);
        }
        PyComplex below = sqrt(z.real - 1, z.imag);
        PyComplex above = sqrt(z.real + 1, z.imag);
        return new PyComplex(
                Trigonometry.asinh(below.real * above.real + below.imag * above.imag),
                2 * Math.atan2(below.imag, above.real));
    }

    static PyComplex asinh(PyComplex z) {
        if (isLarge(z)) {
            return new PyComplex(Math.copySign(logOfTwiceModulus(z), z.real), Math.atan2(z.imag, Math.abs(z.real)));
        }
        if (Double.isNaN(z.real) && z.imag == 0) {
            return new PyComplex(Double.NaN, z.imag);
        }
        PyComplex first = sqrt(1 + z.imag, -z.real);
        PyComplex second = sqrt(1 - z.imag, z.real);
        return new PyComplex(
                Trigonometry.asinh(first.real * second.imag - second.real * first.imag),
                Math.atan2(z.imag, first.real * second.real - first.imag * second.imag));
    }

    static PyComplex atanh(PyComplex z) {
        if (z.real < 0) {
            PyComplex mirrored = atanh(new PyComplex(-z.real, -z.imag));
            return new PyComplex(-mirrored.real, -mirrored.imag);
        }
        double height = Math.abs(z.imag);
        if (z.isInfinite() || (z.real == 0 && Double.isNaN(z.imag))) {
            double imag = Double.isNaN(z.imag) ? z.imag : Math.copySign(HALF_PI, z.imag);
            return new PyComplex(Math.copySign(0.0, z.real), imag);
        }
        if (z.isFinite() && (z.real > ROOT_OF_LARGE || height > ROOT_OF_LARGE)) {
            double half = Hypotenuse.of(z.real / 2, z.imag / 2);
            return new PyComplex(z.real / 4 / half / half, Math.copySign(HALF_PI, z.imag));
        }
        if (z.real == 1 && height < ROOT_OF_SMALL) {
            if (height == 0) {
                throw MathErrors.domain();
            }
            return new PyComplex(
                    -Math.log(Math.sqrt(height) / Math.sqrt(Hypotenuse.of(height, 2))),
                    Math.copySign(Math.atan2(2, -height) / 2, z.imag));
        }
        double gap = 1 - z.real;
        return new PyComplex(
                Math.log1p(4 * z.real / (gap * gap + height * height)) / 4,
                -Math.atan2(-2 * z.imag, gap * (1 + z.real) - height * height) / 2);
    }
}
