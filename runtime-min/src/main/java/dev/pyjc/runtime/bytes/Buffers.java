package dev.pyjc.runtime.bytes;

/** Gets at the bytes of any bytes-like object. */
public final class Buffers {
    private Buffers() {}

    public static boolean supports(Object value) {
        return value instanceof BufferSource;
    }

    public static Buffer read(Object value) {
        if (value instanceof BufferSource source) {
            return source.buffer();
        }
        throw Errors.typeError("a bytes-like object is required, not '" + Types.name(value) + "'");
    }

    public static Buffer write(Object value) {
        Buffer buffer = supports(value) ? read(value) : null;
        if (buffer == null || buffer.readOnly) {
            throw Errors.typeError("argument must be read-write bytes-like object, not " + Types.name(value));
        }
        return buffer;
    }

    /** The contents, not to be changed: a bytes object gives its own array. */
    public static byte[] bytes(Object value) {
        return value instanceof PyBytes bytes ? bytes.bytes() : read(value).toBytes();
    }
}
