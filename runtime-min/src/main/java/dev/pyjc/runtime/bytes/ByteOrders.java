package dev.pyjc.runtime.bytes;

import java.math.BigInteger;
import java.nio.ByteBuffer;

/** Integers of one to eight bytes, in either byte order. Native order is little-endian on every host. */
public final class ByteOrders {
    private ByteOrders() {}

    /** An unsigned integer; one of eight bytes may come out negative. */
    public static long read(byte[] array, int position, int size, boolean bigEndian) {
        long value = 0;
        for (int i = 0; i < size; i++) {
            value = value << Byte.SIZE | (array[position + (bigEndian ? i : size - 1 - i)] & 0xFF);
        }
        return value;
    }

    /** A two's-complement integer. */
    public static long readSigned(byte[] array, int position, int size, boolean bigEndian) {
        int unused = Long.SIZE - Byte.SIZE * size;
        return read(array, position, size, bigEndian) << unused >> unused;
    }

    /** Stores the low {@code size} bytes of a value. */
    public static void write(byte[] array, int position, int size, boolean bigEndian, long value) {
        for (int i = 0; i < size; i++) {
            array[position + (bigEndian ? size - 1 - i : i)] = (byte) (value >> (Byte.SIZE * i));
        }
    }

    /** An unsigned integer of 1, 2, 4 or 8 bytes from little-endian memory, in one access that another process cannot split. */
    public static long read(ByteBuffer memory, int position, int size) {
        return switch (size) {
            case Byte.BYTES -> Byte.toUnsignedLong(memory.get(position));
            case Short.BYTES -> memory.getChar(position);
            case Integer.BYTES -> Integer.toUnsignedLong(memory.getInt(position));
            default -> memory.getLong(position);
        };
    }

    /** Stores what {@link #read(ByteBuffer, int, int)} reads. */
    public static void write(ByteBuffer memory, int position, int size, long value) {
        switch (size) {
            case Byte.BYTES -> memory.put(position, (byte) value);
            case Short.BYTES -> memory.putShort(position, (short) value);
            case Integer.BYTES -> memory.putInt(position, (int) value);
            default -> memory.putLong(position, value);
        }
    }

    /** The Python int for 64 unsigned bits. */
    public static Object unsigned(long bits) {
        return bits >= 0
                ? (Object) bits
                : BigInteger.valueOf(bits & Long.MAX_VALUE).setBit(Long.SIZE - 1);
    }

    /** Whether a {@code Long} or {@code BigInteger} can be stored in {@code size} bytes. */
    public static boolean fits(Object number, int size, boolean signed) {
        int bits = Byte.SIZE * size;
        if (number instanceof Long small) {
            long excess = signed ? small >> (bits - 1) : small >> (bits - 1) >> 1;
            return excess == 0 || (signed && excess == -1);
        }
        BigInteger big = (BigInteger) number;
        return !signed && big.signum() > 0 && big.bitLength() <= bits;
    }
}
