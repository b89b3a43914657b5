package dev.pyjc.runtime.number;

import dev.pyjc.runtime.bind.ClassMethod;
import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.ops.Identity;
import dev.pyjc.runtime.text.PyStr;

/** The constructor, conversions and named methods of float. {@code self} is any instance of float or of a subclass. */
public final class FloatMethods {
    private FloatMethods() {}

    @Constructor("x=0, /")
    static Object create(PyType cls, Object source) {
        if (cls != PyFloatObject.TYPE) {
            return new PyFloatObject(cls, convert(source));
        }
        return source instanceof Double ? source : (Object) convert(source);
    }

    /** {@code float(source)}. */
    public static double convert(Object source) {
        if (source instanceof PyStr text && text.type() == PyStr.TYPE) {
            return FloatText.parse(NumberSyntax.toAscii(text), text);
        }
        if (isConvertible(source)) {
            return fromNumber(source);
        }
        String text = NumberSyntax.textOf(source);
        if (text == null) {
            throw Errors.typeError(
                    "float() argument must be a string or a real number, not '" + Types.name(source) + "'");
        }
        return FloatText.parse(text, source);
    }

    /** Whether {@code source} has {@code __float__} or {@code __index__}. */
    static boolean isConvertible(Object source) {
        return FloatOperators.isReal(source)
                || Convert.hasIndex(source)
                || Attributes.special(source, "__float__") != null;
    }

    /** Unlike {@code Convert.toDouble}, this calls the {@code __float__} of a subclass of float. */
    static double fromNumber(Object source) {
        if (!(source instanceof PyFloatObject)) {
            return Convert.toDouble(source);
        }
        Object result = Calls.call(Attributes.special(source, "__float__"));
        if (!(result instanceof Double)) {
            ConversionResults.rejectInexact(Types.name(source) + ".__float__", PyFloatObject.TYPE, result);
        }
        return FloatOperators.value(result);
    }

    /** Convert a real number to a float. */
    @ClassMethod("number, /")
    static Object from_number(PyType cls, Object number) {
        return instanceOf(cls, number instanceof Double ? number : (Object) Convert.toDouble(number));
    }

    /**
     * Make a float from hexadecimal text such as '0x1.8p+1'.
     *
     * <pre>
     * &gt;&gt;&gt; float.fromhex('0x1.8p+1')
     * 3.0
     * </pre>
     */
    @ClassMethod("string, /")
    static Object fromhex(PyType cls, String text) {
        return instanceOf(cls, HexFloat.parse(text));
    }

    private static Object instanceOf(PyType cls, Object value) {
        return cls == PyFloatObject.TYPE ? value : Calls.call(cls, value);
    }

    /** Describe how 'float' or 'double' values are stored. */
    @ClassMethod("typestr, /")
    static String __getformat__(PyType cls, String name) {
        if (!name.equals("double") && !name.equals("float")) {
            throw Errors.valueError("__getformat__() argument 1 must be 'double' or 'float'");
        }
        return "IEEE, little-endian";
    }

    /**
     * Return the exact value as hexadecimal text.
     *
     * <pre>
     * &gt;&gt;&gt; (3.0).hex()
     * '0x1.8000000000000p+1'
     * </pre>
     */
    @Method
    static String hex(Object self) {
        return HexFloat.format(FloatOperators.value(self));
    }

    @Method
    static PyStr __repr__(Object self) {
        return PyStr.ofNarrow(FloatText.repr(FloatOperators.value(self)));
    }

    @Method("format_spec, /")
    static PyStr __format__(Object self, PyStr spec) {
        return NumberFormatter.formatFloat(self, spec);
    }

    @Method
    static long __hash__(Object self) {
        if (self instanceof PyFloatObject instance && Double.isNaN(instance.value)) {
            return Identity.hash(instance);
        }
        return Hashing.hash(__float__(self));
    }

    @Method
    static boolean __bool__(Object self) {
        return FloatOperators.value(self) != 0;
    }

    @Method
    static Object __float__(Object self) {
        return self instanceof PyFloatObject instance ? (Object) instance.value : self;
    }

    @Method
    static Object __int__(Object self) {
        return FloatMath.toInteger(FloatOperators.value(self));
    }

    @Method
    static Object __trunc__(Object self) {
        return __int__(self);
    }

    @Method
    static Object __floor__(Object self) {
        return FloatMath.toInteger(Math.floor(FloatOperators.value(self)));
    }

    @Method
    static Object __ceil__(Object self) {
        return FloatMath.toInteger(Math.ceil(FloatOperators.value(self)));
    }

    /** Round half to even: to an int, or to a float with ndigits decimal places. */
    @Method("ndigits=None, /")
    public static Object __round__(Object self, Object ndigits) {
        double value = FloatOperators.value(self);
        if (ndigits == Py.NONE) {
            return FloatMath.toInteger(Math.rint(value));
        }
        return FloatMath.round(value, Convert.toClampedInt(ndigits));
    }

    @Method
    static PyTuple __getnewargs__(Object self) {
        return PyTuple.of(__float__(self));
    }

    /** Return the float itself, which is its own complex conjugate. */
    @Method
    static Object conjugate(Object self) {
        return __float__(self);
    }

    /** Return whether the value is a whole number. */
    @Method
    static boolean is_integer(Object self) {
        return FloatMath.isInteger(FloatOperators.value(self));
    }

    /**
     * Return the exact value as a numerator and a positive denominator, in lowest terms.
     *
     * <pre>
     * &gt;&gt;&gt; (-0.75).as_integer_ratio()
     * (-3, 4)
     * </pre>
     */
    @Method
    static PyTuple as_integer_ratio(Object self) {
        double value = FloatOperators.value(self);
        if (Double.isNaN(value)) {
            throw Errors.valueError("cannot convert NaN to integer ratio");
        }
        if (Double.isInfinite(value)) {
            throw Errors.overflowError("cannot convert Infinity to integer ratio");
        }
        if (FloatMath.isInteger(value)) {
            return PyTuple.of(FloatMath.toInteger(value), 1L);
        }
        long significand = FloatMath.significand(value);
        int zeros = Long.numberOfTrailingZeros(significand);
        long numerator = significand >> zeros;
        long denominatorBits = -(long) (FloatMath.exponent(value) + zeros);
        return PyTuple.of(value < 0 ? -numerator : numerator, IntMath.leftShift(1L, denominatorBits));
    }

    @Getter
    static Object real(Object self) {
        return __float__(self);
    }

    @Getter
    static double imag(Object self) {
        return 0;
    }
}
