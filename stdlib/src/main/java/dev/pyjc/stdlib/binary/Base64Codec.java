package dev.pyjc.stdlib.binary;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.ByteBuilder;
import dev.pyjc.runtime.text.Extents;
import java.util.Arrays;
import java.util.Base64;

/** The base64 functions of {@code binascii}. */
final class Base64Codec {
    private static final String ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    private static final byte[] VALUES = new byte[256];
    private static final int GROUP = 4;
    private static final int DIGIT_BITS = 6;

    static {
        Arrays.fill(VALUES, (byte) -1);
        for (int i = 0; i < ALPHABET.length(); i++) {
            VALUES[ALPHABET.charAt(i)] = (byte) i;
        }
    }

    private Base64Codec() {}

    /** The data as one line of base64. */
    @Export(value = "data, /, *, newline=True", name = "b2a_base64")
    static byte[] encode(Buffer data, boolean newline) {
        byte[] line = new byte[Extents.allocatable((data.length + 2L) / 3 * GROUP + (newline ? 1 : 0))];
        int length = Base64.getEncoder().encode(data.length == data.array.length ? data.array : data.toBytes(), line);
        if (newline) {
            line[length] = '\n';
        }
        return line;
    }

    /** The data that base64 stands for. Only strict_mode rejects characters outside the alphabet. */
    @Export(value = "data, /, *, strict_mode=False", name = "a2b_base64")
    static byte[] decode(Object data, boolean strict) {
        Buffer text = BinasciiModule.ascii(data);
        ByteBuilder out = new ByteBuilder(text.length / GROUP * 3);
        int bits = 0;
        int inGroup = 0;
        int pads = 0;
        for (int i = 0; i < text.length; i++) {
            int value = VALUES[text.at(i)];
            if (value >= 0) {
                reject(strict && pads > 0, "Discontinuous padding not allowed");
                pads = 0;
                bits = bits << DIGIT_BITS | value;
                if (inGroup > 0) {
                    out.append(bits >> (DIGIT_BITS - 2 * inGroup));
                }
                inGroup = (inGroup + 1) % GROUP;
            } else if (text.at(i) == '=') {
                reject(strict && inGroup == 0, i == 0 ? "Leading padding not allowed" : "Excess padding not allowed");
                pads++;
                if (inGroup >= 2 && inGroup + pads >= GROUP) {
                    reject(strict && i + 1 < text.length, "Excess data after padding");
                    return out.toArray();
                }
            } else {
                reject(strict, "Only base64 data is allowed");
            }
        }
        if (inGroup == 1) {
            throw BinasciiModule.error("Invalid base64-encoded string: number of data characters ("
                    + (out.length() / 3 * GROUP + 1) + ") cannot be 1 more than a multiple of 4");
        }
        reject(inGroup != 0, "Incorrect padding");
        return out.toArray();
    }

    private static void reject(boolean condition, String message) {
        if (condition) {
            throw BinasciiModule.error(message);
        }
    }
}
