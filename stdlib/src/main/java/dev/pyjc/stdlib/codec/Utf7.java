package dev.pyjc.stdlib.codec;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.ByteBuilder;
import dev.pyjc.runtime.codec.Decoding;
import dev.pyjc.runtime.text.PyStr;

/** The UTF-7 codec of RFC 2152: ASCII, with other text as base64 of UTF-16 between a plus and a minus sign. */
final class Utf7 {
    private static final String BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    private static final int DIGIT_BITS = 6;
    private static final int DIGIT_MASK = 0x3F;

    private Utf7() {}

    @Export(value = "str, errors=None, /", name = "utf_7_encode")
    static Object encode(PyStr text, String errors) {
        ByteBuilder out = new ByteBuilder(text.length());
        int position = 0;
        while (position < text.length()) {
            int c = text.codePointAt(position);
            if (isDirect(c) || c == '+') {
                out.appendAscii(c == '+' ? "+-" : Character.toString(c));
                position++;
                continue;
            }
            int start = position;
            while (position < text.length() && !isDirect(text.codePointAt(position))) {
                position++;
            }
            appendShifted(out, text.substring(start, position).toString());
            int next = position < text.length() ? text.codePointAt(position) : '-';
            if (next == '-' || BASE64.indexOf(next) >= 0) {
                out.append('-');
            }
        }
        return CodecsModule.encoded(out.toArray(), text);
    }

    @Export(value = "data, errors=None, final=False, /", name = "utf_7_decode")
    static Object decode(Buffer data, String errors, boolean last) {
        Decoding run = new Decoding(data, errors);
        while (run.remaining() > 0) {
            int c = run.peek(0);
            if (c >= 0x80) {
                run.fail("utf7", "unexpected special character", 1);
            } else if (c != '+') {
                run.emit(c, 1);
            } else if (run.remaining() > 1 && run.peek(1) == '-') {
                run.emit('+', 2);
            } else if (run.remaining() > 1 && BASE64.indexOf(run.peek(1)) < 0) {
                run.fail("utf7", "ill-formed sequence", 2);
            } else if (!decodeShifted(run, last)) {
                break;
            }
        }
        return run.result().toTuple();
    }

    private static boolean isDirect(int c) {
        return (c >= ' ' && c < '~' && c != '+' && c != '\\') || c == '\t' || c == '\n' || c == '\r';
    }

    private static void appendShifted(ByteBuilder out, String units) {
        out.append('+');
        int bits = 0;
        int count = 0;
        for (int i = 0; i < units.length(); i++) {
            bits = bits << Character.SIZE | units.charAt(i);
            for (count += Character.SIZE; count >= DIGIT_BITS; count -= DIGIT_BITS) {
                out.append(BASE64.charAt(bits >> (count - DIGIT_BITS) & DIGIT_MASK));
            }
        }
        if (count > 0) {
            out.append(BASE64.charAt(bits << (DIGIT_BITS - count) & DIGIT_MASK));
        }
    }

    /** Decodes from a plus sign to the end of its base64, unless more of that may follow in the next part. */
    private static boolean decodeShifted(Decoding run, boolean last) {
        StringBuilder units = new StringBuilder();
        int bits = 0;
        int count = 0;
        int size = 1;
        for (; size < run.remaining() && BASE64.indexOf(run.peek(size)) >= 0; size++) {
            bits = bits << DIGIT_BITS | BASE64.indexOf(run.peek(size));
            count += DIGIT_BITS;
            if (count >= Character.SIZE) {
                count -= Character.SIZE;
                units.append((char) (bits >> count));
                bits &= (1 << count) - 1;
            }
        }
        boolean open = size == run.remaining();
        if (open && !last) {
            return false;
        }
        boolean unpaired = !units.isEmpty() && Character.isHighSurrogate(units.charAt(units.length() - 1));
        boolean clean = count < DIGIT_BITS && bits == 0 && !(open && unpaired);
        boolean keepUnpaired = clean && !open && run.peek(size) < 0x80 && run.peek(size) != '+';
        run.out.append(units.substring(0, units.length() - (unpaired && !keepUnpaired ? 1 : 0)));
        if (clean) {
            run.position += !open && run.peek(size) == '-' ? size + 1 : size;
        } else if (open) {
            run.fail("utf7", "unterminated shift sequence", size);
        } else {
            run.fail(
                    "utf7",
                    (count >= DIGIT_BITS ? "partial character" : "non-zero padding bits") + " in shift sequence",
                    size + 1);
        }
        return true;
    }
}
