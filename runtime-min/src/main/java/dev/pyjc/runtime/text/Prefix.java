package dev.pyjc.runtime.text;

import dev.pyjc.runtime.system.Concurrency;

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
        // The suffix may be a prefix too, whose lock must not be taken inside this one.
        PyStr plain =
                suffix.isNarrow() ? suffix.flattened() : PyStr.ofCodePoints(suffix.codePoints(), 0, suffix.length());
        if (!Concurrency.active) {
            return append(plain);
        }
        synchronized (buffer) {
            return append(plain);
        }
    }

    private Prefix append(PyStr plain) {
        return buffer.length() == length ? new Prefix(buffer.append(plain)) : null;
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
