package dev.pyjc.runtime.number;

import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.unicode.UnicodeData;
import java.nio.charset.StandardCharsets;

/** What the parsers of int, float and complex share: white space, digits of other scripts and underscores. */
final class NumberSyntax {
    private NumberSyntax() {}

    static boolean isDigit(char symbol) {
        return symbol >= '0' && symbol <= '9';
    }

    /** The text of a str or a bytes-like object, ready for a parser; null for any other object. */
    static String textOf(Object source) {
        if (source instanceof PyStr text) {
            return toAscii(text);
        }
        return Buffers.supports(source) ? new String(Buffers.bytes(source), StandardCharsets.ISO_8859_1) : null;
    }

    /** Turns every decimal digit and space into its ASCII form, and anything else beyond ASCII into "?". */
    static String toAscii(PyStr text) {
        int length = text.length();
        int ascii = 0;
        while (ascii < length && text.codePointAt(ascii) < 0x80) {
            ascii++;
        }
        if (ascii == length) {
            return text.toString();
        }
        StringBuilder out = new StringBuilder(length);
        for (int i = 0; i < length; i++) {
            int codePoint = text.codePointAt(i);
            if (codePoint < 0x80) {
                out.append((char) codePoint);
            } else if (UnicodeData.isSpace(codePoint)) {
                out.append(' ');
            } else {
                int digit = UnicodeData.decimalValue(codePoint);
                out.append(digit < 0 ? '?' : (char) ('0' + digit));
            }
        }
        return out.toString();
    }

    static String strip(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char symbol) {
        return symbol == ' ' || (symbol >= '\t' && symbol <= '\r');
    }

    /** Drops underscores; null when one of them does not stand between two decimal digits. */
    static String withoutUnderscores(String text) {
        for (int at = text.indexOf('_'); at >= 0; at = text.indexOf('_', at + 1)) {
            if (at == 0 || at == text.length() - 1 || !isDigit(text.charAt(at - 1)) || !isDigit(text.charAt(at + 1))) {
                return null;
            }
        }
        return text.replace("_", "");
    }
}
