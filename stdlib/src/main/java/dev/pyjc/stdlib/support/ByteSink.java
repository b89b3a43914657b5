package dev.pyjc.stdlib.support;

import dev.pyjc.runtime.error.Errors;
import java.io.OutputStream;
import java.util.Arrays;

/** A growing byte array that a producer may fill in place. Unlike the JDK's stream, it takes no lock. */
public final class ByteSink extends OutputStream {
    private static final int MAX_SIZE = Integer.MAX_VALUE - 16;

    private byte[] array = new byte[64];
    private int size;

    public int size() {
        return size;
    }

    /** Makes room for more bytes, and returns the array. They go at {@link #size}, and count after {@link #advance}. */
    public byte[] reserve(int count) {
        if (count > array.length - size) {
            if (count > MAX_SIZE - size) {
                throw Errors.memoryError();
            }
            array = Arrays.copyOf(array, (int) Math.min(MAX_SIZE, Math.max(2L * array.length, (long) size + count)));
        }
        return array;
    }

    /** Counts bytes that were written in place, or for a negative count drops the last ones. */
    public void advance(int count) {
        size += count;
    }

    @Override
    public void write(int value) {
        reserve(1)[size++] = (byte) value;
    }

    @Override
    public void write(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        System.arraycopy(bytes, offset, reserve(length), size, length);
        size += length;
    }

    public void writeLittleEndian(long value, int width) {
        for (int i = 0; i < width; i++) {
            write((int) (value >>> 8 * i));
        }
    }

    public void writeBigEndian(long value, int width) {
        for (int i = width - 1; i >= 0; i--) {
            write((int) (value >>> 8 * i));
        }
    }

    public byte[] toBytes() {
        return Arrays.copyOf(array, size);
    }

    /** Removes and returns the first bytes, up to a limit. */
    public byte[] take(long limit) {
        int count = (int) Math.min(size, limit);
        byte[] taken = Arrays.copyOf(array, count);
        size -= count;
        System.arraycopy(array, count, array, 0, size);
        return taken;
    }

    public byte[] takeAll() {
        return take(size);
    }
}
