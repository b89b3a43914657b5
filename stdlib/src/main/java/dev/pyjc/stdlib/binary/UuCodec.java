package dev.pyjc.stdlib.binary;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.ByteBuilder;
import dev.pyjc.runtime.bytes.ByteOrders;
import java.util.Arrays;

/** The uuencode functions of {@code binascii}. A line is a count of bytes and then six bits per character. */
final class UuCodec {
    private static final int MAX_LINE_BYTES = 45;
    private static final int DIGIT_BITS = 6;
    private static final int DIGIT_MASK = 0x3F;

    private UuCodec() {}

    /** At most 45 bytes as one uuencoded line. */
    @Export(value = "data, /, *, backtick=False", name = "b2a_uu")
    static byte[] encode(Buffer data, boolean backtick) {
        if (data.length > MAX_LINE_BYTES) {
            throw BinasciiModule.error("At most 45 bytes at once");
        }
        ByteBuilder out = new ByteBuilder().append(digit(data.length, backtick));
        byte[] padded = Arrays.copyOf(data.toBytes(), data.length + 2);
        for (int i = 0; i < data.length; i += 3) {
            int group = (int) ByteOrders.read(padded, i, 3, true);
            for (int shift = 3 * DIGIT_BITS; shift >= 0; shift -= DIGIT_BITS) {
                out.append(digit(group >> shift & DIGIT_MASK, backtick));
            }
        }
        return out.append('\n').toArray();
    }

    /** The bytes of one uuencoded line. */
    @Export(name = "a2b_uu")
    static byte[] decode(Object data) {
        Buffer line = BinasciiModule.ascii(data);
        int length = ((line.length == 0 ? 0 : line.at(0)) - ' ') & DIGIT_MASK;
        ByteBuilder out = new ByteBuilder(length);
        int bits = 0;
        int count = 0;
        int position = 1;
        for (; out.length() < length; position++) {
            int c = position >= line.length || isLineEnd(line.at(position)) ? ' ' : line.at(position);
            if (c < ' ' || c > '`') {
                throw BinasciiModule.error("Illegal char");
            }
            bits = bits << DIGIT_BITS | ((c - ' ') & DIGIT_MASK);
            count += DIGIT_BITS;
            if (count >= Byte.SIZE) {
                count -= Byte.SIZE;
                out.append(bits >> count);
            }
        }
        for (; position < line.length; position++) {
            if (line.at(position) != ' ' && line.at(position) != '`' && !isLineEnd(line.at(position))) {
                throw BinasciiModule.error("Trailing garbage");
            }
        }
        return out.toArray();
    }

    private static int digit(int value, boolean backtick) {
        return value == 0 && backtick ? '`' : ' ' + value;
    }

    private static boolean isLineEnd(int c) {
        return c == '\n' || c == '\r';
    }
}
