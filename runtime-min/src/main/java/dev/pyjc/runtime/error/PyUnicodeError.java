package dev.pyjc.runtime.error;

import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** A part of a text could not be encoded, decoded or translated. */
public final class PyUnicodeError extends PyBaseException {
    @Field(writable = true)
    public Object encoding;

    @Field(writable = true)
    public Object object;

    @Field(writable = true)
    public Object reason;

    public long start;
    public long end;

    PyUnicodeError(PyType type, PyTuple args) {
        super(type, args);
    }

    @Method(value = "*args, **kwargs", name = "__init__")
    void initialize(Object[] arguments, PyDict kwargs) {
        __init__(arguments, kwargs);
        boolean translating = type().isSubtype(Exc.UnicodeTranslateError);
        int expected = translating ? 4 : 5;
        if (arguments.length != expected) {
            throw Errors.typeError(
                    "function takes exactly " + expected + " arguments (" + arguments.length + " given)");
        }
        int next = 0;
        encoding = translating ? null : text(arguments, next++);
        if (isDecoding()) {
            Object data = arguments[next++];
            object = data instanceof PyBytes
                    ? data
                    : PyBytes.of(Buffers.read(data).toBytes());
        } else {
            object = text(arguments, next++);
        }
        start = Convert.toLong(arguments[next++]);
        end = Convert.toLong(arguments[next++]);
        reason = text(arguments, next);
    }

    private boolean isDecoding() {
        return type().isSubtype(Exc.UnicodeDecodeError);
    }

    private static Object text(Object[] arguments, int index) {
        Object value = arguments[index];
        if (!(value instanceof PyStr)) {
            throw Errors.typeError(
                    "argument " + (index + 1) + " must be str, not " + (value == Py.NONE ? "None" : Types.name(value)));
        }
        return value;
    }

    @Getter("start")
    long getStart() {
        return start;
    }

    @Setter(value = "start", deletable = true)
    void setStart(Object value) {
        start = position(value);
    }

    @Getter("end")
    long getEnd() {
        return end;
    }

    @Setter(value = "end", deletable = true)
    void setEnd(Object value) {
        end = position(value);
    }

    private static long position(Object value) {
        if (value == null || Ints.unwrap(value) == null) {
            throw Errors.typeError(value == null ? "can't delete numeric/char attribute" : "an integer is required");
        }
        return Convert.toLong(value);
    }

    @Method(name = "__str__")
    String describe() {
        if (object == null) {
            return "";
        }
        String why = Convert.str(Py.noneIfNull(reason)).toString();
        String action = "can't translate ";
        if (!type().isSubtype(Exc.UnicodeTranslateError)) {
            action = "'" + Convert.str(Py.noneIfNull(encoding)) + "' codec can't "
                    + (isDecoding() ? "decode " : "encode ");
        }
        return action + (isDecoding() ? describeBytes() : describeCharacters()) + ": " + why;
    }

    private String describeBytes() {
        if (!(object instanceof PyBytes data)) {
            throw wrongObject("bytes");
        }
        if (isSingle(data.bytes().length)) {
            return "byte 0x" + hex(data.bytes()[(int) start] & 0xff, 2) + " in position " + start;
        }
        return "bytes in position " + start + "-" + (end - 1);
    }

    private String describeCharacters() {
        if (!(object instanceof PyStr data)) {
            throw wrongObject("string");
        }
        if (!isSingle(data.length())) {
            return "characters in position " + start + "-" + (end - 1);
        }
        int code = data.codePointAt((int) start);
        String escape = code <= 0xff ? "x" + hex(code, 2) : code <= 0xffff ? "u" + hex(code, 4) : "U" + hex(code, 8);
        return "character '\\" + escape + "' in position " + start;
    }

    private boolean isSingle(int length) {
        return start >= 0 && start < length && end == start + 1;
    }

    private PyError wrongObject(String kind) {
        return Errors.typeError(
                "UnicodeError 'object' attribute " + (object == null ? "is not set" : "must be a " + kind));
    }

    private static String hex(int value, int digits) {
        String text = Integer.toHexString(value);
        return "0".repeat(digits - text.length()) + text;
    }
}
