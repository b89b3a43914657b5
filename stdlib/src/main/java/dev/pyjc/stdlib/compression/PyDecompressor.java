package dev.pyjc.stdlib.compression;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;

/** The base of the decompressor types of zlib, bz2 and lzma, which list it in their {@code @Members}. */
public abstract class PyDecompressor extends PyObject {
    private final PushDecoder decoder;
    private final String endMessage;

    protected PyDecompressor(PyType type, PushDecoder decoder, String endMessage) {
        super(type);
        this.decoder = decoder;
        this.endMessage = endMessage;
    }

    /** The Python side. */
    public static final class Shared {
        private Shared() {}

        /** Decompress data, returning at most max_length bytes unless that is negative. Unused input is kept. */
        @Method("data, max_length=-1")
        public static byte[] decompress(PyDecompressor self, Buffer data, long limit) {
            synchronized (self) {
                if (self.decoder.isFinished()) {
                    throw Errors.of(Exc.EOFError, self.endMessage);
                }
                return self.decoder.decode(data, limit < 0 ? Long.MAX_VALUE : limit);
            }
        }

        /** True if the end-of-stream marker has been reached. */
        @Getter
        public static boolean eof(PyDecompressor self) {
            return self.decoder.isFinished();
        }

        /** True if more input is needed before more decompressed data can be produced. */
        @Getter
        public static boolean needs_input(PyDecompressor self) {
            return self.decoder.needsInput();
        }

        /** Data found after the end of the compressed stream. */
        @Getter
        public static byte[] unused_data(PyDecompressor self) {
            return self.decoder.isFinished() ? self.decoder.unusedInput() : new byte[0];
        }
    }
}
