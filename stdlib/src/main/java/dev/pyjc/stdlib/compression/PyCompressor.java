package dev.pyjc.stdlib.compression;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.stdlib.support.ByteSink;
import java.io.IOException;
import java.io.OutputStream;

/** The base of the compressor types of bz2 and lzma, which write through a library's output stream. */
public abstract class PyCompressor extends PyObject {
    private final ByteSink sink;
    private OutputStream stream;

    /** The stream writes to the sink, and ends the compressed data when it is closed. */
    protected PyCompressor(PyType type, OutputStream stream, ByteSink sink) {
        super(type);
        this.stream = stream;
        this.sink = sink;
    }

    /** The Python side. */
    public static final class Shared {
        private Shared() {}

        /** Provide data to the compressor object, and return a chunk of compressed data if possible. */
        @Method
        public static byte[] compress(PyCompressor self, Buffer data) {
            synchronized (self) {
                if (self.stream == null) {
                    throw Errors.valueError("Compressor has been flushed");
                }
                try {
                    self.stream.write(data.array, data.offset, data.length);
                } catch (IOException e) {
                    throw Errors.of(Exc.OSError, e.getMessage());
                }
                return self.sink.takeAll();
            }
        }

        /** Finish the compression process, and return the compressed data left in internal buffers. */
        @Method
        public static byte[] flush(PyCompressor self) {
            synchronized (self) {
                if (self.stream == null) {
                    throw Errors.valueError("Repeated call to flush()");
                }
                try {
                    self.stream.close();
                } catch (IOException e) {
                    throw Errors.of(Exc.OSError, e.getMessage());
                } finally {
                    self.stream = null;
                }
                return self.sink.takeAll();
            }
        }
    }
}
