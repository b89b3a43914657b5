package dev.pyjc.stdlib.binary;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.ByteOrders;
import dev.pyjc.runtime.bytes.ByteString;
import dev.pyjc.runtime.bytes.NarrowFloats;
import dev.pyjc.runtime.bytes.NativeItems;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.number.PyComplex;
import dev.pyjc.runtime.ops.Convert;
import java.util.Arrays;

/** One format character of a structure, with its repeat count and its place. */
final class StructField {
    private static final int MAX_PASCAL_LENGTH = 255;

    private final char code;
    private final boolean isNative;
    private final boolean bigEndian;
    private final long valueCount;
    private final long itemSize;
    private final long offset;
    private final long end;

    /** Places a field after {@code previousEnd}; {@code mode} is the format's first character, or 0. */
    StructField(char code, long count, char mode, long previousEnd) {
        this.code = code;
        isNative = mode == 0 || mode == '@';
        bigEndian = mode == '>' || mode == '!';
        int unit = unitSize();
        int alignment = !isNative ? 1 : code == 'F' || code == 'D' ? unit / 2 : unit;
        boolean string = code == 's' || code == 'p';
        valueCount = code == 'x' ? 0 : string ? 1 : count;
        itemSize = string ? count : unit;
        offset = Math.addExact(previousEnd, Math.floorMod(-previousEnd, alignment));
        end = Math.addExact(offset, Math.multiplyExact(count, unit));
    }

    long end() {
        return end;
    }

    long valueCount() {
        return valueCount;
    }

    /** Where a value starts within the structure. */
    int position(int index) {
        return (int) (offset + index * itemSize);
    }

    Object read(byte[] array, int position) {
        int size = (int) itemSize;
        return switch (code) {
            case 's' -> PyBytes.of(Arrays.copyOfRange(array, position, position + size));
            case 'p' -> size == 0 ? PyBytes.EMPTY : readPascal(array, position, size);
            case 'c' -> PyBytes.ofByte(array[position]);
            case '?' -> Boolean.valueOf(array[position] != 0);
            case 'e', 'f', 'd' -> Double.valueOf(readFloat(array, position, size));
            case 'F', 'D' ->
                new PyComplex(readFloat(array, position, size / 2), readFloat(array, position + size / 2, size / 2));
            case 'b', 'h', 'i', 'l', 'q', 'n' -> Long.valueOf(ByteOrders.readSigned(array, position, size, bigEndian));
            default -> ByteOrders.unsigned(ByteOrders.read(array, position, size, bigEndian));
        };
    }

    /** Writes a value over zeros. */
    void write(byte[] array, int position, Object value) {
        int size = (int) itemSize;
        switch (code) {
            case 's' -> writeString(array, position, size, value);
            case 'p' -> {
                int length = writeString(array, position + 1, size - 1, value);
                if (size > 0) {
                    array[position] = (byte) Math.min(length, MAX_PASCAL_LENGTH);
                }
            }
            case 'c' -> {
                if (!(value instanceof PyBytes bytes) || bytes.length() != 1) {
                    throw StructFormat.error("char format requires a bytes object of length 1");
                }
                array[position] = bytes.bytes()[0];
            }
            case '?' -> array[position] = (byte) (Convert.truth(value) ? 1 : 0);
            case 'e', 'f', 'd' -> writeFloat(array, position, size, real(value));
            case 'F', 'D' -> {
                PyComplex number = complex(value);
                writeFloat(array, position, size / 2, number.real);
                writeFloat(array, position + size / 2, size / 2, number.imag);
            }
            default -> ByteOrders.write(array, position, size, bigEndian, integer(value, size));
        }
    }

    private int unitSize() {
        int size =
                switch (code) {
                    case 'x', 's', 'p' -> 1;
                    case 'F' -> 2 * Float.BYTES;
                    case 'D' -> 2 * Double.BYTES;
                    case 'l', 'L' -> isNative ? Long.BYTES : Integer.BYTES;
                    case 'n', 'N', 'P' -> isNative ? Long.BYTES : 0;
                    default -> NativeItems.size(code);
                };
        if (size == 0) {
            throw StructFormat.error("bad char in struct format");
        }
        return size;
    }

    private static PyBytes readPascal(byte[] array, int position, int size) {
        int length = Math.min(array[position] & 0xFF, size - 1);
        return PyBytes.of(Arrays.copyOfRange(array, position + 1, position + 1 + length));
    }

    private int writeString(byte[] array, int position, int room, Object value) {
        if (!(value instanceof ByteString bytes)) {
            throw StructFormat.error("argument for '" + code + "' must be a bytes object");
        }
        Buffer contents = bytes.buffer();
        int length = Math.min(contents.length, room);
        if (length > 0) {
            System.arraycopy(contents.array, contents.offset, array, position, length);
        }
        return length;
    }

    private double readFloat(byte[] array, int position, int size) {
        long bits = ByteOrders.read(array, position, size, bigEndian);
        return switch (size) {
            case Double.BYTES -> Double.longBitsToDouble(bits);
            case Float.BYTES -> NarrowFloats.fromSingle((int) bits);
            default -> NarrowFloats.fromHalf((int) bits);
        };
    }

    private void writeFloat(byte[] array, int position, int size, double value) {
        if (size == Float.BYTES && !isNative && Double.isFinite(value) && Float.isInfinite((float) value)) {
            throw Errors.overflowError("float too large to pack with f format");
        }
        long bits =
                switch (size) {
                    case Double.BYTES -> Double.doubleToRawLongBits(value);
                    case Float.BYTES -> NarrowFloats.toSingle(value);
                    default -> NarrowFloats.toHalf(value);
                };
        ByteOrders.write(array, position, size, bigEndian, bits);
    }

    private static double real(Object value) {
        try {
            return Convert.toDouble(value);
        } catch (PyError error) {
            throw error.matches(Exc.Exception) ? StructFormat.error("required argument is not a float") : error;
        }
    }

    private static PyComplex complex(Object value) {
        try {
            return PyComplex.from(value);
        } catch (PyError error) {
            throw error.matches(Exc.Exception) ? StructFormat.error("required argument is not a complex") : error;
        }
    }

    private long integer(Object value, int size) {
        if (!(value instanceof Long) && !Convert.hasIndex(value)) {
            throw StructFormat.error("required argument is not an integer");
        }
        Object number = value instanceof Long ? value : Convert.index(value);
        boolean signed = code >= 'a';
        if (ByteOrders.fits(number, size, signed) || (code == 'P' && number instanceof Long)) {
            return ((Number) number).longValue();
        }
        if (code == 'P') {
            throw StructFormat.error("int too large to convert");
        }
        long highest = -1L >>> (Long.SIZE - Byte.SIZE * size + (signed ? 1 : 0));
        throw StructFormat.error("'" + code + "' format requires " + (signed ? -highest - 1 : 0) + " <= number <= "
                + Long.toUnsignedString(highest));
    }
}
