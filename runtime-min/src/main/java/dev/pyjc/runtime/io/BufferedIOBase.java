package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;

/** The base of buffered byte streams, whose reads and writes transfer all that was asked for. */
final class BufferedIOBase {
    static final PyType TYPE = PyType.builtin("_io._BufferedIOBase", BufferedIOBase.class)
            .base(PyIOBase.TYPE)
            .subclassable();

    private BufferedIOBase() {}

    /** Gives up the raw stream and returns it. */
    @Method
    static Object detach(PyIOBase self) {
        throw Unsupported.error("detach");
    }

    /** Reads size bytes, or fewer at the end; a negative size reads everything. */
    @Method("size=-1, /")
    static Object read(PyIOBase self, int size) {
        throw Unsupported.error("read");
    }

    /** Reads at most size bytes, with at most one read of the raw stream. */
    @Method("size=-1, /")
    static Object read1(PyIOBase self, int size) {
        throw Unsupported.error("read1");
    }

    /** Writes all of a bytes-like object, and returns its length. */
    @Method
    static Object write(PyIOBase self, Buffer b) {
        throw Unsupported.error("write");
    }

    @Method
    static int readinto(PyIOBase self, Object buffer) {
        return fill(self, "read", Streams.target(buffer, "readinto"));
    }

    @Method
    static int readinto1(PyIOBase self, Object buffer) {
        return fill(self, "read1", Streams.target(buffer, "readinto1"));
    }

    private static int fill(Object stream, String method, Buffer target) {
        if (!(Calls.method(stream, method, (long) target.length) instanceof PyBytes result)) {
            throw Errors.typeError("read() should return bytes");
        }
        byte[] bytes = result.bytes();
        if (bytes.length > target.length) {
            throw Errors.valueError("read() returned too much data: " + target.length + " bytes requested, "
                    + bytes.length + " returned");
        }
        System.arraycopy(bytes, 0, target.array, target.offset, bytes.length);
        return bytes.length;
    }
}
