package dev.pyjc.runtime.code;

import dev.pyjc.runtime.jit.OutOfLine;

/** Reads numbers and text in the {@link TableFormat}. */
final class TableReader {
    /** An array, as this runs before the JVM has compiled {@code String.charAt}. */
    private final char[] text;

    int offset;

    TableReader(char[] text, int offset) {
        this.text = text;
        this.offset = offset;
    }

    int number() {
        char first = text[offset++];
        if (first != TableFormat.ESCAPE) {
            return first - 1;
        }
        offset += 2;
        return text[offset - 2] << 16 | text[offset - 1];
    }

    int signed() {
        int folded = number();
        return (folded >>> 1) ^ -(folded & 1);
    }

    long bits() {
        return (long) signed() << 32 | (number() & 0xFFFFFFFFL);
    }

    @OutOfLine
    String chars() {
        int length = number();
        offset += length;
        return new String(text, offset - length, length);
    }

    /** Tells whether the text that comes next looks like a name. Such strings are interned, as in CPython. */
    @OutOfLine
    boolean isAtName() {
        int start = offset;
        int length = number();
        int from = offset;
        offset = start;
        for (int at = from; at < from + length; at++) {
            char letter = text[at];
            boolean isLetter = (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') || letter == '_';
            if (!isLetter && (letter < '0' || letter > '9')) {
                return false;
            }
        }
        return true;
    }
}
