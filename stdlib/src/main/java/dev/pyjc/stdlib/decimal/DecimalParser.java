package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.unicode.UnicodeData;
import java.math.BigInteger;
import java.util.Locale;

/** Reads the text of a decimal exactly. */
final class DecimalParser {
    private DecimalParser() {}

    /** Null if the text is no number. A lenient reading skips underscores, and white space at the ends. */
    static PyDecimal parse(PyStr text, boolean lenient) {
        PyDecimal plain = text.isNarrow() ? parse(text.narrow()) : null;
        return plain != null ? plain : parse(toAscii(text, lenient));
    }

    private static String toAscii(PyStr text, boolean lenient) {
        int from = 0;
        int to = text.length();
        while (lenient && from < to && UnicodeData.isSpace(text.codePointAt(from))) {
            from++;
        }
        while (lenient && from < to && UnicodeData.isSpace(text.codePointAt(to - 1))) {
            to--;
        }
        StringBuilder ascii = new StringBuilder();
        for (int i = from; i < to; i++) {
            int c = text.codePointAt(i);
            if (c > Byte.MAX_VALUE) {
                ascii.append(UnicodeData.isDecimal(c) ? (char) ('0' + UnicodeData.decimalValue(c)) : '?');
            } else if (c != '_' || !lenient) {
                ascii.append((char) c);
            }
        }
        return ascii.toString();
    }

    private static PyDecimal parse(String text) {
        boolean negative = text.startsWith("-");
        int start = negative || text.startsWith("+") ? 1 : 0;
        int point = -1;
        int end = start;
        long coefficient = 0;
        for (; end < text.length(); end++) {
            char c = text.charAt(end);
            if (isDigit(c)) {
                coefficient = coefficient * 10 + (c - '0');
            } else if (c == '.' && point < 0) {
                point = end;
            } else {
                break;
            }
        }
        int digits = end - start - (point < 0 ? 0 : 1);
        if (digits == 0) {
            return parseSpecial(negative, text.substring(start));
        }
        long exponent = end == text.length() ? 0 : parseExponent(text, end);
        if (exponent == Long.MIN_VALUE) {
            return null;
        }
        exponent -= point < 0 ? 0 : end - point - 1;
        if (digits <= Digits.SMALL) {
            return PyDecimal.of(negative, coefficient, exponent);
        }
        String all = text.substring(start, end).replace(".", "");
        return digits <= Limbs.MOST_DIGITS
                ? PyDecimal.of(negative, Limbs.parse(all), exponent)
                : PyDecimal.of(negative, Digits.parse(all, 0, digits), exponent);
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean allDigits(String text, int from) {
        for (int i = from; i < text.length(); i++) {
            if (!isDigit(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** {@code Long.MIN_VALUE} if the rest of the text is no exponent. */
    private static long parseExponent(String text, int marker) {
        boolean negative = text.startsWith("-", marker + 1);
        int start = marker + (negative || text.startsWith("+", marker + 1) ? 2 : 1);
        if ((text.charAt(marker) | ' ') != 'e' || start == text.length() || !allDigits(text, start)) {
            return Long.MIN_VALUE;
        }
        long magnitude = 0;
        for (int i = start; i < text.length(); i++) {
            magnitude = Math.min(magnitude, Operands.FARTHEST_EXPONENT / 10) * 10 + (text.charAt(i) - '0');
        }
        return negative ? -magnitude : magnitude;
    }

    private static PyDecimal parseSpecial(boolean negative, String text) {
        String word = text.toLowerCase(Locale.ROOT);
        if (word.equals("inf") || word.equals("infinity")) {
            return PyDecimal.infinity(negative);
        }
        int start = word.startsWith("s") ? 1 : 0;
        if (!word.startsWith("nan", start) || !allDigits(word, start + 3)) {
            return null;
        }
        BigInteger payload = Digits.parse(word, start + 3, word.length());
        return PyDecimal.of(start == 0 ? PyDecimal.QUIET : PyDecimal.SIGNALING, negative, payload, 0);
    }
}
