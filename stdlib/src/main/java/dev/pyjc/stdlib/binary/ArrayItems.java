package dev.pyjc.stdlib.binary;

import dev.pyjc.runtime.bytes.ByteOrders;
import dev.pyjc.runtime.bytes.NarrowFloats;
import dev.pyjc.runtime.bytes.NativeItems;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** The item types of {@code array.array}, and the checks on the values stored as them. */
final class ArrayItems {
    static final String TYPE_CODES = "bBuwhHiIlLqQfd";

    private ArrayItems() {}

    /** The type code that an argument names; {@code what} describes the argument for an error. */
    static int parseCode(Object argument, String what) {
        if (argument instanceof PyStr text && text.length() == 1) {
            return text.codePointAt(0);
        }
        String given = argument instanceof PyStr text ? "a string of length " + text.length() : Types.name(argument);
        throw Errors.typeError(what + " must be a unicode character, not " + given);
    }

    static boolean isText(char code) {
        return code == 'u' || code == 'w';
    }

    static int size(char code) {
        return isText(code) ? Integer.BYTES : NativeItems.size(code);
    }

    static Object read(char code, byte[] array, int position) {
        return isText(code) ? PyStr.ofCodePoint(codePoint(array, position)) : NativeItems.read(code, array, position);
    }

    static int codePoint(byte[] array, int position) {
        int c = (int) ByteOrders.read(array, position, Integer.BYTES, false);
        if (!Character.isValidCodePoint(c)) {
            throw Errors.valueError("character U+" + Integer.toHexString(c) + " is not in range [U+0000; U+10ffff]");
        }
        return c;
    }

    /** The bits to store for a value. */
    static long bits(char code, int size, Object value) {
        return switch (code) {
            case 'd' -> Double.doubleToRawLongBits(Convert.toDouble(value));
            case 'f' -> NarrowFloats.toSingle(Convert.toDouble(value));
            case 'u', 'w' -> parseCode(value, "array item");
            default -> {
                Object number = value instanceof Long ? value : Convert.index(value);
                if (!ByteOrders.fits(number, size, code >= 'a')) {
                    throw Errors.overflowError(rangeMessage(code, number));
                }
                yield ((Number) number).longValue();
            }
        };
    }

    private static String rangeMessage(char code, Object number) {
        boolean negative = ((Number) number).doubleValue() < 0;
        String limit = negative ? " is less than minimum" : " is greater than maximum";
        if (negative && (code == 'I' || code == 'L' || code == 'Q')) {
            return code == 'Q'
                    ? "can't convert negative int to unsigned"
                    : "can't convert negative value to unsigned int";
        }
        if (code == 'q' || code == 'Q') {
            return "int too big to convert";
        }
        if (!(number instanceof Long)) {
            return "Python int too large to convert to C " + (code == 'I' || code == 'L' ? "unsigned long" : "long");
        }
        return switch (code) {
            case 'b' -> "signed char" + limit;
            case 'B' -> "unsigned byte integer" + limit;
            case 'h' -> "signed short integer" + limit;
            case 'H' -> "unsigned short" + limit;
            case 'i' -> "signed integer" + limit;
            default -> "unsigned int" + limit;
        };
    }
}
