package dev.pyjc.runtime.codec;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.Extents;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;
import java.util.Arrays;

/**
 * One run of a decoder: its input, its position, its output, and the protocol for calling an error handler. A handler may
 * move the position and even replace the input, so a decoder reads both from here after every {@link #fail}.
 */
public final class Decoding {
    private static final int REPLACEMENT_CHARACTER = 0xFFFD;

    /** The text decoded so far. */
    public final StrBuilder out = new StrBuilder();

    /** The index of the next byte to decode. */
    public int position;

    private final String errors;
    private byte[] array;
    private int offset;
    private int length;
    private Object exception;

    /** Starts a run; null for {@code errors} means strict. */
    public Decoding(Buffer input, String errors) {
        this.errors = errors == null ? "strict" : errors;
        read(input);
    }

    public int length() {
        return length;
    }

    public int remaining() {
        return length - position;
    }

    /** The unsigned byte at an index of the input. */
    public int at(int index) {
        return array[offset + index] & 0xFF;
    }

    /** The unsigned byte at a distance from the position. */
    public int peek(int distance) {
        return at(position + distance);
    }

    /** Outputs a character and steps over the bytes it came from. */
    public void emit(int codePoint, int size) {
        out.appendCodePoint(codePoint);
        position += size;
    }

    public Decoded result() {
        return new Decoded(out.build(), position);
    }

    /** Hands the {@code size} bytes at the position to the error handler, outputs its replacement and moves on. */
    public void fail(String encoding, String reason, int size) {
        if (errors.equals("ignore")) {
            position += size;
        } else if (errors.equals("replace")) {
            emit(REPLACEMENT_CHARACTER, size);
        } else if (errors.equals("surrogateescape") && size == 1 && peek(0) >= 0x80) {
            emit(0xDC00 + peek(0), 1);
        } else {
            callHandler(encoding, reason, position + size);
        }
    }

    private void callHandler(String encoding, String reason, int end) {
        if (exception == null) {
            Object input = PyBytes.of(Arrays.copyOfRange(array, offset, offset + length));
            Object[] args = {PyStr.of(encoding), input, (long) position, (long) end, PyStr.of(reason)};
            exception = Calls.apply(Exc.UnicodeDecodeError, args);
        } else {
            CodecFailure.update(exception, position, end, reason);
        }
        Object result = CodecRegistry.current().handle(errors, exception);
        if (!(result instanceof PyTuple pair && pair.size() == 2 && pair.get(0) instanceof PyStr replacement)) {
            throw Errors.typeError("decoding error handler must return (str, int) tuple");
        }
        long resume = Extents.subscript(pair.get(1));
        read(Buffers.read(CodecFailure.bytesOf(exception)));
        position = CodecFailure.resumePosition(resume, length);
        out.append(replacement);
    }

    private void read(Buffer input) {
        array = input.array;
        offset = input.offset;
        length = input.length;
    }
}
