package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.codec.Codecs;
import dev.pyjc.runtime.codec.SingleByte;
import dev.pyjc.runtime.codec.Utf8;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;

/** The encoding and error handler of a text stream, and its encoder. */
final class TextCodec {
    static final int UTF_8 = 0;
    private static final int OTHER = -1;

    final String encoding;
    final String errors;

    /** {@link #UTF_8}, the limit of a {@link SingleByte} codec, or {@link #OTHER}. */
    private final int kind;

    private final Object info;
    private Object encoder;

    TextCodec(String encoding, String errors) {
        this.encoding = encoding;
        this.errors = errors;
        this.kind = switch (encoding) {
            case "utf-8", "UTF-8", "utf8", "UTF8", "utf_8" -> UTF_8;
            case "ascii", "ASCII", "us-ascii" -> SingleByte.ASCII;
            case "latin-1", "latin1", "latin_1", "iso-8859-1", "ISO-8859-1" -> SingleByte.LATIN_1;
            default -> OTHER;
        };
        this.info = kind == OTHER ? Codecs.lookupText(encoding, null) : null;
    }

    /** Whether ASCII text is its own encoding, and the encoder has no state. */
    boolean isBuiltin() {
        return kind != OTHER;
    }

    TextDecoder newDecoder() {
        return isBuiltin() ? new BuiltinDecoder(kind, errors) : new CodecDecoder(create("incrementaldecoder"));
    }

    void createEncoder() {
        if (!isBuiltin()) {
            encoder = create("incrementalencoder");
        }
    }

    private Object create(String factory) {
        return Calls.method(info, factory, PyStr.of(errors));
    }

    byte[] encode(PyStr text) {
        if (isBuiltin()) {
            return kind == UTF_8 ? Utf8.encode(text, errors) : SingleByte.encode(text, kind, errors);
        }
        Object result = Calls.method(encoder, "encode", text);
        if (result instanceof PyBytes bytes) {
            return bytes.bytes();
        }
        throw Errors.typeError("encoder should return a bytes object, not '" + Types.name(result) + "'");
    }

    /** Prepares the encoder for a new position. Only at the start of the stream does it write a byte order mark. */
    void resetEncoder(boolean atStart) {
        if (encoder == null) {
            return;
        }
        if (atStart) {
            Calls.method(encoder, "reset");
        } else {
            Calls.method(encoder, "setstate", 0L);
        }
    }
}
