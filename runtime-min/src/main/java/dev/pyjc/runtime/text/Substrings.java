package dev.pyjc.runtime.text;

/** Finding one string in another. Ranges are in code points, and an end never exceeds the length. */
public final class Substrings {
    private Substrings() {}

    /** The lowest position of {@code needle} within a range of {@code text}, or -1. */
    public static int find(PyStr text, PyStr needle, int start, int end) {
        int size = needle.length();
        if (end - start < size) {
            return -1;
        }
        if (LinearSearch.isWorthwhile(end - start, size)) {
            return LinearSearch.find(text::codePointAt, start, end, needle::codePointAt, size);
        }
        // String cannot stop at an end, so it is used only where running on would at most double the work.
        if (text.isNarrow() && needle.isNarrow() && text.length() - end <= end - start) {
            String part = needle.narrow();
            int found = size == 1
                    ? text.narrow().indexOf(part.charAt(0), start)
                    : text.narrow().indexOf(part, start);
            return found <= end - size ? found : -1;
        }
        for (int i = start; i <= end - size; i++) {
            if (matchesAt(text, needle, i)) {
                return i;
            }
        }
        return -1;
    }

    /** The highest position of {@code needle} within a range of {@code text}, or -1. */
    public static int findLast(PyStr text, PyStr needle, int start, int end) {
        int size = needle.length();
        if (end - start < size) {
            return -1;
        }
        if (start == 0 && text.isNarrow() && needle.isNarrow()) {
            return text.narrow().lastIndexOf(needle.narrow(), end - size);
        }
        for (int i = end - size; i >= start; i--) {
            if (matchesAt(text, needle, i)) {
                return i;
            }
        }
        return -1;
    }

    /** How often {@code needle} occurs without overlap. */
    public static long count(PyStr text, PyStr needle, int start, int end) {
        int size = needle.length();
        if (size == 0) {
            return Math.max(0, end - (long) start + 1);
        }
        int count = 0;
        if (size == 1) {
            int wanted = needle.codePointAt(0);
            for (int i = start; i < end; i++) {
                count += text.codePointAt(i) == wanted ? 1 : 0;
            }
            return count;
        }
        for (int at = find(text, needle, start, end); at >= 0; at = find(text, needle, at + size, end)) {
            count++;
        }
        return count;
    }

    /** Whether {@code needle}, which must fit, lies at a position. */
    public static boolean matchesAt(PyStr text, PyStr needle, int position) {
        for (int i = 0, size = needle.length(); i < size; i++) {
            if (text.codePointAt(position + i) != needle.codePointAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Whether {@code text} holds a code point. */
    public static boolean contains(PyStr text, int codePoint) {
        for (int i = 0, length = text.length(); i < length; i++) {
            if (text.codePointAt(i) == codePoint) {
                return true;
            }
        }
        return false;
    }
}
