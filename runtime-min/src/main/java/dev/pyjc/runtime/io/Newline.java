package dev.pyjc.runtime.io;

import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;

/** The {@code newline} argument of a text stream. */
final class Newline {
    static final Newline UNIVERSAL = new Newline(null);
    static final Newline LINE_FEED = new Newline("\n");

    /** The argument itself; null for None. */
    final String text;

    private Newline(String text) {
        this.text = text;
    }

    /** Returns null if the value is not allowed. */
    static Newline of(String text) {
        if (text == null) {
            return UNIVERSAL;
        }
        boolean allowed = text.isEmpty() || text.equals("\n") || text.equals("\r") || text.equals("\r\n");
        return allowed ? new Newline(text) : null;
    }

    /** Whether any of the three line ends ends a line. */
    boolean isUniversal() {
        return text == null || text.isEmpty();
    }

    /** Whether line ends become line feeds when read. */
    boolean translatesInput() {
        return text == null;
    }

    /** What a line feed is written as, or null if it stays; {@code windows} decides for None. */
    String output(boolean windows) {
        if (text == null) {
            return windows ? "\r\n" : null;
        }
        return text.startsWith("\r") ? text : null;
    }

    /** The index just past the first line end in a range, or -1. */
    int endOfLine(PyStr content, int from, int to) {
        if (content.isNarrow() && (text == null || text.equals("\n"))) {
            int found = content.narrow().indexOf('\n', from);
            return found < 0 || found >= to ? -1 : found + 1;
        }
        for (int i = from; i < to; i++) {
            int character = content.codePointAt(i);
            if (character <= '\r') {
                int length = lengthAt(character, i + 1 < to ? content.codePointAt(i + 1) : -1);
                if (length > 0) {
                    return i + length;
                }
            }
        }
        return -1;
    }

    /** The length of the line end that starts with these two characters, or 0. */
    int lengthAt(int first, int second) {
        boolean isPair = first == '\r' && second == '\n';
        if (text == null) {
            return first == '\n' ? 1 : 0;
        } else if (text.isEmpty()) {
            return isPair ? 2 : first == '\n' || first == '\r' ? 1 : 0;
        } else if (text.length() == 2) {
            return isPair ? 2 : 0;
        }
        return first == text.charAt(0) ? 1 : 0;
    }

    static boolean contains(PyStr content, char wanted) {
        if (content.isNarrow()) {
            return content.narrow().indexOf(wanted) >= 0;
        }
        for (int i = 0; i < content.length(); i++) {
            if (content.codePointAt(i) == wanted) {
                return true;
            }
        }
        return false;
    }

    static PyStr replaceLineFeeds(PyStr content, String replacement) {
        if (content.isNarrow()) {
            return PyStr.ofNarrow(content.narrow().replace("\n", replacement));
        }
        return (PyStr)
                Calls.call(Attributes.get(PyStr.TYPE, "replace"), content, PyStr.of("\n"), PyStr.of(replacement));
    }
}
