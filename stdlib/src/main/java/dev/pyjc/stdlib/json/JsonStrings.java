package dev.pyjc.stdlib.json;

import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;

/** Writes strings as JSON. */
final class JsonStrings {
    /** The characters with a short escape, and the letter for each. */
    static final String ESCAPED = "\"\\\b\f\n\r\t/";

    static final String ESCAPE_LETTERS = "\"\\bfnrt/";

    private JsonStrings() {}

    static StrBuilder quote(PyStr text, boolean asciiOnly, StrBuilder out) {
        int length = text.length();
        int plain = 0;
        while (plain < length && isPlain(text.codePointAt(plain), asciiOnly)) {
            plain++;
        }
        out.append('"').append(plain == length ? text : text.substring(0, plain));
        for (int i = plain; i < length; i++) {
            int c = text.codePointAt(i);
            if (isPlain(c, asciiOnly)) {
                out.appendCodePoint(c);
            } else if (ESCAPED.indexOf(c) >= 0) {
                out.append('\\').append(ESCAPE_LETTERS.charAt(ESCAPED.indexOf(c)));
            } else if (c > Character.MAX_VALUE) {
                escape(Character.highSurrogate(c), out);
                escape(Character.lowSurrogate(c), out);
            } else {
                escape(c, out);
            }
        }
        return out.append('"');
    }

    private static boolean isPlain(int c, boolean asciiOnly) {
        return c >= ' ' && c != '"' && c != '\\' && (c <= '~' || !asciiOnly);
    }

    private static void escape(int unit, StrBuilder out) {
        out.append('\\').append('u');
        for (int shift = 12; shift >= 0; shift -= 4) {
            out.append(Character.forDigit(unit >> shift & 15, 16));
        }
    }
}
