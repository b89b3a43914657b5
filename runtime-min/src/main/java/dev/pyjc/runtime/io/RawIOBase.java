package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyByteArray;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** The base of unbuffered byte streams. */
final class RawIOBase {
    static final PyType TYPE = PyType.builtin("_io._RawIOBase", RawIOBase.class)
            .base(PyIOBase.TYPE)
            .subclassable();

    private RawIOBase() {}

    /** Reads at most size bytes with one call of readinto(), or everything if size is negative. */
    @Method("size=-1, /")
    static Object read(PyIOBase self, long size) {
        if (size < 0) {
            return Calls.method(self, "readall");
        }
        Object target = Calls.call(PyByteArray.TYPE, size);
        Object result = Calls.method(self, "readinto", target);
        if (result == Py.NONE) {
            return result;
        }
        long count = Convert.toLong(result);
        Buffer filled = Buffers.read(target);
        if (count < 0 || count > filled.length) {
            throw Errors.valueError("readinto returned " + count + " outside buffer size " + filled.length);
        }
        return PyBytes.of(Arrays.copyOfRange(filled.array, filled.offset, filled.offset + (int) count));
    }

    /** Reads to the end. */
    @Method
    static byte[] readall(PyIOBase self) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        while (true) {
            Object part = Streams.callRetrying(self, "read", (long) IoModule.DEFAULT_BUFFER_SIZE);
            if (part == Py.NONE) {
                return all.size() == 0 ? null : all.toByteArray();
            }
            if (!(part instanceof PyBytes bytes)) {
                throw Errors.typeError("read() should return bytes");
            }
            if (bytes.bytes().length == 0) {
                return all.toByteArray();
            }
            all.writeBytes(bytes.bytes());
        }
    }

    @Method("*args")
    static Object readinto(PyIOBase self, Object[] args) {
        throw Errors.withArgs(Exc.NotImplementedError);
    }

    @Method("*args")
    static Object write(PyIOBase self, Object[] args) {
        throw Errors.withArgs(Exc.NotImplementedError);
    }
}
