package dev.pyjc.runtime.os;

import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.codec.Codecs;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.Warnings;
import dev.pyjc.runtime.text.PyStr;

/** A Python argument that names a file: {@code str}, {@code bytes} or {@code os.PathLike}, or maybe a descriptor. */
public final class PathArgument {
    private final Object original;
    private final String text;
    private final boolean isBytes;
    private final int descriptor;

    private PathArgument(Object original, String text, boolean isBytes, int descriptor) {
        this.original = original;
        this.text = text;
        this.isBytes = isBytes;
        this.descriptor = descriptor;
    }

    /** Converts a name; {@code function} and {@code parameter} are for the error message. */
    public static PathArgument of(Object value, String function, String parameter) {
        return convert(value, function, parameter, "string, bytes or os.PathLike");
    }

    /** Converts a name or a descriptor. */
    public static PathArgument orDescriptor(Object value, String function, String parameter) {
        if (!(value instanceof PyStr) && Convert.hasIndex(value)) {
            return new PathArgument(value, null, false, toDescriptor(value));
        }
        return convert(value, function, parameter, "string, bytes, os.PathLike or integer");
    }

    /** Converts a name, and reports a wrong type as {@code os.fspath} does. */
    public static PathArgument of(Object value) {
        Object name = fileSystemPath(value);
        return ofName(name, "embedded null byte");
    }

    private static PathArgument convert(Object value, String function, String parameter, String allowed) {
        if (!isName(value) && pathMethod(value) == null) {
            throw Errors.typeError(
                    function + ": " + parameter + " should be " + allowed + ", not " + Types.name(value));
        }
        return ofName(fileSystemPath(value), function + ": embedded null character in " + parameter);
    }

    private static PathArgument ofName(Object name, String nullMessage) {
        String text;
        if (name instanceof PyBytes bytes) {
            text = FileNames.decode(bytes.bytes());
        } else {
            text = name.toString();
            if (!FileNames.isAscii(text) && !FileSpace.current().isWindows()) {
                Codecs.encode((PyStr) name, "utf-8", "surrogateescape");
            }
        }
        if (text.indexOf('\0') >= 0) {
            throw Errors.valueError(nullMessage);
        }
        return new PathArgument(name, text, name instanceof PyBytes, -1);
    }

    /** An integer as a descriptor, with the warning that CPython gives for a {@code bool}. */
    public static int toDescriptor(Object value) {
        if (value instanceof Boolean) {
            Warnings.warn(Exc.RuntimeWarning, "bool is used as a file descriptor", 1);
        }
        Object index = Convert.index(value);
        if (!(index instanceof Long number) || number != number.intValue()) {
            boolean negative = Convert.toBigInteger(index).signum() < 0;
            throw Errors.overflowError(negative ? "fd is less than minimum" : "fd is greater than maximum");
        }
        return number.intValue();
    }

    /** The descriptor of an integer or of an object with {@code fileno()}, as {@code PyObject_AsFileDescriptor}. */
    public static int fileNumber(Object file) {
        Object number = file;
        if (Ints.unwrap(file) == null) {
            Object method = Attributes.find(file, "fileno");
            if (method == null) {
                throw Errors.typeError("argument must be an int, or have a fileno() method.");
            }
            number = Calls.call(method);
            if (Ints.unwrap(number) == null) {
                throw Errors.typeError("fileno() returned a non-integer");
            }
        }
        int descriptor = toDescriptor(number);
        if (descriptor < 0) {
            throw Errors.valueError("file descriptor cannot be a negative integer (" + descriptor + ")");
        }
        return descriptor;
    }

    /** {@code os.fspath}. */
    public static Object fileSystemPath(Object value) {
        if (isName(value)) {
            return value;
        }
        Object method = pathMethod(value);
        if (method == null) {
            throw Errors.typeError("expected str, bytes or os.PathLike object, not " + Types.name(value));
        }
        Object name = Calls.call(method);
        if (!isName(name)) {
            throw Errors.typeError(
                    "expected " + Types.name(value) + ".__fspath__() to return str or bytes, not " + Types.name(name));
        }
        return name;
    }

    private static boolean isName(Object value) {
        return value instanceof PyStr || value instanceof PyBytes;
    }

    private static Object pathMethod(Object value) {
        Object method = Attributes.special(value, "__fspath__");
        return method == Py.NONE ? null : method;
    }

    /** The value for {@code OSError.filename}. */
    public Object original() {
        return original;
    }

    /** The name, or null for a descriptor. */
    public String text() {
        return text;
    }

    public boolean isDescriptor() {
        return text == null;
    }

    public int descriptor() {
        return descriptor;
    }

    /** A name as {@code bytes} if this argument was, and as {@code str} otherwise. */
    public Object inSameForm(String name) {
        return isBytes ? PyBytes.of(FileNames.encode(name)) : PyStr.of(name);
    }
}
