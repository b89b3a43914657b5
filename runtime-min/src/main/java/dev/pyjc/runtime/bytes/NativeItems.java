package dev.pyjc.runtime.bytes;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The scalar types of a 64-bit little-endian C compiler, named by their {@code struct} format characters. */
public final class NativeItems {
    private NativeItems() {}

    /** The size of an item, or 0 if the character names no scalar type. */
    public static int size(char code) {
        return switch (code) {
            case 'b', 'B', 'c', '?' -> 1;
            case 'h', 'H', 'e' -> 2;
            case 'i', 'I', 'f' -> 4;
            case 'l', 'L', 'q', 'Q', 'n', 'N', 'P', 'd' -> 8;
            default -> 0;
        };
    }

    /** The Python value of an item. */
    public static Object read(char code, byte[] array, int position) {
        return switch (code) {
            case 'B' -> Long.valueOf(array[position] & 0xFF);
            case 'b' -> Long.valueOf(array[position]);
            case 'c' -> PyBytes.ofByte(array[position]);
            case '?' -> Boolean.valueOf(array[position] != 0);
            case 'h' -> Long.valueOf(view(array).getShort(position));
            case 'H' -> Long.valueOf(view(array).getChar(position));
            case 'i' -> Long.valueOf(view(array).getInt(position));
            case 'I' -> Long.valueOf(Integer.toUnsignedLong(view(array).getInt(position)));
            case 'l', 'q', 'n' -> Long.valueOf(view(array).getLong(position));
            case 'e' -> Double.valueOf(NarrowFloats.fromHalf(view(array).getChar(position)));
            case 'f' -> Double.valueOf(NarrowFloats.fromSingle(view(array).getInt(position)));
            case 'd' -> Double.valueOf(view(array).getDouble(position));
            default -> ByteOrders.unsigned(view(array).getLong(position));
        };
    }

    /** Stores the bits of an item. */
    public static void write(byte[] array, int position, int size, long bits) {
        switch (size) {
            case 1 -> array[position] = (byte) bits;
            case 2 -> view(array).putShort(position, (short) bits);
            case 4 -> view(array).putInt(position, (int) bits);
            default -> view(array).putLong(position, bits);
        }
    }

    /** The JIT removes the wrapper, and unlike a VarHandle it costs nothing to set up. */
    private static ByteBuffer view(byte[] array) {
        return ByteBuffer.wrap(array).order(ByteOrder.LITTLE_ENDIAN);
    }
}
