package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.ops.Calls;

/** The methods of the buffered streams that write. */
final class BufferedWriting {
    private BufferedWriting() {}

    @Method
    static Object writable(PyBuffered self) {
        return Calls.method(self.raw().object, "writable");
    }

    /** Writes all of a bytes-like object, and returns its length. */
    @Method
    static int write(PyBuffered self, Buffer buffer) {
        self.writeBytes(buffer.array, buffer.offset, buffer.length);
        return buffer.length;
    }

    /** Hands what is buffered to the raw stream. */
    @Method
    static void flush(PyBuffered self) {
        self.flushAndRewind();
    }
}
