package dev.pyjc.stdlib.codec;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.ByteBuilder;
import dev.pyjc.runtime.bytes.BytesConversions;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.codec.Decoded;
import dev.pyjc.runtime.codec.SingleByte;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrRepr;
import java.util.function.IntPredicate;

/** The functions of {@code _codecs} that write and read backslash escapes. */
final class EscapeCodecs {
    private EscapeCodecs() {}

    @Export(value = "data, errors=None, /", name = "escape_encode")
    static Object encodeBytes(PyBytes data, String errors) {
        String escaped = BytesConversions.escape(data.buffer(), true);
        return PyTuple.of(new ByteBuilder().appendAscii(escaped).build(), (long) data.length());
    }

    @Export(value = "data, errors=None, /", name = "escape_decode")
    static Object decodeBytes(Object data, String errors) {
        Buffer bytes = CodecsModule.bytesOrUtf8(data);
        Decoded result = new EscapeDecoder(bytes, errors, EscapeDecoder.Syntax.BYTES, true).decode();
        return PyTuple.of(PyBytes.of(Buffer.fromLatin1(result.text())), (long) bytes.length);
    }

    @Export(value = "str, errors=None, /", name = "unicode_escape_encode")
    static Object encodeText(PyStr text, String errors) {
        return escapeWhere(text, c -> c < ' ' || c > '~' || c == '\\');
    }

    @Export(value = "data, errors=None, final=True, /", name = "unicode_escape_decode")
    static Object decodeText(Object data, String errors, boolean last) {
        return new EscapeDecoder(CodecsModule.bytesOrUtf8(data), errors, EscapeDecoder.Syntax.TEXT, last)
                .decode()
                .toTuple();
    }

    @Export(value = "str, errors=None, /", name = "raw_unicode_escape_encode")
    static Object encodeRaw(PyStr text, String errors) {
        return escapeWhere(text, c -> c >= SingleByte.LATIN_1);
    }

    @Export(value = "data, errors=None, final=True, /", name = "raw_unicode_escape_decode")
    static Object decodeRaw(Object data, String errors, boolean last) {
        return new EscapeDecoder(CodecsModule.bytesOrUtf8(data), errors, EscapeDecoder.Syntax.RAW, last)
                .decode()
                .toTuple();
    }

    private static Object escapeWhere(PyStr text, IntPredicate needsEscape) {
        ByteBuilder out = new ByteBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            int c = text.codePointAt(i);
            if (needsEscape.test(c)) {
                out.appendAscii(StrRepr.escape(c));
            } else {
                out.append(c);
            }
        }
        return CodecsModule.encoded(out.toArray(), text);
    }
}
