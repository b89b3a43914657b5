package dev.pyjc.runtime.codec;

import dev.pyjc.runtime.bytes.ByteBuilder;
import dev.pyjc.runtime.bytes.ByteOrders;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.text.PyStr;
import java.util.Locale;

/** The {@code surrogatepass} error handler: a lone surrogate is coded as if it were an ordinary character. */
final class SurrogatePass {
    private static final int UTF_8_WIDTH = 3;

    private final int width;
    private final boolean bigEndian;

    private SurrogatePass(int width, boolean bigEndian) {
        this.width = width;
        this.bigEndian = bigEndian;
    }

    static Object handle(Object exception) {
        CodecFailure failure = new CodecFailure(exception);
        if (failure.translating) {
            throw CodecFailure.unsupported(exception);
        }
        SurrogatePass form = forEncoding(Attributes.get(exception, "encoding").toString());
        Object answer = form == null ? null : failure.text == null ? form.decode(failure) : form.encode(failure);
        if (answer == null) {
            throw Errors.raise(exception);
        }
        return answer;
    }

    private static SurrogatePass forEncoding(String encoding) {
        return switch (encoding.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "")) {
            case "utf8", "cp65001" -> new SurrogatePass(UTF_8_WIDTH, true);
            case "utf16", "utf16le" -> new SurrogatePass(2, false);
            case "utf16be" -> new SurrogatePass(2, true);
            case "utf32", "utf32le" -> new SurrogatePass(4, false);
            case "utf32be" -> new SurrogatePass(4, true);
            default -> null;
        };
    }

    private Object encode(CodecFailure failure) {
        ByteBuilder out = new ByteBuilder();
        for (int i = failure.start; i < failure.end; i++) {
            int c = failure.text.codePointAt(i);
            if (!Utf8.isSurrogate(c)) {
                return null;
            }
            if (width == UTF_8_WIDTH) {
                Utf8.append(out, c);
            } else {
                out.appendInteger(c, width, bigEndian);
            }
        }
        return failure.replaceWith(out.build());
    }

    private Object decode(CodecFailure failure) {
        if (failure.bytes.length - failure.start < width) {
            return null;
        }
        int c = (int) ByteOrders.read(failure.bytes, failure.start, width, bigEndian);
        if (width == UTF_8_WIDTH) {
            c = (c & 0xF0C0C0) == 0xE08080 ? (c >> 4 & 0xF000) | (c >> 2 & 0xFC0) | (c & 0x3F) : 0;
        }
        return Utf8.isSurrogate(c) ? PyTuple.of(PyStr.ofCodePoint(c), (long) failure.start + width) : null;
    }
}
