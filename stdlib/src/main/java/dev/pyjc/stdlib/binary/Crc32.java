package dev.pyjc.stdlib.binary;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.ByteOrders;
import java.util.zip.CRC32;

/** CRC-32 from any starting value, on the JDK's intrinsic, which can itself start only from zero. */
public final class Crc32 {
    private static final int POLYNOMIAL = 0xEDB88320;

    private Crc32() {}

    /** The checksum after {@code data}, given the one before. */
    public static long update(int previous, Buffer data) {
        CRC32 checksum = new CRC32();
        if (previous != 0) {
            checksum.update(prefixWithChecksum(previous));
        }
        checksum.update(data.array, data.offset, data.length);
        return checksum.getValue();
    }

    /** The four bytes that have a given checksum, found by running the register backwards. */
    private static byte[] prefixWithChecksum(int wanted) {
        int register = ~wanted;
        for (int bit = 0; bit < Integer.SIZE; bit++) {
            register = register < 0 ? (register ^ POLYNOMIAL) << 1 | 1 : register << 1;
        }
        byte[] prefix = new byte[Integer.BYTES];
        ByteOrders.write(prefix, 0, prefix.length, false, ~register);
        return prefix;
    }
}
