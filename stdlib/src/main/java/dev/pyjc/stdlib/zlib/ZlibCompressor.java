package dev.pyjc.stdlib.zlib;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.stdlib.support.ByteSink;
import dev.pyjc.stdlib.support.Unpicklable;
import java.util.zip.Deflater;

/** Compresses a stream piece by piece. */
@Members({Unpicklable.class})
final class ZlibCompressor extends PyObject {
    static final PyType TYPE = PyType.builtin("zlib.Compress", ZlibCompressor.class);

    private static final int MAX_WINDOW = 1 << ZlibModule.MAX_WBITS;
    private static final int CHUNK = 16384;

    private final ZlibFraming framing;
    private final int level;
    private final int strategy;
    private final int windowSize;
    private final ByteSink output = new ByteSink();
    /** Ends with the input that a match may still refer to, which a copy takes as its dictionary. */
    private final ByteSink history = new ByteSink();

    /** Null once the stream has ended. */
    private Deflater deflater;

    private int checksum;
    private long size;

    private ZlibCompressor(ZlibFraming framing, int level, int strategy, int windowSize, byte[] dictionary) {
        super(TYPE);
        this.framing = framing;
        this.level = level;
        this.strategy = strategy;
        this.windowSize = windowSize;
        this.checksum = framing.initialChecksum();
        deflater = new Deflater(level, true);
        if (strategy == Deflater.FILTERED || strategy == Deflater.HUFFMAN_ONLY) {
            deflater.setStrategy(strategy);
            drain(Deflater.NO_FLUSH);
        }
        if (dictionary.length > 0) {
            int usable = Math.min(dictionary.length, windowSize);
            deflater.setDictionary(dictionary, dictionary.length - usable, usable);
            history.write(dictionary, dictionary.length - usable, usable);
        }
    }

    /** Returns a compressor with its header written, or null if an option is invalid. */
    static ZlibCompressor start(int level, int wbits, int strategy, byte[] dictionary) {
        ZlibFraming framing = ZlibFraming.of(wbits);
        int bits = ZlibFraming.windowBits(wbits);
        if (level < -1 || level > 9 || framing == ZlibFraming.DETECT || bits < (framing == ZlibFraming.ZLIB ? 8 : 9)) {
            return null;
        }
        if (framing == ZlibFraming.GZIP && dictionary.length > 0) {
            throw Errors.valueError("Invalid dictionary");
        }
        bits = Math.max(bits, 9);
        ZlibCompressor compressor = new ZlibCompressor(framing, level < 0 ? 6 : level, strategy, 1 << bits, dictionary);
        compressor.writeHeader(bits, dictionary);
        return compressor;
    }

    private void writeHeader(int bits, byte[] dictionary) {
        boolean fastest = level < 2 || strategy >= Deflater.HUFFMAN_ONLY;
        if (framing == ZlibFraming.GZIP) {
            output.writeLittleEndian(0x08_8B_1F, 8);
            output.write(level == 9 ? 2 : fastest ? 4 : 0);
            output.write(3); // Unix, as zlib writes it there
        } else if (framing == ZlibFraming.ZLIB) {
            int effort = fastest ? 0 : 2 + Integer.signum(level - 6);
            int header = (bits - 8) << 12 | ZlibModule.DEFLATED << 8 | effort << 6 | (dictionary.length > 0 ? 0x20 : 0);
            output.writeBigEndian(header + 31L - header % 31, 2);
            if (dictionary.length > 0) {
                output.writeBigEndian(ZlibChecksums.adler32(1, dictionary, 0, dictionary.length), 4);
            }
        }
    }

    private void drain(int mode) {
        int count;
        do {
            count = deflater.deflate(output.reserve(CHUNK), output.size(), CHUNK, mode);
            output.advance(count);
        } while (count == CHUNK || !deflater.needsInput());
    }

    private void requireOpen(String action) {
        if (deflater == null) {
            throw ZlibModule.error(-2, action, "inconsistent stream state");
        }
    }

    void write(Buffer data) {
        requireOpen("while compressing data");
        checksum = framing.checksum(checksum, data.array, data.offset, data.length);
        size += data.length;
        for (int done = 0; done < data.length; ) {
            // The JDK's window is always the largest. A full flush keeps matches within a smaller one.
            if (windowSize < MAX_WINDOW && history.size() == windowSize) {
                drain(Deflater.FULL_FLUSH);
                history.advance(-windowSize);
            }
            int part =
                    Math.min(data.length - done, windowSize < MAX_WINDOW ? windowSize - history.size() : data.length);
            deflater.setInput(data.array, data.offset + done, part);
            drain(Deflater.NO_FLUSH);
            done += part;
            int recent = Math.min(part, MAX_WINDOW);
            history.write(data.array, data.offset + done - recent, recent);
        }
        if (history.size() > 2 * MAX_WINDOW) {
            history.take(history.size() - MAX_WINDOW);
        }
    }

    /** Returns a bytes object containing compressed data. Some of the input may be kept for later calls. */
    @Method
    synchronized byte[] compress(Buffer data) {
        write(data);
        return output.takeAll();
    }

    /** Return a bytes object containing any remaining compressed data. Z_FINISH also ends the stream. */
    @Method("mode=4, /")
    synchronized byte[] flush(int mode) {
        if (mode == ZlibModule.Z_NO_FLUSH) {
            return new byte[0];
        }
        requireOpen("while flushing");
        if (mode < 0 || mode > ZlibModule.Z_BLOCK) {
            throw ZlibModule.error(-2, "while flushing", "inconsistent stream state");
        }
        if (mode == ZlibModule.Z_FINISH) {
            deflater.finish();
            while (!deflater.finished()) {
                drain(Deflater.NO_FLUSH);
            }
            deflater.end();
            deflater = null;
            framing.writeTrailer(checksum, size, output);
        } else if (mode == ZlibModule.Z_FULL_FLUSH) {
            drain(Deflater.FULL_FLUSH);
            history.advance(-history.size());
        } else {
            drain(Deflater.SYNC_FLUSH);
        }
        return output.takeAll();
    }

    /** Return a copy of the compression object. */
    @Method
    synchronized Object copy() {
        if (deflater == null) {
            throw Errors.valueError("Inconsistent stream state");
        }
        drain(Deflater.SYNC_FLUSH);
        ZlibCompressor copy = new ZlibCompressor(framing, level, strategy, windowSize, history.toBytes());
        copy.output.write(output.toBytes());
        copy.checksum = checksum;
        copy.size = size;
        return copy;
    }

    @Method
    Object __copy__() {
        return copy();
    }

    @Method
    Object __deepcopy__(Object memo) {
        return copy();
    }
}
