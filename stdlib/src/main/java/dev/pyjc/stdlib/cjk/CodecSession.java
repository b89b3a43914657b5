package dev.pyjc.stdlib.cjk;

import dev.pyjc.runtime.bind.Coerce;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.ByteBuilder;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.codec.Decoded;
import dev.pyjc.runtime.codec.Encoding;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.number.IntMethods;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.number.PyIntObject;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.text.PyStr;

/** A codec at work on a stream: its shift state, and the end of the input that it could not convert yet. */
abstract class CodecSession extends PyObject {
    static final int MAX_PENDING_BYTES = 8;

    final MultibyteCodec codec;
    byte[] state;
    String errors;
    PyStr pendingText = PyStr.EMPTY;
    byte[] pendingBytes = PyBytes.EMPTY.bytes();

    /** Takes the codec from the {@code codec} attribute of the class. */
    CodecSession(PyType cls, String errors, boolean encoding) {
        super(cls);
        if (!(Attributes.get(cls, "codec") instanceof MultibyteCodec found)) {
            throw Errors.typeError("codec is unexpected type");
        }
        this.codec = found;
        this.errors = errors == null ? "strict" : errors;
        this.state = found.initialState(encoding);
    }

    final synchronized PyBytes encodePart(Object input, boolean last) {
        PyStr text = pendingText.concat(MultibyteCodec.textOf(input));
        Encoding run = codec.encodeAll(state, text, errors, last);
        pendingText = text.substring(run.position, text.length());
        return run.out.build();
    }

    final synchronized PyStr decodePart(Buffer input, boolean last) {
        Buffer data =
                Buffer.of(new ByteBuilder().append(pendingBytes).append(input).toArray());
        Decoded result = codec.decodeAll(state, data, errors, last);
        setPendingBytes(data.copy(Math.min(result.consumed(), data.length), data.length), "pending buffer overflow");
        return result.text();
    }

    final void setPendingBytes(byte[] bytes, String complaint) {
        if (bytes.length > MAX_PENDING_BYTES) {
            throw failure(Exc.UnicodeDecodeError, PyBytes.of(bytes), complaint);
        }
        pendingBytes = bytes;
    }

    final void resetDecoder() {
        codec.shiftBack(state);
        pendingBytes = PyBytes.EMPTY.bytes();
    }

    final PyError failure(PyType type, Object input, String reason) {
        return Errors.withArgs(type, PyStr.of(codec.name), input, 0L, (long) Items.length(input), PyStr.of(reason));
    }

    /** Bytes as the little-endian integer that {@code getstate} returns. */
    static Object stateNumber(byte[] bytes) {
        return IntMethods.fromBytes(bytes, true, false);
    }

    static byte[] stateBytes(Object number, int size) {
        Object checked = Ints.unwrap(Coerce.instance(number, PyIntObject.TYPE, "setstate() argument"));
        return Buffers.bytes(Calls.method(checked, "to_bytes", (long) size, PyStr.of("little")));
    }
}
