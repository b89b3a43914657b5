package dev.pyjc.runtime.bind;

import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.text.PyStr;
import java.math.BigInteger;

/** The conversions of arguments and results that generated bindings call. */
public final class Coerce {
    private Coerce() {}

    /** Checks an argument's type; {@code what} names it, as in {@code split() argument 'sep'}. */
    public static Object instance(Object value, PyType type, String what) {
        if (!Types.isInstance(value, type)) {
            throw wrongType(value, type.fullName(), what);
        }
        return value;
    }

    /** As {@link #instance}, for a parameter whose default is None: None and absence give null. */
    public static Object instanceOrNull(Object value, PyType type, String what) {
        if (value == null || value == Py.NONE) {
            return null;
        }
        if (!Types.isInstance(value, type)) {
            throw wrongType(value, type.fullName() + " or None", what);
        }
        return value;
    }

    public static PyStr str(Object value, String what) {
        if (value instanceof PyStr text) {
            return text;
        }
        throw wrongType(value, "str", what);
    }

    /** The Java text of a checked argument, or null for null. */
    public static String text(Object value) {
        return value == null ? null : value.toString();
    }

    private static PyError wrongType(Object value, String expected, String what) {
        return Errors.typeError(
                what + " must be " + expected + ", not " + (value == Py.NONE ? "None" : Types.name(value)));
    }

    public static Object result(Object value) {
        return value == null ? Py.NONE : value;
    }

    public static Object result(String value) {
        return value == null ? Py.NONE : PyStr.of(value);
    }

    public static Object result(byte[] value) {
        return value == null ? Py.NONE : PyBytes.of(value);
    }

    public static Object result(BigInteger value) {
        return value == null ? Py.NONE : Ints.normalize(value);
    }
}
