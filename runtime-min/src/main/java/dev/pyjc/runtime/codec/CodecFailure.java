package dev.pyjc.runtime.codec;

import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** What an error handler reads from a {@code UnicodeError}: the input, and the failing range clamped to it. */
final class CodecFailure {
    /** The text being encoded or translated, or null while decoding. */
    final PyStr text;

    /** The bytes being decoded, or null. */
    final byte[] bytes;

    final boolean translating;
    final int start;
    final int end;

    CodecFailure(Object exception) {
        translating = Types.isInstance(exception, Exc.UnicodeTranslateError);
        if (translating || Types.isInstance(exception, Exc.UnicodeEncodeError)) {
            if (!(objectOf(exception) instanceof PyStr input)) {
                throw Errors.typeError("UnicodeError 'object' attribute must be a string");
            }
            text = input;
            bytes = null;
        } else if (Types.isInstance(exception, Exc.UnicodeDecodeError)) {
            text = null;
            bytes = bytesOf(exception).bytes();
        } else {
            throw unsupported(exception);
        }
        int length = text == null ? bytes.length : text.length();
        start = Math.max(0, Math.min(Convert.toClampedInt(Attributes.get(exception, "start")), length - 1));
        end = Math.min(length, Math.max(1, Convert.toClampedInt(Attributes.get(exception, "end"))));
    }

    /** The answer of a handler that replaces the whole range. */
    PyTuple replaceWith(Object replacement) {
        return PyTuple.of(replacement, (long) end);
    }

    static PyError unsupported(Object exception) {
        return Errors.typeError("don't know how to handle " + Types.name(exception) + " in error callback");
    }

    static PyBytes bytesOf(Object exception) {
        if (objectOf(exception) instanceof PyBytes input) {
            return input;
        }
        throw Errors.typeError("UnicodeError 'object' attribute must be a bytes");
    }

    /** Points an exception that a handler has already seen at the next failure. */
    static void update(Object exception, long start, long end, String reason) {
        Attributes.set(exception, "start", start);
        Attributes.set(exception, "end", end);
        Attributes.set(exception, "reason", PyStr.of(reason));
    }

    /** Checks the position at which a handler asks to continue; a negative one counts from the end. */
    static int resumePosition(long requested, int length) {
        long position = requested < 0 ? requested + length : requested;
        if (position < 0 || position > length) {
            throw Errors.indexError("position " + position + " from error handler out of bounds");
        }
        return (int) position;
    }

    private static Object objectOf(Object exception) {
        Object input = Attributes.get(exception, "object");
        if (input == Py.NONE) {
            throw Errors.typeError("UnicodeError 'object' attribute is not set");
        }
        return input;
    }
}
