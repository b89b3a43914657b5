package dev.pyjc.runtime.bytes;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.text.Extents;
import dev.pyjc.runtime.text.PyStr;

/** Bytes as pairs of hexadecimal digits. */
public final class HexText {
    private static final String DIGITS = "0123456789abcdef";

    private HexText() {}

    /** The digits, with a separator, unless null, between groups counted from the right, or if negative the left. */
    public static PyStr encode(Buffer bytes, Object sep, int groupSize) {
        int separator = sep == null ? 0 : separator(sep);
        long group = sep == null ? 0 : Math.abs((long) groupSize);
        long separators = group == 0 || bytes.length == 0 ? 0 : (bytes.length - 1) / group;
        byte[] text = new byte[Extents.allocatable(2L * bytes.length + separators)];
        int written = 0;
        for (int i = 0; i < bytes.length; i++) {
            if (separators > 0 && i > 0 && (groupSize > 0 ? bytes.length - i : i) % group == 0) {
                text[written++] = (byte) separator;
            }
            text[written++] = (byte) DIGITS.charAt(bytes.at(i) >> 4);
            text[written++] = (byte) DIGITS.charAt(bytes.at(i) & 0xF);
        }
        return Buffer.of(text).toLatin1();
    }

    /** The value of an ASCII hexadecimal digit, or -1. */
    public static int digit(int c) {
        return c < 0x80 ? Character.digit(c, 16) : -1;
    }

    static byte[] decode(PyStr text) {
        int length = text.length();
        ByteBuilder out = new ByteBuilder(length / 2);
        int position = 0;
        while (position < length) {
            if (BytesCase.isSpace(text.codePointAt(position))) {
                position++;
                continue;
            }
            int high = digitAt(text, position++);
            if (position == length) {
                throw Errors.valueError("fromhex() arg must contain an even number of hexadecimal digits");
            }
            out.append(high << 4 | digitAt(text, position++));
        }
        return out.toArray();
    }

    private static int digitAt(PyStr text, int position) {
        int value = digit(text.codePointAt(position));
        if (value < 0) {
            throw Errors.valueError("non-hexadecimal number found in fromhex() arg at position " + position);
        }
        return value;
    }

    private static int separator(Object sep) {
        if (Items.length(sep) != 1) {
            throw Errors.valueError("sep must be length 1.");
        }
        PyStr text = sep instanceof PyBytes bytes ? bytes.buffer().toLatin1() : sep instanceof PyStr str ? str : null;
        if (text == null) {
            throw Errors.typeError("sep must be str or bytes.");
        }
        if (text.isEmpty() || !text.isAscii()) {
            throw Errors.valueError("sep must be ASCII.");
        }
        return text.codePointAt(0);
    }
}
