package dev.pyjc.runtime.text;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.jit.OutOfLine;
import java.util.Arrays;

/** Collects code points into a str. It stays narrow until a code point above U+FFFF arrives. */
public final class StrBuilder {
    private static final int BULK_COPY_FROM = 24;

    private StringBuilder chars;
    private int[] wide;
    private int wideLength;

    public StrBuilder() {
        this(32);
    }

    public StrBuilder(int capacity) {
        chars = new StringBuilder(capacity);
    }

    public int length() {
        return chars != null ? chars.length() : wideLength;
    }

    /** Drops everything from this position on. */
    public void setLength(int length) {
        if (chars != null) {
            chars.setLength(length);
        }
        wideLength = length;
    }

    boolean isNarrow() {
        return chars != null;
    }

    public int codePointAt(int index) {
        return chars != null ? chars.charAt(index) : wide[index];
    }

    @OutOfLine
    public StrBuilder append(PyStr text) {
        if (chars != null && text.isNarrow()) {
            chars.append(text.narrow());
            return this;
        }
        return append(text, 0, text.length());
    }

    @OutOfLine
    public StrBuilder append(PyStr text, int from, int to) {
        if (!text.isNarrow()) {
            return append(text.codePoints(), from, to);
        }
        String narrow = text.narrow();
        if (chars != null) {
            // StringBuilder copies a range one char at a time, but a whole String in bulk.
            if (to - from > BULK_COPY_FROM) {
                chars.append(narrow.substring(from, to));
            } else {
                chars.append(narrow, from, to);
            }
            return this;
        }
        for (int i = from; i < to; i++) {
            appendCodePoint(narrow.charAt(i));
        }
        return this;
    }

    @OutOfLine
    public StrBuilder append(int[] codePoints, int from, int to) {
        for (int i = from; i < to; i++) {
            appendCodePoint(codePoints[i]);
        }
        return this;
    }

    /** Appends Java text, where a surrogate pair is one code point. */
    @OutOfLine
    public StrBuilder append(String text) {
        if (chars != null && text.codePointCount(0, text.length()) == text.length()) {
            chars.append(text);
            return this;
        }
        return append(PyStr.of(text));
    }

    /** Appends a code point {@code count} times, which may be negative for none. */
    public StrBuilder repeat(int codePoint, int count) {
        if (count > Extents.MAX_LENGTH - length()) {
            throw Errors.memoryError();
        }
        for (int i = 0; i < count; i++) {
            appendCodePoint(codePoint);
        }
        return this;
    }

    @OutOfLine
    public StrBuilder append(char character) {
        return appendCodePoint(character);
    }

    /** Appends a number in decimal. */
    @OutOfLine
    public StrBuilder append(long number) {
        if (chars != null) {
            chars.append(number);
            return this;
        }
        return append(Long.toString(number));
    }

    @OutOfLine
    public StrBuilder appendCodePoint(int codePoint) {
        if (chars != null && codePoint <= Character.MAX_VALUE) {
            chars.append((char) codePoint);
            return this;
        }
        if (chars != null) {
            widen();
        } else if (wideLength == wide.length) {
            wide = Arrays.copyOf(wide, Math.multiplyExact(wideLength, 2));
        }
        wide[wideLength++] = codePoint;
        return this;
    }

    private void widen() {
        wideLength = chars.length();
        wide = new int[wideLength + wideLength / 2 + 16];
        for (int i = 0; i < wideLength; i++) {
            wide[i] = chars.charAt(i);
        }
        chars = null;
    }

    PyStr substring(int from, int to) {
        return chars != null ? PyStr.ofNarrow(chars.substring(from, to)) : PyStr.ofCodePoints(wide, from, to);
    }

    @OutOfLine
    public PyStr build() {
        return chars != null ? PyStr.ofNarrow(chars.toString()) : PyStr.ofCodePoints(wide, 0, wideLength);
    }
}
