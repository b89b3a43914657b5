package dev.pyjc.runtime.number;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;

/** Arithmetic on complex numbers, with the infinities of C11 Annex G. */
public final class ComplexMath {
    private static final PyComplex ONE = new PyComplex(1, 0);
    private static final int MAX_MULTIPLIED_POWER = 100;

    private ComplexMath() {}

    public static PyComplex multiply(PyComplex left, PyComplex right) {
        PyComplex product = naiveProduct(left, right);
        if (!Double.isNaN(product.real) || !Double.isNaN(product.imag)) {
            return product;
        }
        boolean infinite = left.isInfinite()
                || right.isInfinite()
                || Double.isInfinite(left.real * right.real)
                || Double.isInfinite(left.imag * right.imag)
                || Double.isInfinite(left.real * right.imag)
                || Double.isInfinite(left.imag * right.real);
        return infinite ? scaled(naiveProduct(direction(left), direction(right)), Double.POSITIVE_INFINITY) : product;
    }

    private static PyComplex naiveProduct(PyComplex left, PyComplex right) {
        return new PyComplex(
                left.real * right.real - left.imag * right.imag, left.real * right.imag + left.imag * right.real);
    }

    static PyComplex scaled(PyComplex value, double factor) {
        return new PyComplex(value.real * factor, value.imag * factor);
    }

    /** A finite number that points the same way as {@code value}, with NaN parts taken as zero. */
    private static PyComplex direction(PyComplex value) {
        boolean infinite = value.isInfinite();
        return new PyComplex(direction(value.real, infinite), direction(value.imag, infinite));
    }

    private static double direction(double part, boolean ofInfinity) {
        if (Double.isInfinite(part)) {
            return Math.signum(part);
        }
        return ofInfinity || Double.isNaN(part) ? Math.copySign(0.0, part) : part;
    }

    /** Divides by Smith's method, which avoids needless overflow. */
    public static PyComplex divide(PyComplex left, PyComplex right) {
        checkDivisor(right);
        PyComplex quotient;
        if (Math.abs(right.real) >= Math.abs(right.imag)) {
            double ratio = right.imag / right.real;
            double scale = right.real + right.imag * ratio;
            quotient = new PyComplex((left.real + left.imag * ratio) / scale, (left.imag - left.real * ratio) / scale);
        } else {
            double ratio = right.real / right.imag;
            double scale = right.real * ratio + right.imag;
            quotient = new PyComplex((left.real * ratio + left.imag) / scale, (left.imag * ratio - left.real) / scale);
        }
        if (Double.isNaN(quotient.real) && Double.isNaN(quotient.imag)) {
            if (left.isInfinite() && right.isFinite()) {
                return scaled(naiveProduct(direction(left), right.conjugate()), Double.POSITIVE_INFINITY);
            }
            if (right.isInfinite() && left.isFinite()) {
                return scaled(naiveProduct(left, direction(right).conjugate()), 0.0);
            }
        }
        return quotient;
    }

    /** Divides a real number, which has no imaginary zero to disturb the signs of the result. */
    static PyComplex divide(double left, PyComplex right) {
        checkDivisor(right);
        if (Double.isInfinite(right.real) && Double.isInfinite(right.imag) && Double.isFinite(left)) {
            return scaled(scaled(direction(right).conjugate(), left), 0.0);
        }
        if (Math.abs(right.real) >= Math.abs(right.imag)) {
            double ratio = right.imag / right.real;
            double scale = right.real + right.imag * ratio;
            return new PyComplex(left / scale, -left * ratio / scale);
        }
        double ratio = right.real / right.imag;
        if (Double.isNaN(ratio) && right.isInfinite() && Double.isFinite(left)) {
            return scaled(scaled(direction(right).conjugate(), left), 0.0);
        }
        double scale = right.real * ratio + right.imag;
        return new PyComplex(left * ratio / scale, -left / scale);
    }

    private static void checkDivisor(PyComplex divisor) {
        if (divisor.isZero()) {
            throw Errors.zeroDivisionError("division by zero");
        }
    }

    public static PyComplex power(PyComplex base, PyComplex exponent) {
        if (base.isZero() && (exponent.imag != 0 || exponent.real < 0)) {
            throw zeroPower();
        }
        boolean smallInteger = exponent.imag == 0
                && FloatMath.isInteger(exponent.real)
                && Math.abs(exponent.real) <= MAX_MULTIPLIED_POWER;
        PyComplex result = smallInteger ? integerPower(base, (int) exponent.real) : polarPower(base, exponent);
        if (result.isInfinite()) {
            throw Errors.overflowError("complex exponentiation");
        }
        return result;
    }

    private static PyError zeroPower() {
        return Errors.zeroDivisionError("zero to a negative or complex power");
    }

    private static PyComplex integerPower(PyComplex base, int exponent) {
        PyComplex result = ONE;
        PyComplex square = base;
        for (int rest = Math.abs(exponent); rest != 0; rest >>= 1) {
            if ((rest & 1) != 0) {
                result = multiply(result, square);
            }
            square = multiply(square, square);
        }
        if (exponent > 0) {
            return result;
        }
        if (result.isZero()) {
            throw zeroPower();
        }
        return divide(ONE, result);
    }

    private static PyComplex polarPower(PyComplex base, PyComplex exponent) {
        if (base.isZero()) {
            return new PyComplex(0, 0);
        }
        double modulus = Hypotenuse.of(base.real, base.imag);
        double angle = Math.atan2(base.imag, base.real);
        double length = FloatMath.ieeePower(modulus, exponent.real);
        double phase = angle * exponent.real;
        if (exponent.imag != 0) {
            length *= Math.exp(-angle * exponent.imag);
            phase += exponent.imag * Math.log(modulus);
        }
        return new PyComplex(length * Math.cos(phase), length * Math.sin(phase));
    }

    /** The distance from zero; raises {@code OverflowError} when that of a finite number is too large. */
    public static double absolute(PyComplex value) {
        double result = Hypotenuse.of(value.real, value.imag);
        if (Double.isInfinite(result) && value.isFinite()) {
            throw Errors.overflowError("absolute value too large");
        }
        return result;
    }
}
