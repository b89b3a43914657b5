package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bind.Coerce;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.bytes.PyMemoryView;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.OpenFile;
import java.util.Arrays;

/** The raw stream beneath a buffer. It checks what a stream written in Python returns, and remembers the position. */
final class RawStream {
    private static final long UNKNOWN = -1;

    final Object object;

    /** The stream if it is exactly a {@code FileIO}, and otherwise null. */
    final PyFileIO file;

    private long position = UNKNOWN;

    RawStream(Object object) {
        this.object = object;
        this.file = object instanceof PyFileIO exact && exact.type() == PyFileIO.TYPE ? exact : null;
    }

    boolean isClosed() {
        return file != null ? file.closed() : Convert.truth(Attributes.get(object, "closed"));
    }

    /** Returns the count, or {@link OpenFile#WOULD_BLOCK}. */
    int read(byte[] target, int offset, int length) {
        return advance(file != null ? file.readBytes(target, offset, length) : readInPython(target, offset, length));
    }

    private int readInPython(byte[] target, int offset, int length) {
        Object view = PyMemoryView.over(Py.NONE, new Buffer(target, offset, length, false), "B", 1, null);
        Object result = Streams.callRetrying(object, "readinto", view);
        if (result != Py.NONE && !Convert.hasIndex(result)) {
            PyError error = Errors.of(Exc.OSError, "raw readinto() failed");
            error.value.cause =
                    Errors.typeError("'" + Types.name(result) + "' object cannot be interpreted as an integer").value;
            throw error;
        }
        return checkedCount(result, length, "readinto");
    }

    /** The result of the stream's {@code readall}: bytes, None, or null if it has no such method. */
    Object readAll() {
        position = UNKNOWN;
        if (file != null) {
            return Coerce.result(file.readall());
        }
        Object method = Attributes.find(object, "readall");
        return method == null ? null : requireBytes(Calls.call(method), "readall");
    }

    /** The result of the stream's {@code read()}: bytes or None. */
    Object readSome() {
        position = UNKNOWN;
        return requireBytes(Calls.method(object, "read"), "read");
    }

    private static Object requireBytes(Object result, String method) {
        if (result != Py.NONE && !(result instanceof PyBytes)) {
            throw Errors.typeError(method + "() should return bytes");
        }
        return result;
    }

    /** Returns the count, or {@link OpenFile#WOULD_BLOCK}. */
    int write(byte[] source, int offset, int length) {
        // A file that appends moves to its end.
        position = UNKNOWN;
        if (file != null) {
            return file.writeBytes(source, offset, length);
        }
        Object view = PyMemoryView.of(PyBytes.of(Arrays.copyOfRange(source, offset, offset + length)));
        return checkedCount(Streams.callRetrying(object, "write", view), length, "write");
    }

    private static int checkedCount(Object result, int length, String method) {
        if (result == Py.NONE) {
            return OpenFile.WOULD_BLOCK;
        }
        long count = Convert.toLong(result);
        if (count < 0 || count > length) {
            throw Errors.of(
                    Exc.OSError,
                    "raw " + method + "() returned invalid length " + count + " (should have been between 0 and "
                            + length + ")");
        }
        return (int) count;
    }

    private int advance(int count) {
        if (count > 0 && position != UNKNOWN) {
            position += count;
        }
        return count;
    }

    long seek(long offset, int whence) {
        return moved(file != null ? file.seekTo(offset, whence) : call("seek", offset, (long) whence));
    }

    long tell() {
        return moved(file != null ? file.tell() : call("tell"));
    }

    /** The position, without asking the stream if it is known. */
    long position() {
        return position == UNKNOWN ? tell() : position;
    }

    private long call(String method, Object... args) {
        return Convert.toLong(Calls.apply(Attributes.get(object, method), args));
    }

    private long moved(long reported) {
        if (reported < 0) {
            throw Errors.of(Exc.OSError, "Raw stream returned invalid position " + reported);
        }
        position = reported;
        return reported;
    }
}
