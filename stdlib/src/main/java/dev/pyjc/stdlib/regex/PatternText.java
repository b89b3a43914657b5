package dev.pyjc.stdlib.regex;

import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.text.PyStr;

/** A position in the text of a pattern, from which single tokens are read. */
class PatternText {
    static final int END = -1;

    /** Says that a pattern is wrong, deserves a warning, or uses something rare. */
    static final class Declined extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Declined() {
            super(null, null, false, false);
        }
    }

    private static final int MAX_COUNT = 100_000_000;

    final boolean isText;
    int position;
    private final int[] text;

    PatternText(Object source) {
        isText = source instanceof PyStr;
        if (source instanceof PyBytes bytes) {
            text = new int[bytes.length()];
            for (int i = 0; i < text.length; i++) {
                text[i] = bytes.byteAt(i) & 0xFF;
            }
        } else {
            text = ((PyStr) source).codePoints();
        }
    }

    static void require(boolean usual) {
        if (!usual) {
            throw new Declined();
        }
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    static boolean isLetter(int c) {
        return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
    }

    final int peek(int distance) {
        return position + distance < text.length ? text[position + distance] : END;
    }

    final int take() {
        require(position < text.length);
        return text[position++];
    }

    final boolean accept(char symbol) {
        if (position == text.length || text[position] != symbol) {
            return false;
        }
        position++;
        return true;
    }

    /** Moves past a symbol that no backslash precedes, and tells whether there was one. */
    final boolean skipPast(char symbol) {
        while (position < text.length) {
            int c = take();
            if (c == symbol) {
                return true;
            }
            if (c == '\\') {
                take();
            }
        }
        return false;
    }

    /** Reads a decimal number, if there is one. */
    final int count(int absent) {
        int value = isDigit(peek(0)) ? 0 : absent;
        while (isDigit(peek(0))) {
            require(value < MAX_COUNT);
            value = 10 * value + take() - '0';
        }
        return value;
    }

    /** Reads the name of a group, and the symbol after it. */
    final PyStr name(char closing) {
        int start = position;
        while (isLetter(peek(0)) || peek(0) == '_' || (position > start && isDigit(peek(0)))) {
            position++;
        }
        require(position > start && accept(closing));
        return PyStr.ofCodePoints(text, start, position - 1);
    }

    /** Returns the ASCII category that a letter stands for after a backslash, or -1. */
    static int categoryOf(int letter) {
        return "dDsSwW".indexOf(letter);
    }

    /** Reads the rest of an escape that stands for one character. */
    final int escaped(int letter) {
        int control = "abfnrtv".indexOf(letter);
        if (control >= 0) {
            return "\7\b\f\n\r\t\13".charAt(control);
        }
        if (letter == 'x' || (isText && (letter == 'u' || letter == 'U'))) {
            return hexadecimal(letter == 'x' ? 2 : letter == 'u' ? 4 : 8);
        }
        if (letter >= '0' && letter <= '3') {
            int value = letter - '0';
            for (int i = 0; i < 2 && peek(0) >= '0' && peek(0) <= '7'; i++) {
                value = 8 * value + take() - '0';
            }
            return value;
        }
        require(!isLetter(letter) && !isDigit(letter));
        return letter;
    }

    private int hexadecimal(int digits) {
        int value = 0;
        for (int i = 0; i < digits; i++) {
            int digit = peek(0) < 0x80 ? Character.digit(take(), 16) : -1;
            value = 16 * value + digit;
            require(digit >= 0 && value <= Character.MAX_CODE_POINT);
        }
        return value;
    }
}
