package dev.pyjc.stdlib.zlib;

import dev.pyjc.stdlib.support.ByteSink;

/** What surrounds the deflate data, as the {@code wbits} argument selects it. */
enum ZlibFraming {
    RAW(0),
    ZLIB(4),
    GZIP(8),
    /** Either zlib or gzip, for decompression. */
    DETECT(0);

    final int trailerSize;

    ZlibFraming(int trailerSize) {
        this.trailerSize = trailerSize;
    }

    static ZlibFraming of(int wbits) {
        if (wbits < 0) {
            return RAW;
        }
        return wbits < 16 ? ZLIB : wbits < 32 ? GZIP : DETECT;
    }

    /** Returns the base-two logarithm of the window size: 0 if the header is to give it, -1 if it is invalid. */
    static int windowBits(int wbits) {
        int bits = wbits < 0 ? -wbits : wbits < 48 ? wbits & 15 : -1;
        return bits == 0 || (bits >= 8 && bits <= 15) ? bits : -1;
    }

    int initialChecksum() {
        return this == ZLIB ? 1 : 0;
    }

    int checksum(int start, byte[] data, int offset, int length) {
        if (this == RAW) {
            return 0;
        }
        return this == ZLIB
                ? ZlibChecksums.adler32(start, data, offset, length)
                : ZlibChecksums.crc32(start, data, offset, length);
    }

    void writeTrailer(int checksum, long size, ByteSink out) {
        if (this == ZLIB) {
            out.writeBigEndian(checksum, 4);
        } else if (this == GZIP) {
            out.writeLittleEndian(checksum, 4);
            out.writeLittleEndian(size, 4);
        }
    }
}
