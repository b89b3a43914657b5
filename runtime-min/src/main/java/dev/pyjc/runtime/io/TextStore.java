package dev.pyjc.runtime.io;

import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** The characters of a {@code StringIO}: compact while each fits a Java char, and one int each after that. */
final class TextStore {
    private StringBuilder narrow = new StringBuilder();
    private int[] wide;
    private int wideLength;

    int length() {
        return wide == null ? narrow.length() : wideLength;
    }

    int codePointAt(int index) {
        return wide == null ? narrow.charAt(index) : wide[index];
    }

    /** The index of the next line feed, or -1. */
    int indexOfLineFeed(int from) {
        if (wide == null) {
            return narrow.indexOf("\n", from);
        }
        for (int i = from; i < wideLength; i++) {
            if (wide[i] == '\n') {
                return i;
            }
        }
        return -1;
    }

    PyStr slice(int from, int to) {
        return wide == null ? PyStr.ofNarrow(narrow.substring(from, to)) : PyStr.ofCodePoints(wide, from, to);
    }

    /** Cuts the text, or pads it with zeros. */
    void setLength(int length) {
        if (wide == null) {
            narrow.setLength(length);
            return;
        }
        if (length > wide.length) {
            wide = Arrays.copyOf(wide, Streams.arrayLength(length + length / 2L));
        }
        Arrays.fill(wide, Math.min(wideLength, length), length, 0);
        wideLength = length;
    }

    void overwrite(int position, PyStr text) {
        if (position > length()) {
            setLength(position);
        }
        if (wide == null && text.isNarrow()) {
            if (position == narrow.length()) {
                narrow.append(text.narrow());
            } else {
                narrow.replace(position, position + text.length(), text.narrow());
            }
            return;
        }
        if (wide == null) {
            wide = narrow.chars().toArray();
            wideLength = wide.length;
            narrow = null;
        }
        setLength(Math.max(wideLength, position + text.length()));
        for (int i = 0; i < text.length(); i++) {
            wide[position + i] = text.codePointAt(i);
        }
    }
}
