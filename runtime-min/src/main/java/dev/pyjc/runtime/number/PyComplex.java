package dev.pyjc.runtime.number;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.ops.Identity;
import dev.pyjc.runtime.text.PyStr;

/** A complex number, made from a string, from one number, or from its real and imaginary parts. */
@Members({ComplexConstruction.class})
public final class PyComplex extends PyObject {
    public static final PyType TYPE = PyType.builtin("complex", PyComplex.class).subclassable();

    private static final long IMAGINARY_HASH_FACTOR = 1_000_003;

    public final double real;
    public final double imag;

    public PyComplex(double real, double imag) {
        this(TYPE, real, imag);
    }

    PyComplex(PyType type, double real, double imag) {
        super(type);
        this.real = real;
        this.imag = imag;
    }

    /** Converts by {@code __complex__}, {@code __float__} or {@code __index__}. */
    public static PyComplex from(Object number) {
        if (number instanceof PyComplex complex) {
            return complex;
        }
        PyComplex converted = ComplexConstruction.bySpecialMethod(number);
        return converted != null ? converted : new PyComplex(Convert.toDouble(number), 0);
    }

    public boolean isFinite() {
        return Double.isFinite(real) && Double.isFinite(imag);
    }

    public boolean isInfinite() {
        return Double.isInfinite(real) || Double.isInfinite(imag);
    }

    public boolean isZero() {
        return real == 0 && imag == 0;
    }

    /** Whether the real part is +0.0, which {@code repr} leaves out. */
    boolean isPurelyImaginary() {
        return Double.doubleToRawLongBits(real) == 0;
    }

    @Getter(value = "real", stored = true)
    double realPart() {
        return real;
    }

    @Getter(value = "imag", stored = true)
    double imaginaryPart() {
        return imag;
    }

    /** Return the number with the sign of its imaginary part reversed. */
    @Method
    public PyComplex conjugate() {
        return new PyComplex(real, -imag);
    }

    @Method
    String __repr__() {
        String imaginary = FloatText.format(imag, 'r', 0, 0) + 'j';
        if (isPurelyImaginary()) {
            return imaginary;
        }
        return "(" + FloatText.format(real, 'r', 0, 0) + (imaginary.charAt(0) == '-' ? "" : "+") + imaginary + ")";
    }

    @Method("format_spec, /")
    PyStr __format__(PyStr spec) {
        return NumberFormatter.formatComplex(this, spec);
    }

    @Method
    long __hash__() {
        long hash = hashPart(real) + IMAGINARY_HASH_FACTOR * hashPart(imag);
        return hash == -1 ? -2 : hash;
    }

    private long hashPart(double part) {
        return Double.isNaN(part) ? Identity.hash(this) : Hashing.hash(part);
    }

    @RichCompare
    Object compare(CompareOp op, Object other) {
        if (!op.isEquality() || !(other instanceof PyComplex || FloatOperators.isReal(other))) {
            return Py.NOT_IMPLEMENTED;
        }
        boolean equal = other instanceof PyComplex complex
                ? real == complex.real && imag == complex.imag
                : imag == 0 && (Boolean) FloatOperators.compare(real, CompareOp.EQ, other);
        return equal == (op == CompareOp.EQ);
    }

    @Method
    boolean __bool__() {
        return !isZero();
    }

    @Method
    double __abs__() {
        return ComplexMath.absolute(this);
    }

    @Method
    PyComplex __neg__() {
        return new PyComplex(-real, -imag);
    }

    @Method
    PyComplex __pos__() {
        return __complex__();
    }

    @Method
    PyComplex __complex__() {
        return type() == TYPE ? this : new PyComplex(real, imag);
    }

    @Method
    PyTuple __getnewargs__() {
        return PyTuple.of(real, imag);
    }

    @Method
    Object __add__(Object other) {
        if (other instanceof PyComplex complex) {
            return new PyComplex(real + complex.real, imag + complex.imag);
        }
        return FloatOperators.isReal(other)
                ? new PyComplex(real + FloatOperators.value(other), imag)
                : Py.NOT_IMPLEMENTED;
    }

    @Method
    Object __radd__(Object other) {
        return __add__(other);
    }

    @Method
    Object __sub__(Object other) {
        if (other instanceof PyComplex complex) {
            return new PyComplex(real - complex.real, imag - complex.imag);
        }
        return FloatOperators.isReal(other)
                ? new PyComplex(real - FloatOperators.value(other), imag)
                : Py.NOT_IMPLEMENTED;
    }

    @Method
    Object __rsub__(Object other) {
        if (other instanceof PyComplex complex) {
            return complex.__sub__(this);
        }
        return FloatOperators.isReal(other)
                ? new PyComplex(FloatOperators.value(other) - real, -imag)
                : Py.NOT_IMPLEMENTED;
    }

    @Method
    Object __mul__(Object other) {
        if (other instanceof PyComplex complex) {
            return ComplexMath.multiply(this, complex);
        }
        return FloatOperators.isReal(other)
                ? ComplexMath.scaled(this, FloatOperators.value(other))
                : Py.NOT_IMPLEMENTED;
    }

    @Method
    Object __rmul__(Object other) {
        return __mul__(other);
    }

    @Method
    Object __truediv__(Object other) {
        if (other instanceof PyComplex complex) {
            return ComplexMath.divide(this, complex);
        }
        if (!FloatOperators.isReal(other)) {
            return Py.NOT_IMPLEMENTED;
        }
        double divisor = FloatOperators.value(other);
        return new PyComplex(FloatMath.divide(real, divisor), imag / divisor);
    }

    @Method
    Object __rtruediv__(Object other) {
        if (other instanceof PyComplex complex) {
            return ComplexMath.divide(complex, this);
        }
        return FloatOperators.isReal(other)
                ? ComplexMath.divide(FloatOperators.value(other), this)
                : Py.NOT_IMPLEMENTED;
    }

    @Method("value, mod=None, /")
    Object __pow__(Object other, Object modulus) {
        return power(this, other, modulus);
    }

    @Method("value, mod=None, /")
    Object __rpow__(Object other, Object modulus) {
        return power(other, this, modulus);
    }

    private static Object power(Object base, Object exponent, Object modulus) {
        PyComplex left = widen(base);
        PyComplex right = widen(exponent);
        if (left == null || right == null) {
            return Py.NOT_IMPLEMENTED;
        }
        if (modulus != Py.NONE) {
            throw Errors.valueError("complex modulo");
        }
        return ComplexMath.power(left, right);
    }

    private static PyComplex widen(Object operand) {
        if (operand instanceof PyComplex complex) {
            return complex;
        }
        return FloatOperators.isReal(operand) ? new PyComplex(FloatOperators.value(operand), 0) : null;
    }
}
