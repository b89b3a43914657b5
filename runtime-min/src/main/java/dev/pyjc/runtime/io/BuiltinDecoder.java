package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.codec.Decoded;
import dev.pyjc.runtime.codec.SingleByte;
import dev.pyjc.runtime.codec.Utf8;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** Decodes UTF-8, ASCII or Latin-1 with no codec object, so that nothing is imported. */
final class BuiltinDecoder extends TextDecoder {
    private final int kind;
    private final String errors;
    private byte[] pending = NO_BYTES;

    BuiltinDecoder(int kind, String errors) {
        this.kind = kind;
        this.errors = errors;
    }

    @Override
    PyStr decode(Object input, boolean last) {
        byte[] bytes = join(
                pending,
                input instanceof PyBytes exact
                        ? exact.bytes()
                        : Buffers.read(input).toBytes());
        Buffer view = new Buffer(bytes, 0, bytes.length, true);
        if (kind != TextCodec.UTF_8) {
            return SingleByte.decode(view, kind, errors);
        }
        Decoded decoded = Utf8.decode(view, errors, last);
        pending = Arrays.copyOfRange(bytes, decoded.consumed(), bytes.length);
        return decoded.text();
    }

    @Override
    State state() {
        return new State(pending, 0);
    }

    @Override
    void restore(State state) {
        pending = state.pending;
    }

    @Override
    void reset() {
        pending = NO_BYTES;
    }
}
