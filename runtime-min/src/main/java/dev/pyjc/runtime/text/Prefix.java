package dev.pyjc.runtime.text;

/**
 * The first code points of a buffer that longer strings go on filling. This is what makes {@code s += x} linear where
 * no reference count tells that {@code s} is about to die.
 */
final class Prefix {
    final int length;
    final boolean narrow;
    private final StrBuilder buffer;
    private volatile PyStr flat;

    Prefix(StrBuilder buffer) {
        this.buffer = buffer;
        length = buffer.length();
        narrow = buffer.isNarrow();
    }

    /** Appends in place, or returns null if another string has already done so. */
    Prefix extend(PyStr suffix) {
        PyStr plain = suffix.isNarrow() ? PyStr.ofNarrow(suffix.narrow()) : suffix;
        int[] wide = suffix.isNarrow() ? null : suffix.codePoints();
        synchronized (buffer) {
            if (buffer.length() != length) {
                return null;
            }
            return new Prefix(wide == null ? buffer.append(plain) : buffer.append(wide, 0, wide.length));
        }
    }

    int codePointAt(int index) {
        PyStr known = flat;
        if (known != null) {
            return known.codePointAt(index);
        }
        synchronized (buffer) {
            return buffer.codePointAt(index);
        }
    }

    PyStr substring(int from, int to) {
        synchronized (buffer) {
            return buffer.substring(from, to);
        }
    }

    PyStr flatten() {
        if (flat == null) {
            flat = substring(0, length);
        }
        return flat;
    }
}
