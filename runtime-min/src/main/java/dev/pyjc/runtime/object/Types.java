package dev.pyjc.runtime.object;

import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.number.Bools;
import dev.pyjc.runtime.number.PyFloatObject;
import dev.pyjc.runtime.number.PyIntObject;
import java.math.BigInteger;

/** The Python type of any value. */
public final class Types {
    private Types() {}

    public static PyType of(Object value) {
        return value instanceof PyObject object ? object.shape.type : ofNumber(value);
    }

    @OutOfLine
    private static PyType ofNumber(Object value) {
        if (value instanceof Long) {
            return PyIntObject.TYPE;
        }
        if (value instanceof Double) {
            return PyFloatObject.TYPE;
        }
        if (value instanceof Boolean) {
            return Bools.TYPE;
        }
        if (value instanceof BigInteger) {
            return PyIntObject.TYPE;
        }
        throw new IllegalStateException("not a Python value: " + (value == null ? null : value.getClass()));
    }

    /** The name of the value's type as error messages give it: CPython's {@code tp_name}. */
    public static String name(Object value) {
        return of(value).fullName();
    }

    /** Whether the value's real type derives from {@code type}. No hook is asked. */
    public static boolean isInstance(Object value, PyType type) {
        return of(value).isSubtype(type);
    }
}
