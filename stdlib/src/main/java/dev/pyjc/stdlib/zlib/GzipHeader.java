package dev.pyjc.stdlib.zlib;

import java.util.zip.DataFormatException;

/** Skips a gzip header that arrives a byte at a time. */
final class GzipHeader {
    private static final int FIXED_SIZE = 10;
    private static final int HAS_CRC = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;

    private int position;
    /** The flags of the optional parts still to come. */
    private int pending;

    private int extraSize;

    /** Takes the next byte, and tells whether it was the last. */
    boolean accept(int value) throws DataFormatException {
        int at = position++;
        if (at < FIXED_SIZE) {
            acceptFixed(at, value);
        } else if ((pending & HAS_EXTRA) != 0) {
            if (at < FIXED_SIZE + 2) {
                extraSize |= value << 8 * (at - FIXED_SIZE);
            }
            pending &= at == FIXED_SIZE + 1 + extraSize ? ~HAS_EXTRA : -1;
        } else if ((pending & (HAS_NAME | HAS_COMMENT)) != 0) {
            pending &= value == 0 ? ~Integer.lowestOneBit(pending & (HAS_NAME | HAS_COMMENT)) : -1;
        } else {
            // Only the two bytes of the CRC are left, and its flag counts them down.
            pending--;
        }
        return position >= FIXED_SIZE && pending == 0;
    }

    private void acceptFixed(int at, int value) throws DataFormatException {
        if (at == 2 && value != ZlibModule.DEFLATED) {
            throw new DataFormatException("unknown compression method");
        }
        if (at == 3) {
            if (value >= 32) {
                throw new DataFormatException("unknown header flags set");
            }
            pending = value & (HAS_CRC | HAS_EXTRA | HAS_NAME | HAS_COMMENT);
        }
    }
}
