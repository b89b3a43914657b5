package dev.pyjc.runtime.text;

import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.unicode.UnicodeData;

/** Strings as literals, and the backslash escapes that other parts of the runtime write. */
public final class StrRepr {
    private StrRepr() {}

    /** What {@code repr} gives for a string. */
    public static PyStr repr(PyStr text) {
        if (text.isNarrow() && isPlain(text.narrow())) {
            return PyStr.ofNarrow("'" + text.narrow() + "'");
        }
        int length = text.length();
        char quote = Substrings.contains(text, '\'') && !Substrings.contains(text, '"') ? '"' : '\'';
        StrBuilder out = new StrBuilder(length + 2).append(quote);
        int copied = 0;
        for (int i = 0; i < length; i++) {
            int c = text.codePointAt(i);
            if (c == quote || c == '\\' || !UnicodeData.isPrintable(c)) {
                out.append(text, copied, i).append(escape(c));
                copied = i + 1;
            }
        }
        return out.append(text, copied, length).append(quote).build();
    }

    /** What the built-in {@code ascii} gives for any object. */
    public static PyStr ascii(Object value) {
        PyStr text = Convert.repr(value);
        if (text.isAscii()) {
            return text;
        }
        StrBuilder out = new StrBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            int c = text.codePointAt(i);
            if (c < 0x80) {
                out.appendCodePoint(c);
            } else {
                out.append(hexEscape(c));
            }
        }
        return out.build();
    }

    /** The usual escape of a character in a literal. */
    public static String escape(int c) {
        return switch (c) {
            case '\t' -> "\\t";
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\\' -> "\\\\";
            case '\'' -> "\\'";
            case '"' -> "\\\"";
            default -> hexEscape(c);
        };
    }

    /** The shortest of the three hexadecimal escapes that can hold a code point. */
    public static String hexEscape(int c) {
        String prefix = c < 0x100 ? "\\x00" : c < 0x10000 ? "\\u0000" : "\\U00000000";
        String digits = Integer.toHexString(c);
        return prefix.substring(0, prefix.length() - digits.length()).concat(digits);
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter < ' ' || letter > '~' || letter == '\'' || letter == '\\') {
                return false;
            }
        }
        return true;
    }
}
