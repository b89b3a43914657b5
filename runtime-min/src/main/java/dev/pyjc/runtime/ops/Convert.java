package dev.pyjc.runtime.ops;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.number.NumberFormatter;
import dev.pyjc.runtime.number.PyFloatObject;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.system.Warnings;
import dev.pyjc.runtime.text.PyStr;
import java.math.BigInteger;

/** Turns any value into a truth value, a text or a Java number, by its special methods. */
public final class Convert {
    private Convert() {}

    public static boolean truth(Object value) {
        return value instanceof Boolean flag ? flag : value != Py.NONE && truthOfOther(value);
    }

    @OutOfLine
    private static boolean truthOfOther(Object value) {
        if (value instanceof Long number) {
            return number != 0;
        }
        if (value instanceof PyObject object && object.shape.builtin) {
            if (value instanceof PyStr text) {
                return !text.isEmpty();
            }
            if (value instanceof PyList list) {
                return list.size() != 0;
            }
            if (value instanceof PyTuple tuple) {
                return tuple.size() != 0;
            }
            if (value instanceof PyDict dict) {
                return dict.size() != 0;
            }
        }
        return askTruth(value);
    }

    @OutOfLine
    private static boolean askTruth(Object value) {
        PyType type = Types.of(value);
        Object method = type.slot(Slot.BOOL);
        if (method == null) {
            return type.slot(Slot.LEN) == null || Items.longLength(value) != 0;
        }
        if (method == Py.NONE) {
            throw Errors.typeError("'" + type.fullName() + "' cannot be interpreted as a boolean");
        }
        Object result = Descriptors.call(method, value);
        if (result instanceof Boolean flag) {
            return flag;
        }
        throw Errors.typeError("__bool__ should return bool, returned " + Types.name(result));
    }

    public static PyStr repr(Object value) {
        return text(Slot.REPR, value, " while getting the repr of an object");
    }

    public static PyStr str(Object value) {
        if (value instanceof PyStr text && text.shape.builtin) {
            return text;
        }
        return text(Slot.STR, value, " while getting the str of an object");
    }

    @OutOfLine
    private static PyStr text(Slot slot, Object value, String activity) {
        if (value instanceof Long number) {
            return PyStr.ofNarrow(Long.toString(number));
        }
        ThreadState thread = ThreadState.current();
        thread.enterRecursive(activity);
        try {
            Object result = Descriptors.call(Types.of(value).slot(slot), value);
            if (result instanceof PyStr text) {
                return text;
            }
            throw Errors.typeError(slot.methodName + " returned non-string (type " + Types.name(result) + ")");
        } finally {
            thread.leaveRecursive();
        }
    }

    /** Python's {@code format()}. A null specification is an empty one. */
    @OutOfLine
    public static PyStr format(Object value, PyStr specification) {
        PyStr given = specification == null ? PyStr.EMPTY : specification;
        if (given.isEmpty() && (value instanceof Long || (value instanceof PyStr text && text.shape.builtin))) {
            return str(value);
        }
        if (value instanceof Double) {
            return NumberFormatter.formatFloat(value, given);
        }
        if (value instanceof Long) {
            return NumberFormatter.formatInt(value, given);
        }
        Object result = Descriptors.call(Types.of(value).slot(Slot.FORMAT), value, given);
        if (result instanceof PyStr text) {
            return text;
        }
        throw Errors.typeError("__format__ must return a str, not " + Types.name(result));
    }

    public static boolean hasIndex(Object value) {
        return value instanceof Long
                || Ints.unwrap(value) != null
                || Types.of(value).slot(Slot.INDEX) != null;
    }

    /** The value as an exact int, a Long or BigInteger, by {@code __index__}. */
    public static Object index(Object value) {
        Object exact = Ints.unwrap(value);
        return exact != null ? exact : askIndex(value);
    }

    @OutOfLine
    private static Object askIndex(Object value) {
        Object method = Types.of(value).slot(Slot.INDEX);
        if (method == null) {
            throw Errors.typeError("'" + Types.name(value) + "' object cannot be interpreted as an integer");
        }
        Object result = Descriptors.call(method, value);
        Object exact = Ints.unwrap(result);
        if (exact == null) {
            throw Errors.typeError("__index__ returned non-int (type " + Types.name(result) + ")");
        }
        if (exact != result) {
            warnOfSubclass("__index__", "int", result);
        }
        return exact;
    }

    /** The warning for a conversion method that returns an instance of a subclass. */
    public static void warnOfSubclass(String method, String wanted, Object result) {
        Warnings.warn(
                Exc.DeprecationWarning,
                method + " returned non-" + wanted + " (type " + Types.name(result)
                        + ").  The ability to return an instance of a strict subclass of " + wanted
                        + " is deprecated, and may be removed in a future version of Python.",
                1);
    }

    public static long toLong(Object value) {
        if ((value instanceof Long ? value : index(value)) instanceof Long number) {
            return number;
        }
        throw Errors.overflowError("Python int too large to convert to C ssize_t");
    }

    public static int toInt(Object value) {
        if ((value instanceof Long ? value : index(value)) instanceof Long number && number.intValue() == number) {
            return number.intValue();
        }
        throw Errors.overflowError("Python int too large to convert to C int");
    }

    /** The nearest int, for an index that may lie far outside any sequence. */
    public static int toClampedInt(Object value) {
        Object exact = value instanceof Long ? value : index(value);
        if (exact instanceof Long number) {
            return (int) Math.max(Integer.MIN_VALUE, Math.min(number, Integer.MAX_VALUE));
        }
        return ((BigInteger) exact).signum() < 0 ? Integer.MIN_VALUE : Integer.MAX_VALUE;
    }

    public static BigInteger toBigInteger(Object value) {
        Object exact = index(value);
        return exact instanceof Long number ? BigInteger.valueOf(number) : (BigInteger) exact;
    }

    /** A real number, by {@code __float__} or {@code __index__}: CPython's {@code PyFloat_AsDouble}. */
    public static double toDouble(Object value) {
        return value instanceof Double number
                ? number
                : value instanceof Long number ? (double) number : askFloat(value);
    }

    @OutOfLine
    private static double askFloat(Object value) {
        if (value instanceof PyFloatObject real) {
            return real.value;
        }
        if (value instanceof BigInteger number) {
            double real = number.doubleValue();
            if (Double.isInfinite(real)) {
                throw Errors.overflowError("int too large to convert to float");
            }
            return real;
        }
        Object method = Types.of(value).slot(Slot.FLOAT);
        if (method == null && hasIndex(value)) {
            return toDouble(index(value));
        }
        if (method == null) {
            throw Errors.typeError("must be real number, not " + Types.name(value));
        }
        Object result = Descriptors.call(method, value);
        if (result instanceof PyFloatObject real) {
            warnOfSubclass(Types.name(value) + ".__float__", "float", result);
            return real.value;
        }
        if (result instanceof Double number) {
            return number;
        }
        throw Errors.typeError(Types.name(value) + ".__float__ returned non-float (type " + Types.name(result) + ")");
    }
}
