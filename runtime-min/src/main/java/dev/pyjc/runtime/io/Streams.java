package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.ReprGuard;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** Small steps that several kinds of stream share. */
final class Streams {
    private Streams() {}

    /** A size argument, with -1 for None. */
    static long size(Object value) {
        if (value == Py.NONE) {
            return -1;
        }
        if (value instanceof Long number) {
            return number;
        }
        if (!Convert.hasIndex(value)) {
            throw Errors.typeError("argument should be integer or None, not '" + Types.name(value) + "'");
        }
        if (Convert.index(value) instanceof Long number) {
            return number;
        }
        throw Errors.overflowError("cannot fit '" + Types.name(value) + "' into an index-sized integer");
    }

    /** A size as the length of an array. */
    static int arrayLength(long size) {
        if (size > Integer.MAX_VALUE - 8) {
            throw Errors.memoryError();
        }
        return (int) size;
    }

    /** The argument of {@code readinto}. */
    static Buffer target(Object buffer, String method) {
        if (Buffers.supports(buffer)) {
            Buffer view = Buffers.read(buffer);
            if (!view.readOnly) {
                return view;
            }
        }
        throw Errors.typeError(method + "() argument must be read-write bytes-like object, not " + Types.name(buffer));
    }

    static byte[] trimmed(byte[] bytes, int length) {
        return length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
    }

    static PyError closed() {
        return Errors.valueError("I/O operation on closed file.");
    }

    static PyError cannotPickle(Object stream) {
        return Errors.typeError("cannot pickle '" + Types.name(stream) + "' instances");
    }

    static PyError wouldBlock(String message, long written) {
        return Errors.raise(Calls.call(Exc.BlockingIOError, (long) Errno.EAGAIN, PyStr.of(message), written));
    }

    /** Calls a method, again and again while it raises {@code InterruptedError}. */
    static Object callRetrying(Object stream, String method, Object... args) {
        while (true) {
            try {
                return Calls.apply(Attributes.get(stream, method), args);
            } catch (PyError error) {
                if (!error.matches(Exc.OSError)
                        || !Long.valueOf(Errno.EINTR).equals(Attributes.find(error.value, "errno"))) {
                    throw error;
                }
            }
        }
    }

    /** Closes a stream although flushing it has failed, or null if it has not; raises the last error of the two. */
    static void closeAfter(PyError flushFailure, Object stream) {
        try {
            Calls.method(stream, "close");
        } catch (PyError error) {
            if (flushFailure != null && error.value != flushFailure.value) {
                error.value.context = flushFailure.value;
            }
            throw error;
        }
        if (flushFailure != null) {
            throw flushFailure;
        }
    }

    /** Flushes a stream, and returns the error or null. */
    static PyError tryFlush(Object stream) {
        try {
            Calls.method(stream, "flush");
            return null;
        } catch (PyError error) {
            return error;
        }
    }

    /** The text {@code " name=..."} for a {@code repr}, or nothing if the stream has no such attribute. */
    static String describe(Object stream, String attribute) {
        Object value;
        try {
            value = Attributes.find(stream, attribute);
        } catch (PyError error) {
            if (!error.matches(Exc.ValueError)) {
                throw error;
            }
            return "";
        }
        return value == null ? "" : " " + attribute + "=" + guardedRepr(stream, value);
    }

    /** The {@code repr} of a part of a stream, which must not lead back to the stream. */
    static PyStr guardedRepr(Object stream, Object part) {
        if (!ReprGuard.enter(stream)) {
            throw Errors.runtimeError(
                    "reentrant call inside " + Types.of(stream).fullName() + ".__repr__");
        }
        try {
            return Convert.repr(part);
        } finally {
            ReprGuard.leave(stream);
        }
    }

    /** A copy of an in-memory stream's attributes, for its pickled state. */
    static Object savedAttributes(Object stream) {
        PyDict attributes = (PyDict) Attributes.get(stream, "__dict__");
        return attributes.size() == 0 ? Py.NONE : attributes.copy();
    }

    static void restoreAttributes(Object stream, Object saved, String ordinal) {
        if (saved instanceof PyDict) {
            Calls.method(Attributes.get(stream, "__dict__"), "update", saved);
        } else if (saved != Py.NONE) {
            throw Errors.typeError(ordinal + " item of state should be a dict, got a " + Types.name(saved));
        }
    }

    /** The position in an in-memory stream's pickled state. */
    static long savedPosition(Object saved, String complaint) {
        if (Ints.unwrap(saved) == null) {
            throw Errors.typeError(complaint + Types.name(saved));
        }
        long position = Convert.toLong(saved);
        if (position < 0) {
            throw Errors.valueError("position value cannot be negative");
        }
        return position;
    }
}
