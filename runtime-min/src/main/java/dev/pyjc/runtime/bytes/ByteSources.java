package dev.pyjc.runtime.bytes;

import dev.pyjc.runtime.codec.Codecs;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.Extents;
import dev.pyjc.runtime.text.PyStr;

/** The things that {@code bytes} and {@code bytearray} can be made from. */
public final class ByteSources {
    private ByteSources() {}

    /** The contents of a buffer of any layout, or the items of an iterable of ints, in a new array. */
    public static byte[] copy(Object source, String typeName) {
        return Buffers.supports(source)
                ? Buffers.copy(source)
                : collect(iterator(source, typeName), typeName.equals("bytes") ? "bytes" : "byte");
    }

    /** An int from 0 to 255. */
    public static int byteValue(Object item) {
        return byteValue(item, "byte");
    }

    /** The bytes for a constructor's arguments, or null if the source has to be iterated. They must not be changed. */
    static byte[] direct(Object source, String encoding, String errors) {
        if (source instanceof PyStr text) {
            if (encoding == null) {
                throw Errors.typeError("string argument without an encoding");
            }
            return Codecs.encode(text, encoding, errors);
        }
        if (encoding != null || errors != null) {
            throw Errors.typeError((encoding != null ? "encoding" : "errors") + " without a string argument");
        }
        if (source == null) {
            return PyBytes.EMPTY.bytes();
        }
        if (source instanceof PyBytes bytes && bytes.type() == PyBytes.TYPE) {
            return bytes.bytes();
        }
        byte[] zeros = Convert.hasIndex(source) ? zeros(source) : null;
        return zeros == null && Buffers.supports(source) ? Buffers.copy(source) : zeros;
    }

    static Object iterator(Object source, String typeName) {
        if (source instanceof PyStr || !Iteration.isIterable(source)) {
            throw Errors.typeError("cannot convert '" + Types.name(source) + "' object to " + typeName);
        }
        return Iteration.iter(source);
    }

    /** The rest of an iterator of ints; {@code noun} is what the error for one out of range calls it. */
    static byte[] collect(Object iterator, String noun) {
        ByteBuilder out = new ByteBuilder();
        for (Object item = Iteration.next(iterator); item != null; item = Iteration.next(iterator)) {
            out.append(byteValue(item, noun));
        }
        return out.toArray();
    }

    private static int byteValue(Object item, String noun) {
        if ((item instanceof Long ? item : Convert.index(item)) instanceof Long value && value >= 0 && value <= 0xFF) {
            return value.intValue();
        }
        throw Errors.valueError(noun + " must be in range(0, 256)");
    }

    /** Null if the object declines to be a count after all. */
    private static byte[] zeros(Object source) {
        long count;
        try {
            count = Extents.repeatCount(source);
        } catch (PyError error) {
            if (error.matches(Exc.TypeError)) {
                return null;
            }
            throw error;
        }
        if (count < 0) {
            throw Errors.valueError("negative count");
        }
        return new byte[Extents.allocatable(count)];
    }
}
