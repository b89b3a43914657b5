package dev.pyjc.stdlib.ctypes;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.ByteOrders;
import dev.pyjc.runtime.bytes.NativeItems;
import dev.pyjc.runtime.bytes.PyByteArray;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** Converts between Python values and the C scalars of a 64-bit machine, which {@code _type_} characters name. */
final class Scalars {
    static final String CODES = "cbBhHiIlLdfuzZqQP?gOv";

    private static final int EXTENDED_BIAS = 16383;
    private static final int EXTENDED_SPECIAL = 0x7FFF;

    private Scalars() {}

    static int size(char code) {
        return switch (code) {
            case 'u' -> CStrings.WIDE;
            case 'v' -> Short.BYTES;
            case 'g' -> 2 * Long.BYTES;
            case 'z', 'Z', 'O' -> Long.BYTES;
            default -> NativeItems.size(code);
        };
    }

    static boolean isSigned(char code) {
        return "bhilq".indexOf(code) >= 0;
    }

    static boolean isInteger(char code) {
        return "bBhHiIlLqQ".indexOf(code) >= 0;
    }

    static long bits(CType type, Place place) {
        return ordered(type, place.read(Math.min(type.size, Long.BYTES)));
    }

    /** Turns little-endian bits into those of the type's order, or back. */
    private static long ordered(CType type, long bits) {
        return type.bigEndian ? Long.reverseBytes(bits) >>> (Long.SIZE - type.size * Byte.SIZE) : bits;
    }

    static void putBits(CType type, Place place, long bits) {
        place.write(type.size, ordered(type, bits));
    }

    /** The low 64 bits of an integer: C drops the rest. */
    static long truncate(Object value) {
        return ((Number) Ints.unwrap(Convert.index(value))).longValue();
    }

    /** The Python int for the lowest bits of a word. */
    static Object integer(char code, long bits, int width) {
        int unused = Long.SIZE - width;
        return isSigned(code) ? (Object) (bits << unused >> unused) : ByteOrders.unsigned(bits << unused >>> unused);
    }

    static Object read(CType type, Place place) {
        long bits = bits(type, place);
        return switch (type.code) {
            case 'c' -> PyBytes.ofByte((byte) bits);
            case 'u' -> CStrings.read('u', place, 1);
            case '?', 'v' -> Boolean.valueOf(bits != 0);
            case 'f' -> Double.valueOf(Float.intBitsToFloat((int) bits));
            case 'd' -> Double.valueOf(Double.longBitsToDouble(bits));
            case 'g' -> Double.valueOf(readExtended(bits, place));
            case 'P' -> bits == 0 ? Py.NONE : ByteOrders.unsigned(bits);
            case 'z', 'Z' -> bits == 0 ? Py.NONE : CStrings.at(type.code == 'z' ? 'c' : 'u', bits);
            case 'O' -> object(bits);
            default -> integer(type.code, bits, type.size * Byte.SIZE);
        };
    }

    private static Object object(long address) {
        if (address == 0) {
            throw Errors.valueError("PyObject is NULL");
        }
        Block block = AddressSpace.current().find(address);
        if (block == null || block.payload == null) {
            throw Errors.valueError("the address is not that of a py_object; on pyjc, id() does not give addresses");
        }
        return block.payload;
    }

    static void write(CType type, Place place, Object value) {
        switch (type.code) {
            case 'c' -> putBits(type, place, narrowCharacter(value));
            case 'u' -> putBits(type, place, wideCharacter(value));
            case '?' -> putBits(type, place, Convert.truth(value) ? 1 : 0);
            case 'v' -> putBits(type, place, Convert.truth(value) ? -1 : 0);
            case 'f' -> putBits(type, place, Float.floatToRawIntBits((float) Convert.toDouble(value)));
            case 'd' -> putBits(type, place, Double.doubleToRawLongBits(Convert.toDouble(value)));
            case 'g' -> writeExtended(place, Convert.toDouble(value));
            case 'O' -> place.block().writePointer(place.offset(), Block.holding(value));
            case 'P', 'z', 'Z' -> writeAddress(type.code, place, value);
            default -> putBits(type, place, truncate(value));
        }
    }

    private static void writeAddress(char code, Place place, Object value) {
        if (value == Py.NONE || Ints.unwrap(value) != null) {
            place.block().writePointer(place.offset(), value == Py.NONE ? 0 : truncate(value));
        } else if (code == 'z' ? value instanceof PyBytes : code == 'Z' && value instanceof PyStr) {
            place.block().writePointer(place.offset(), CStrings.terminated(value));
        } else if (code == 'P') {
            throw Errors.typeError("'" + Types.name(value) + "' object cannot be interpreted as ctypes.c_void_p");
        } else {
            throw Errors.typeError((code == 'z' ? "bytes" : "unicode string")
                    + " or integer address expected instead of " + Types.name(value) + " instance");
        }
    }

    private static int narrowCharacter(Object value) {
        String expected = "one character bytes, bytearray, or an integer in range(256) expected, not ";
        if (value instanceof PyBytes || value instanceof PyByteArray) {
            Buffer bytes = Buffers.read(value);
            if (bytes.length != 1) {
                throw Errors.typeError(expected + Types.name(value) + " of length " + bytes.length);
            }
            return bytes.at(0);
        }
        Object number = Ints.unwrap(value);
        if (number instanceof Long small && small >= 0 && small < 256) {
            return small.intValue();
        }
        throw Errors.typeError(number != null ? "integer not in range(256)" : expected + Types.name(value));
    }

    private static int wideCharacter(Object value) {
        if (!(value instanceof PyStr text)) {
            throw Errors.typeError("a unicode character expected, not instance of " + Types.name(value));
        }
        if (text.length() != 1) {
            throw Errors.typeError("a unicode character expected, not a string of length " + text.length());
        }
        return text.codePointAt(0);
    }

    /** Reads the 80-bit format of x86: a whole significand, then the sign and exponent. */
    private static double readExtended(long significand, Place place) {
        long head = (short) place.plus(Long.BYTES).read(Short.BYTES);
        int exponent = (int) head & EXTENDED_SPECIAL;
        double special = significand << 1 == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        double magnitude = exponent == EXTENDED_SPECIAL
                ? special
                : Math.scalb((double) (significand >>> 1 | (significand & 1)), exponent - EXTENDED_BIAS - 62);
        return head < 0 ? -magnitude : magnitude;
    }

    private static void writeExtended(Place place, double value) {
        long significand = 0;
        int head = 0;
        if (!Double.isFinite(value)) {
            significand = Double.isNaN(value) ? 3L << 62 : Long.MIN_VALUE;
            head = EXTENDED_SPECIAL;
        } else if (value != 0) {
            int exponent = Math.getExponent(value);
            long scaled = (long) Math.scalb(Math.abs(value), 62 - exponent);
            int shift = Long.numberOfLeadingZeros(scaled);
            significand = scaled << shift;
            head = exponent + 1 - shift + EXTENDED_BIAS;
        }
        head |= Double.doubleToRawLongBits(value) < 0 ? 0x8000 : 0;
        place.write(Long.BYTES, significand);
        place.plus(Long.BYTES).write(Long.BYTES, head);
    }
}
