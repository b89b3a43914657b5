package dev.pyjc.stdlib.bz2;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.stdlib.compression.PyCompressor;
import dev.pyjc.stdlib.compression.PyDecompressor;
import dev.pyjc.stdlib.compression.StreamDecoder;
import dev.pyjc.stdlib.support.ByteSink;
import dev.pyjc.stdlib.support.Unpicklable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/** Incremental bzip2 compression. */
@NativeModule("_bz2")
final class Bz2Module {
    private Bz2Module() {}

    @Init
    static void init(PyModule module) {
        module.add("BZ2Compressor", Compressor.TYPE);
        module.add("BZ2Decompressor", Decompressor.TYPE);
    }

    /** Create a compressor object for compressing data incrementally. */
    @Members({PyCompressor.Shared.class, Unpicklable.class})
    static final class Compressor extends PyCompressor {
        static final PyType TYPE = PyType.builtin("_bz2.BZ2Compressor", Compressor.class);

        private Compressor(OutputStream stream, ByteSink sink) {
            super(TYPE, stream, sink);
        }

        @Constructor("compresslevel=9, /")
        static Object create(PyType cls, int level) {
            if (level < 1 || level > 9) {
                throw Errors.valueError("compresslevel must be between 1 and 9");
            }
            try {
                ByteSink sink = new ByteSink();
                return new Compressor(new BZip2CompressorOutputStream(sink, level), sink);
            } catch (IOException e) {
                throw Errors.of(Exc.OSError, e.getMessage());
            }
        }
    }

    /** Create a decompressor object for decompressing data incrementally. */
    @Members({PyDecompressor.Shared.class, Unpicklable.class})
    static final class Decompressor extends PyDecompressor {
        static final PyType TYPE = PyType.builtin("_bz2.BZ2Decompressor", Decompressor.class);

        private Decompressor() {
            super(TYPE, new StreamDecoder(new Bzip2Format()), "End of stream already reached");
        }

        @Constructor
        static Object create(PyType cls) {
            return new Decompressor();
        }
    }

    private static final class Bzip2Format implements StreamDecoder.Format {
        @Override
        public InputStream open(InputStream compressed) throws IOException {
            // The library reads the whole signature before it looks at it; libbz2 stops at the first wrong byte.
            byte[] signature = {'B', 'Z', 'h'};
            for (byte expected : signature) {
                if (compressed.read() != expected) {
                    throw new IOException("not bzip2 data");
                }
            }
            PushbackInputStream whole = new PushbackInputStream(compressed, signature.length);
            whole.unread(signature);
            return new BZip2CompressorInputStream(whole, false);
        }

        /** The library decodes a byte at a time in any case, and does not tell where a block ends. */
        @Override
        public int safeCount(InputStream decoded, int unreadInput) {
            return 1;
        }

        @Override
        public PyError error(Throwable cause) {
            return Errors.of(Exc.OSError, "Invalid data stream");
        }
    }
}
