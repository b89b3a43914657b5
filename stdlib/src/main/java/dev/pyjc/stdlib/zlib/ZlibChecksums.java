package dev.pyjc.stdlib.zlib;

import java.util.zip.Adler32;
import java.util.zip.CRC32;

/** Adler-32 and CRC-32 continued from any value, which the JDK's classes cannot do. */
final class ZlibChecksums {
    private static final int ADLER_MODULUS = 65521;
    /** The CRC-32 polynomial, with the lowest power in the highest bit. */
    private static final int POLYNOMIAL = 0xEDB88320;
    /** The polynomial x to the eighth, which shifts a CRC by one byte. */
    private static final int ONE_BYTE = 1 << 23;

    private ZlibChecksums() {}

    static int adler32(int start, byte[] data, int offset, int length) {
        Adler32 fresh = new Adler32();
        fresh.update(data, offset, length);
        long sum = fresh.getValue();
        long excess = (start & 0xFFFF) + ADLER_MODULUS - 1L;
        long low = ((sum & 0xFFFF) + excess) % ADLER_MODULUS;
        long high = ((sum >>> 16) + (start >>> 16) + excess * length) % ADLER_MODULUS;
        return (int) (high << 16 | low);
    }

    static int crc32(int start, byte[] data, int offset, int length) {
        CRC32 fresh = new CRC32();
        fresh.update(data, offset, length);
        int shifted = start;
        for (int rest = length, power = ONE_BYTE; rest != 0 && shifted != 0; rest >>>= 1) {
            if ((rest & 1) != 0) {
                shifted = multiply(shifted, power);
            }
            power = multiply(power, power);
        }
        return (int) fresh.getValue() ^ shifted;
    }

    private static int multiply(int left, int right) {
        int product = 0;
        for (int bits = left, term = right; bits != 0; bits <<= 1) {
            product ^= term & bits >> 31;
            term = term >>> 1 ^ (POLYNOMIAL & -(term & 1));
        }
        return product;
    }
}
