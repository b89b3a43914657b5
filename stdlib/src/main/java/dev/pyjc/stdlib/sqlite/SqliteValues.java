package dev.pyjc.stdlib.sqlite;

import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.codec.Utf8;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.number.PyFloatObject;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import java.math.BigInteger;
import java.util.HexFormat;

/** Converts Python values to the five types that SQLite stores. */
final class SqliteValues {
    private SqliteValues() {}

    /** Returns None or an exact int, float, str or bytes; or null for a value of another type. */
    static Object storable(Object value) {
        if (value == Py.NONE || value instanceof Long || value instanceof Double || value instanceof PyStr) {
            return value;
        }
        Object integer = Ints.unwrap(value);
        if (integer instanceof BigInteger) {
            throw Errors.overflowError("Python int too large to convert to SQLite INTEGER");
        }
        if (integer != null) {
            return integer;
        }
        if (value instanceof PyFloatObject number) {
            return number.value;
        }
        return Buffers.supports(value) ? PyBytes.of(Buffers.bytes(value)) : null;
    }

    /** Applies the adapter for a protocol, or returns the fallback if there is none. */
    static Object adapt(Object value, Object protocol, Object fallback) {
        Object adapter = SqliteModule.State.current().adapters.get(PyTuple.of(Types.of(value), protocol));
        if (adapter != null) {
            return Calls.call(adapter, value);
        }
        Object adapted = ask(protocol, "__adapt__", value);
        adapted = adapted != null ? adapted : ask(value, "__conform__", protocol);
        return adapted != null ? adapted : fallback;
    }

    private static Object ask(Object target, String method, Object argument) {
        Object hook = Attributes.find(target, method);
        try {
            Object result = hook == null ? Py.NONE : Calls.call(hook, argument);
            return result == Py.NONE ? null : result;
        } catch (PyError e) {
            if (e.matches(Exc.TypeError)) {
                return null;
            }
            throw e;
        }
    }

    /** Writes a storable value as SQL. */
    static String literal(Object value) {
        if (value instanceof PyStr text) {
            return "'" + text.toString().replace("'", "''") + "'";
        }
        if (value instanceof PyBytes bytes) {
            return "x'" + HexFormat.of().formatHex(bytes.bytes()) + "'";
        }
        return value == Py.NONE ? "NULL" : Convert.repr(value).toString();
    }

    static String identifier(String name) {
        return "`" + name.replace("`", "``") + "`";
    }

    /** Returns a string argument that is to be passed to C. */
    static String checkedText(PyStr text) {
        Utf8.encode(text);
        if (text.toString().indexOf(0) >= 0) {
            throw Errors.valueError("embedded null character");
        }
        return text.toString();
    }
}
