package dev.pyjc.runtime.number;

import dev.pyjc.runtime.bind.ClassMethod;
import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyByteArray;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.text.PyStr;
import java.math.BigInteger;

/** The constructor, conversions and named methods of int. {@code self} is any instance of int or of a subclass. */
public final class IntMethods {
    private IntMethods() {}

    @Constructor("x=?, /, base=?")
    static Object create(PyType cls, Object source, Object base) {
        Object value;
        if (base != null) {
            value = fromText(source, base);
        } else {
            value = source == null ? (Object) 0L : convert(source);
        }
        return cls == PyIntObject.TYPE ? value : new PyIntObject(cls, value);
    }

    /** {@code int(source)}. */
    public static Object convert(Object source) {
        if (source instanceof Long || source instanceof BigInteger) {
            return source;
        }
        if (source instanceof Double real) {
            return FloatMath.toInteger(real);
        }
        if (source instanceof PyStr text && text.type() == PyStr.TYPE) {
            return IntText.parse(text, 10);
        }
        Object method = Attributes.special(source, "__int__");
        if (method != null) {
            Object result = Calls.call(method);
            if (Types.of(result) != PyIntObject.TYPE) {
                ConversionResults.rejectInexact("__int__", PyIntObject.TYPE, result);
            }
            return Ints.unwrap(result);
        }
        if (Convert.hasIndex(source)) {
            return Convert.index(source);
        }
        String text = NumberSyntax.textOf(source);
        if (text == null) {
            throw Errors.typeError("int() argument must be a string, a bytes-like object or a real number, not '"
                    + Types.name(source) + "'");
        }
        return IntText.parse(text, 10, source);
    }

    private static Object fromText(Object source, Object baseArgument) {
        if (source == null) {
            throw Errors.typeError("int() missing string argument");
        }
        int base = Convert.toClampedInt(baseArgument);
        if ((base != 0 && base < 2) || base > 36) {
            throw Errors.valueError("int() base must be >= 2 and <= 36, or 0");
        }
        if (!(source instanceof PyStr || source instanceof PyBytes || source instanceof PyByteArray)) {
            throw Errors.typeError("int() can't convert non-string with explicit base");
        }
        return IntText.parse(NumberSyntax.textOf(source), base, source);
    }

    @Method
    static PyStr __repr__(Object self) {
        return PyStr.ofNarrow(IntText.toString(Ints.unwrap(self)));
    }

    @Method("format_spec, /")
    static PyStr __format__(Object self, PyStr spec) {
        return NumberFormatter.formatInt(self, spec);
    }

    @Method
    static long __hash__(Object self) {
        return Hashing.hash(Ints.unwrap(self));
    }

    @Method
    static boolean __bool__(Object self) {
        return IntMath.signum(Ints.unwrap(self)) != 0;
    }

    @Method
    static Object __int__(Object self) {
        return Ints.unwrap(self);
    }

    @Method
    static Object __index__(Object self) {
        return Ints.unwrap(self);
    }

    @Method
    static Object __trunc__(Object self) {
        return Ints.unwrap(self);
    }

    @Method
    static Object __floor__(Object self) {
        return Ints.unwrap(self);
    }

    @Method
    static Object __ceil__(Object self) {
        return Ints.unwrap(self);
    }

    @Method
    static double __float__(Object self) {
        return IntMath.toDouble(Ints.unwrap(self));
    }

    /** Round to a multiple of 10**-ndigits, half to even. */
    @Method("ndigits=None, /")
    static Object __round__(Object self, Object ndigits) {
        Object value = Ints.unwrap(self);
        int places = ndigits == Py.NONE ? 0 : Convert.toClampedInt(ndigits);
        if (places >= 0) {
            return value;
        }
        if (places < -IntMath.bitLength(value)) {
            return 0L;
        }
        Object unit = IntMath.power(10L, (long) -places);
        PyTuple parts = IntMath.divmod(value, unit);
        int pastHalf = IntMath.compare(IntMath.add(parts.get(1), parts.get(1)), unit);
        Object below = IntMath.subtract(value, parts.get(1));
        return pastHalf > 0 || (pastHalf == 0 && IntMath.isOdd(parts.get(0))) ? IntMath.add(below, unit) : below;
    }

    @Method
    static PyTuple __getnewargs__(Object self) {
        return PyTuple.of(Ints.unwrap(self));
    }

    /** Return an estimate of the size in memory, in bytes. */
    @Method
    static long __sizeof__(Object self) {
        return 24 + 4L * Math.max(1, (IntMath.bitLength(Ints.unwrap(self)) + 31) / 32);
    }

    /** Return the integer itself, which is its own complex conjugate. */
    @Method
    static Object conjugate(Object self) {
        return Ints.unwrap(self);
    }

    /**
     * Return the number of binary digits in the absolute value.
     *
     * <pre>
     * &gt;&gt;&gt; (255).bit_length(), (256).bit_length()
     * (8, 9)
     * </pre>
     */
    @Method
    static long bit_length(Object self) {
        return IntMath.bitLength(Ints.unwrap(self));
    }

    /**
     * Return the number of ones in the binary form of the absolute value.
     *
     * <pre>
     * &gt;&gt;&gt; (-0b1011).bit_count()
     * 3
     * </pre>
     */
    @Method
    static long bit_count(Object self) {
        Object value = Ints.unwrap(self);
        return value instanceof Long small
                ? Long.bitCount(Math.abs(small))
                : ((BigInteger) value).abs().bitCount();
    }

    /** Return the pair (self, 1). */
    @Method
    static PyTuple as_integer_ratio(Object self) {
        return PyTuple.of(Ints.unwrap(self), 1L);
    }

    /** Return True, as float.is_integer does for a whole number. */
    @Method
    static boolean is_integer(Object self) {
        return true;
    }

    @Getter
    static Object real(Object self) {
        return Ints.unwrap(self);
    }

    @Getter
    static long imag(Object self) {
        return 0;
    }

    @Getter
    static Object numerator(Object self) {
        return Ints.unwrap(self);
    }

    @Getter
    static long denominator(Object self) {
        return 1;
    }

    /** Return the integer as bytes of the given length, in two's complement if signed is true. */
    @Method("length=1, byteorder='big', *, signed=False")
    static byte[] to_bytes(Object self, long length, String byteorder, boolean signed) {
        boolean little = isLittleEndian(byteorder);
        if (length < 0) {
            throw Errors.valueError("length argument must be non-negative");
        }
        if (length > Integer.MAX_VALUE) {
            throw Errors.memoryError();
        }
        BigInteger value = IntMath.big(Ints.unwrap(self));
        if (value.signum() < 0 && !signed) {
            throw Errors.overflowError("can't convert negative int to unsigned");
        }
        if (value.signum() != 0 && value.bitLength() + (signed ? 1L : 0L) > length * Byte.SIZE) {
            throw Errors.overflowError("int too big to convert");
        }
        byte[] minimal = value.toByteArray();
        byte extension = (byte) (minimal[0] >> 7);
        byte[] out = new byte[(int) length];
        for (int i = 0; i < out.length; i++) {
            out[little ? i : out.length - 1 - i] = i < minimal.length ? minimal[minimal.length - 1 - i] : extension;
        }
        return out;
    }

    /** Return the integer that the bytes represent, in two's complement if signed is true. */
    @ClassMethod("bytes, byteorder='big', *, signed=False")
    static Object from_bytes(PyType cls, Object source, String byteorder, boolean signed) {
        boolean little = isLittleEndian(byteorder);
        Object value = fromBytes(bytesOf(source), little, signed);
        return cls == PyIntObject.TYPE ? value : Calls.call(cls, value);
    }

    /** The integer that {@code bytes} represent. */
    public static Object fromBytes(byte[] bytes, boolean littleEndian, boolean signed) {
        if (bytes.length == 0) {
            return 0L;
        }
        byte[] ordered = bytes;
        if (littleEndian) {
            ordered = new byte[bytes.length];
            for (int i = 0; i < bytes.length; i++) {
                ordered[i] = bytes[bytes.length - 1 - i];
            }
        }
        return Ints.normalize(signed ? new BigInteger(ordered) : new BigInteger(1, ordered));
    }

    private static byte[] bytesOf(Object source) {
        if (Types.of(source) == PyBytes.TYPE) {
            return ((PyBytes) source).bytes();
        }
        // bytes() would take these as a length, or ask for an encoding.
        boolean notBytes = source instanceof PyStr || (Convert.hasIndex(source) && !Buffers.supports(source));
        if (notBytes && Attributes.special(source, "__bytes__") == null) {
            throw Errors.typeError("cannot convert '" + Types.name(source) + "' object to bytes");
        }
        return ((PyBytes) Calls.call(PyBytes.TYPE, source)).bytes();
    }

    private static boolean isLittleEndian(String byteorder) {
        if (!byteorder.equals("little") && !byteorder.equals("big")) {
            throw Errors.valueError("byteorder must be either 'little' or 'big'");
        }
        return byteorder.equals("little");
    }
}
