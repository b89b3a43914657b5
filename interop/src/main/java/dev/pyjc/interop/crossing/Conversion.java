package dev.pyjc.interop.crossing;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import java.math.BigInteger;
import java.util.function.UnaryOperator;

/**
 * Converts between Python values and one Java type. The {@code origin} of a value is a phrase for error messages, such
 * as "the result of pricing.total()".
 */
public abstract class Conversion {
    private static final int LONGEST_SHOWN = 40;

    /** For Object, or no hint. */
    public static final Conversion ANY =
            Conversion.of("object", Values::natural).nullable();

    private final String name;

    protected Conversion(String name) {
        this.name = name;
    }

    /** A conversion by a function, which gives null for a value that does not fit. */
    public static Conversion of(String name, UnaryOperator<Object> function) {
        return new Conversion(name) {
            @Override
            protected Object fit(Object value, String origin) {
                return function.apply(value);
            }
        };
    }

    /** The Java form of a value other than None, or null if it does not fit. */
    protected abstract Object fit(Object value, String origin);

    /** The Python form of a Java value other than null. */
    protected Object export(Object java, String origin) {
        return Values.copy(java);
    }

    protected boolean isNullable() {
        return false;
    }

    /** Raises TypeError if the value does not fit. */
    public final Object toJava(Object value, String origin) {
        Object java = value == Py.NONE ? null : fit(value, origin);
        if (java == null && !(value == Py.NONE && isNullable())) {
            throw Errors.typeError(origin + " does not fit its type: expected " + name + ", found " + describe(value));
        }
        return java;
    }

    /** Raises TypeError for a null that is not allowed. */
    public final Object toPython(Object java, String origin) {
        if (java == null && !isNullable()) {
            throw Errors.typeError(origin + " does not fit its type: expected " + name + ", found null");
        }
        return java == null ? Py.NONE : export(java, origin);
    }

    private static String describe(Object value) {
        if (value == Py.NONE) {
            return "None";
        }
        boolean plain = value instanceof BigInteger big
                ? big.bitLength() < 2 * Long.SIZE
                : !(value instanceof PyObject) || Types.of(value) == PyStr.TYPE || LibraryValues.covers(value);
        if (!plain) {
            return Types.name(value);
        }
        String text = Convert.str(value).toString();
        String shown = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
        return Types.name(value) + " " + (value instanceof PyStr ? Convert.repr(PyStr.of(shown)) : shown);
    }

    /** The same conversion, with None for null. */
    public final Conversion nullable() {
        Conversion inner = this;
        return new Conversion(name) {
            @Override
            protected Object fit(Object value, String origin) {
                return inner.fit(value, origin);
            }

            @Override
            protected Object export(Object java, String origin) {
                return inner.export(java, origin);
            }

            @Override
            protected boolean isNullable() {
                return true;
            }
        };
    }

    @Override
    public final String toString() {
        return name;
    }
}
