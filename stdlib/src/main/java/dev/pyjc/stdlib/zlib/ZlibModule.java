package dev.pyjc.stdlib.zlib;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.stdlib.compression.PyDecompressor;
import dev.pyjc.stdlib.support.Unpicklable;

/** Compression and decompression compatible with the zlib library. */
@NativeModule("zlib")
final class ZlibModule {
    static final PyType ERROR = Exc.define("zlib.error", Exc.Exception);

    @Constant
    static final int MAX_WBITS = 15;

    @Constant
    static final int DEFLATED = 8;

    @Constant
    static final int DEF_MEM_LEVEL = 8;

    @Constant
    static final int DEF_BUF_SIZE = 16384;

    @Constant
    static final int Z_NO_COMPRESSION = 0;

    @Constant
    static final int Z_BEST_SPEED = 1;

    @Constant
    static final int Z_BEST_COMPRESSION = 9;

    @Constant
    static final int Z_DEFAULT_COMPRESSION = -1;

    @Constant
    static final int Z_DEFAULT_STRATEGY = 0;

    @Constant
    static final int Z_FILTERED = 1;

    @Constant
    static final int Z_HUFFMAN_ONLY = 2;

    @Constant
    static final int Z_RLE = 3;

    @Constant
    static final int Z_FIXED = 4;

    @Constant
    static final int Z_NO_FLUSH = 0;

    @Constant
    static final int Z_PARTIAL_FLUSH = 1;

    @Constant
    static final int Z_SYNC_FLUSH = 2;

    @Constant
    static final int Z_FULL_FLUSH = 3;

    @Constant
    static final int Z_FINISH = 4;

    @Constant
    static final int Z_BLOCK = 5;

    @Constant
    static final int Z_TREES = 6;

    /** The oldest zlib that a JDK 17 ships with; the JDK does not tell which it has. */
    @Constant
    static final String ZLIB_VERSION = "1.2.11";

    @Constant
    static final String ZLIB_RUNTIME_VERSION = ZLIB_VERSION;

    private ZlibModule() {}

    @Init
    static void init(PyModule module) {
        module.add("error", ERROR);
        module.add("_ZlibDecompressor", Buffering.TYPE);
        module.add("__version__", PyStr.of("1.0"));
    }

    static PyError error(int code, String action, String reason) {
        return Errors.of(ERROR, "Error " + code + " " + action + ": " + reason);
    }

    /** Compute an Adler-32 checksum of data. */
    @Export("data, value=1, /")
    static long adler32(Buffer data, Object value) {
        int start = Convert.toBigInteger(value).intValue();
        return Integer.toUnsignedLong(ZlibChecksums.adler32(start, data.array, data.offset, data.length));
    }

    /** Compute a CRC-32 checksum of data. */
    @Export("data, value=0, /")
    static long crc32(Buffer data, Object value) {
        int start = Convert.toBigInteger(value).intValue();
        return Integer.toUnsignedLong(ZlibChecksums.crc32(start, data.array, data.offset, data.length));
    }

    /** Returns a bytes object containing compressed data. */
    @Export("data, /, level=-1, wbits=15")
    static byte[] compress(Buffer data, int level, int wbits) {
        ZlibCompressor compressor = ZlibCompressor.start(level, wbits, Z_DEFAULT_STRATEGY, new byte[0]);
        if (compressor == null) {
            throw Errors.of(ERROR, "Bad compression level");
        }
        compressor.write(data);
        return compressor.flush(Z_FINISH);
    }

    /** Returns a bytes object containing the uncompressed data. */
    @Export("data, /, wbits=15, bufsize=16384")
    static byte[] decompress(Buffer data, int wbits, long bufsize) {
        if (bufsize < 0) {
            throw Errors.valueError("bufsize must be non-negative");
        }
        if (ZlibFraming.windowBits(wbits) < 0) {
            throw error(-2, "while preparing to decompress data", "inconsistent stream state");
        }
        ZlibInflater inflater = new ZlibInflater(wbits, null);
        byte[] output = inflater.decode(data, Long.MAX_VALUE);
        if (!inflater.isFinished()) {
            throw error(-5, "while decompressing data", "incomplete or truncated stream");
        }
        return output;
    }

    /** Return a compressor object. */
    @Export("level=-1, method=8, wbits=15, memLevel=8, strategy=0, zdict=?")
    static Object compressobj(int level, int method, int wbits, int memLevel, int strategy, Object zdict) {
        byte[] dictionary = zdict == null ? new byte[0] : Buffers.bytes(zdict);
        boolean valid = method == DEFLATED && memLevel >= 1 && memLevel <= 9 && strategy >= 0 && strategy <= Z_FIXED;
        ZlibCompressor compressor = valid ? ZlibCompressor.start(level, wbits, strategy, dictionary) : null;
        if (compressor == null) {
            throw Errors.valueError("Invalid initialization option");
        }
        return compressor;
    }

    /** Return a decompressor object. */
    @Export("wbits=15, zdict=?")
    static Object decompressobj(int wbits, Object zdict) {
        return new ZlibDecompressor(wbits, dictionary(zdict));
    }

    private static byte[] dictionary(Object zdict) {
        if (zdict != null && !Buffers.supports(zdict)) {
            throw Errors.typeError("zdict argument must support the buffer protocol");
        }
        return zdict == null ? null : Buffers.read(zdict).toBytes();
    }

    /** Create a decompressor object for decompressing data incrementally. */
    @Members({PyDecompressor.Shared.class, Unpicklable.class})
    static final class Buffering extends PyDecompressor {
        static final PyType TYPE = PyType.builtin("zlib._ZlibDecompressor", Buffering.class);

        private Buffering(ZlibInflater inflater) {
            super(TYPE, inflater, "End of stream already reached");
        }

        @Constructor("wbits=15, zdict=?")
        static Object create(PyType cls, int wbits, Object zdict) {
            return new Buffering(new ZlibInflater(wbits, dictionary(zdict)));
        }
    }
}
