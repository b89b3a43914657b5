package dev.pyjc.stdlib.ctypes;

import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.ByteOrders;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;
import java.util.Arrays;

/** Runs of {@code char} (code 'c') and {@code wchar_t} (code 'u'), as bytes and str. */
final class CStrings {
    static final int WIDE = 4;

    private CStrings() {}

    static int unit(char code) {
        return code == 'c' ? 1 : WIDE;
    }

    static Object read(char code, Place place, int count) {
        if (code == 'c') {
            return PyBytes.of(place.get(count));
        }
        StrBuilder text = new StrBuilder();
        for (int i = 0; i < count; i++) {
            long character = place.plus(i * WIDE).read(WIDE);
            if (character > Character.MAX_CODE_POINT) {
                throw Errors.valueError(
                        "character U+" + Long.toHexString(character) + " is not in range [U+0000; U+10ffff]");
            }
            text.appendCodePoint((int) character);
        }
        return text.build();
    }

    /** The characters before the first NUL in so many bytes. */
    static Object readTerminated(char code, Place place, int size) {
        int unit = unit(code);
        int count = 0;
        while (count < size / unit && place.plus(count * unit).read(unit) != 0) {
            count++;
        }
        return read(code, place, count);
    }

    /** The NUL-terminated string at an address. */
    static Object at(char code, long address) {
        Place place = AddressSpace.resolve(address, 0);
        return readTerminated(code, place, place.room());
    }

    /** The memory of a bytes or str object, which is not to be changed. */
    static byte[] encode(Object value) {
        if (!(value instanceof PyStr text)) {
            return Buffers.bytes(value);
        }
        byte[] bytes = new byte[text.length() * WIDE];
        for (int i = 0; i < text.length(); i++) {
            ByteOrders.write(bytes, i * WIDE, WIDE, false, text.codePointAt(i));
        }
        return bytes;
    }

    /** A copy of a bytes or str object with a NUL at its end. */
    static Block terminated(Object value) {
        byte[] bytes = encode(value);
        return new Block(Arrays.copyOf(bytes, bytes.length + (value instanceof PyStr ? WIDE : 1)));
    }

    /** Stores encoded characters that are known to fit, and a NUL if there is room. */
    static void write(char code, Place place, int size, byte[] bytes) {
        place.put(Arrays.copyOf(bytes, Math.min(bytes.length + unit(code), size)));
    }
}
