package dev.pyjc.runtime.bytes;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Types;

/** Gets at the bytes of any bytes-like object, including one whose class defines {@code __buffer__}. */
public final class Buffers {
    private Buffers() {}

    public static boolean supports(Object value) {
        return value instanceof BufferSource || BufferRequest.isDefinedInPython(value);
    }

    public static Buffer read(Object value) {
        return request(value, BufferRequest.SIMPLE);
    }

    public static Buffer write(Object value) {
        boolean eligible = supports(value) && !(value instanceof PyMemoryView view && !view.isContiguous());
        Buffer buffer = eligible ? request(value, BufferRequest.WRITABLE) : null;
        if (value instanceof PyMemoryView view && view.sharedMemory() != null) {
            throw Errors.of(
                    Exc.BufferError,
                    "pyjc cannot fill a mapped file in place; read the bytes, and assign them to a slice");
        }
        if (buffer == null || buffer.readOnly) {
            throw Errors.typeError("argument must be read-write bytes-like object, not " + Types.name(value));
        }
        return buffer;
    }

    /** The contents, not to be changed: a bytes object gives its own array. */
    public static byte[] bytes(Object value) {
        return value instanceof PyBytes bytes ? bytes.bytes() : read(value).toBytes();
    }

    /** The contents in a new array. Unlike the other methods, this one accepts a view that is not contiguous. */
    public static byte[] copy(Object value) {
        if (value instanceof PyMemoryView view) {
            return view.toBytes();
        }
        if (!BufferRequest.isDefinedInPython(value)) {
            return read(value).toBytes();
        }
        PyMemoryView view = PyMemoryView.of(value);
        byte[] contents = view.toBytes();
        view.release();
        return contents;
    }

    /** The error for an object that has no buffer. */
    public static PyError unsupported(Object value) {
        return Errors.typeError("a bytes-like object is required, not '" + Types.name(value) + "'");
    }

    private static Buffer request(Object value, int flags) {
        if (value instanceof BufferSource source && !BufferRequest.isDefinedInPython(value)) {
            return source.buffer();
        }
        PyMemoryView view = BufferRequest.view(value, flags);
        if (view == null) {
            throw unsupported(value);
        }
        Buffer buffer = view.buffer();
        view.release();
        return buffer;
    }
}
