package dev.pyjc.runtime.bytes;

import dev.pyjc.runtime.text.Extents;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Collects bytes into an array or a bytes object. */
public final class ByteBuilder {
    private byte[] array;
    private int length;

    public ByteBuilder() {
        this(32);
    }

    public ByteBuilder(int capacity) {
        array = new byte[capacity];
    }

    public int length() {
        return length;
    }

    /** Drops everything from this position on. */
    public void truncate(int newLength) {
        length = newLength;
    }

    /** Appends the low eight bits of a value. */
    public ByteBuilder append(int value) {
        if (length == array.length) {
            grow(1);
        }
        array[length++] = (byte) value;
        return this;
    }

    public ByteBuilder append(byte[] bytes) {
        return append(bytes, 0, bytes.length);
    }

    public ByteBuilder append(Buffer bytes) {
        return append(bytes.array, bytes.offset, bytes.length);
    }

    public ByteBuilder append(byte[] bytes, int offset, int count) {
        if (count > array.length - length) {
            grow(count);
        }
        System.arraycopy(bytes, offset, array, length, count);
        length += count;
        return this;
    }

    /** Appends one byte per character. */
    public ByteBuilder appendAscii(String text) {
        return append(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    /** Appends the low {@code size} bytes of a value. */
    public ByteBuilder appendInteger(long value, int size, boolean bigEndian) {
        if (size > array.length - length) {
            grow(size);
        }
        ByteOrders.write(array, length, size, bigEndian, value);
        length += size;
        return this;
    }

    /** The contents; the builder must not be used afterwards. */
    public byte[] toArray() {
        return length == array.length ? array : Arrays.copyOf(array, length);
    }

    /** The contents; the builder must not be used afterwards. */
    public PyBytes build() {
        return PyBytes.of(toArray());
    }

    private void grow(int extra) {
        int needed = Extents.allocatable((long) length + extra);
        array = Arrays.copyOf(array, (int) Math.min(Extents.MAX_LENGTH, Math.max(needed, 2L * array.length)));
    }
}
