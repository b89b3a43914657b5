package dev.pyjc.runtime.bytes;

import dev.pyjc.runtime.collection.SliceRange;
import dev.pyjc.runtime.text.LinearSearch;
import dev.pyjc.runtime.text.PyStr;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A contiguous view of an object's bytes, for the length of one call. It needs no release. */
public final class Buffer {
    public static final Buffer EMPTY = of(new byte[0]);

    public final byte[] array;
    public final int offset;
    public final int length;
    public final boolean readOnly;

    public Buffer(byte[] array, int offset, int length, boolean readOnly) {
        this.array = array;
        this.offset = offset;
        this.length = length;
        this.readOnly = readOnly;
    }

    /** A read-only view of a whole array. */
    public static Buffer of(byte[] array) {
        return new Buffer(array, 0, array.length, true);
    }

    /** The bytes of text whose code points are all below 256. */
    public static byte[] fromLatin1(PyStr text) {
        return text.narrow().getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Repeats the {@code unit} bytes at an offset until they take up {@code total} bytes. */
    public static void fillWithCopies(byte[] array, int offset, int unit, int total) {
        for (long filled = unit; filled < total; filled *= 2) {
            System.arraycopy(array, offset, array, offset + (int) filled, (int) Math.min(filled, total - filled));
        }
    }

    /** The unsigned byte at an index. */
    public int at(int index) {
        return array[offset + index] & 0xFF;
    }

    /** A copy of the bytes. */
    public byte[] toBytes() {
        return copy(0, length);
    }

    /** A copy of a range. */
    public byte[] copy(int from, int to) {
        return Arrays.copyOfRange(array, offset + from, offset + to);
    }

    /** A copy of the items that a slice selects. */
    public byte[] select(SliceRange range, int itemSize) {
        if (range.step == 1) {
            return copy(range.start * itemSize, (range.start + range.count) * itemSize);
        }
        byte[] selected = new byte[range.count * itemSize];
        for (int i = 0; i < range.count; i++) {
            int position = offset + (range.start + i * range.step) * itemSize;
            for (int part = 0; part < itemSize; part++) {
                selected[i * itemSize + part] = array[position + part];
            }
        }
        return selected;
    }

    /** One character per byte. */
    public PyStr toLatin1() {
        return PyStr.ofNarrow(new String(array, offset, length, StandardCharsets.ISO_8859_1));
    }

    /** Orders by unsigned bytes, as {@code compareTo} would. */
    public int compareContents(Buffer other) {
        return Arrays.compareUnsigned(
                array, offset, offset + length, other.array, other.offset, other.offset + other.length);
    }

    /** The first index of a byte within a range, or -1. */
    public int indexOf(int value, int start, int end) {
        byte wanted = (byte) value;
        for (int i = offset + start, limit = offset + end; i < limit; i++) {
            if (array[i] == wanted) {
                return i - offset;
            }
        }
        return -1;
    }

    /** The lowest position of {@code needle} within a range, or -1. */
    public int find(Buffer needle, int start, int end) {
        if (end - start < needle.length) {
            return -1;
        }
        if (needle.length == 0) {
            return start;
        }
        if (LinearSearch.isWorthwhile(end - start, needle.length)) {
            return LinearSearch.find(this::at, start, end, needle::at, needle.length);
        }
        int limit = end - needle.length + 1;
        int position = indexOf(needle.at(0), start, limit);
        while (position >= 0 && !matchesAt(needle, position)) {
            position = indexOf(needle.at(0), position + 1, limit);
        }
        return position;
    }

    /** The highest position of {@code needle} within a range, or -1. */
    public int findLast(Buffer needle, int start, int end) {
        for (int position = end - needle.length; position >= start; position--) {
            if (matchesAt(needle, position)) {
                return position;
            }
        }
        return -1;
    }

    /** Whether {@code needle}, which must fit, lies at a position. */
    public boolean matchesAt(Buffer needle, int position) {
        for (int i = 0; i < needle.length; i++) {
            if (array[offset + position + i] != needle.array[needle.offset + i]) {
                return false;
            }
        }
        return true;
    }
}
