package dev.pyjc.stdlib.ssl;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.os.OpenFile;

/** Bytes in memory, which stand in for one direction of a socket. */
final class PyMemoryBio extends PyObject {
    static final PyType TYPE = PyType.builtin("_ssl.MemoryBIO", PyMemoryBio.class);

    private byte[] data = new byte[0];
    private int start;
    private int end;
    private boolean ended;

    private PyMemoryBio() {
        super(TYPE);
    }

    @Constructor("")
    static Object create(PyType cls) {
        return new PyMemoryBio();
    }

    /** As {@link OpenFile#tryRead}. */
    synchronized int take(byte[] target, int offset, int length) {
        int count = Math.min(length, pending());
        System.arraycopy(data, start, target, offset, count);
        start += count;
        return count == 0 && !ended ? OpenFile.WOULD_BLOCK : count;
    }

    synchronized int put(byte[] source, int offset, int length) {
        if (ended) {
            throw SslErrors.plain("cannot write() after write_eof()");
        }
        if (length > data.length - end) {
            long needed = (long) pending() + length;
            if (needed > Integer.MAX_VALUE / 2) {
                throw Errors.memoryError();
            }
            byte[] moved = 2 * needed > data.length ? new byte[(int) (2 * needed)] : data;
            System.arraycopy(data, start, moved, 0, pending());
            data = moved;
            end -= start;
            start = 0;
        }
        System.arraycopy(source, offset, data, end, length);
        end += length;
        return length;
    }

    /** Removes and returns at most size bytes, by default all. */
    @Method("size=-1, /")
    synchronized byte[] read(int size) {
        byte[] bytes = new byte[size < 0 ? pending() : Math.min(size, pending())];
        take(bytes, 0, bytes.length);
        return bytes;
    }

    /** Appends bytes, and returns their number. */
    @Method
    int write(Buffer bytes) {
        return put(bytes.array, bytes.offset, bytes.length);
    }

    /** Says that no more bytes will come. */
    @Method
    synchronized void write_eof() {
        ended = true;
    }

    /** The number of bytes that have not been read. */
    @Getter
    synchronized int pending() {
        return end - start;
    }

    /** Whether everything up to write_eof() has been read. */
    @Getter
    synchronized boolean eof() {
        return ended && start == end;
    }
}
