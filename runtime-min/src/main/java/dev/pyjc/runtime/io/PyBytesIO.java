package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.Exports;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.bytes.PyMemoryView;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.os.OpenFile;
import java.util.Arrays;

/** A buffered stream of bytes in memory. */
public final class PyBytesIO extends PyIOBase {
    public static final PyType TYPE = PyType.builtin("_io.BytesIO", PyBytesIO.class)
            .base(BufferedIOBase.TYPE)
            .subclassable();

    // Null once the stream is closed.
    private byte[] data = new byte[0];

    // Whether the array also belongs to a bytes object, and so must be copied before a change.
    private boolean shared;

    private int length;
    private long position;

    // Null unless views from getbuffer() may be in use.
    private Exports exports;

    private PyBytesIO(PyType type) {
        super(type);
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        return new PyBytesIO(cls);
    }

    @Method("initial_bytes=b''")
    void __init__(Object initial) {
        byte[] content = initial == Py.NONE ? new byte[0] : Buffers.bytes(initial);
        synchronized (this) {
            requireNoViews();
            data = content;
            shared = true;
            length = content.length;
            position = 0;
        }
    }

    private void requireOpen() {
        if (data == null) {
            throw Streams.closed();
        }
    }

    private void requireNoViews() {
        if (exports != null) {
            if (!exports.allowResize()) {
                throw Errors.of(Exc.BufferError, "Existing exports of data: object cannot be re-sized");
            }
            exports = null;
        }
    }

    /** Returns the whole content. */
    @Method
    synchronized byte[] getvalue() {
        requireOpen();
        return slice(0, length);
    }

    private byte[] slice(int from, int to) {
        if (from == 0 && to == data.length && exports == null) {
            shared = true;
            return data;
        }
        return Arrays.copyOfRange(data, from, to);
    }

    /** Returns a writable view of the content. While it is in use, the stream cannot be written, resized or closed. */
    @Method
    synchronized Object getbuffer() {
        requireOpen();
        if (exports == null) {
            own(length);
            exports = new Exports();
        }
        return PyMemoryView.over(this, new Buffer(data, 0, length, false), "B", 1, exports);
    }

    // Makes the array private and at least this long.
    private void own(int needed) {
        if (needed > data.length) {
            data = Arrays.copyOf(data, (int) Math.max(needed, Math.min(Integer.MAX_VALUE - 8, 2L * data.length)));
        } else if (shared) {
            data = data.clone();
        }
        shared = false;
    }

    private int available(long wanted) {
        requireOpen();
        long left = Math.max(0, length - position);
        return (int) (wanted < 0 ? left : Math.min(wanted, left));
    }

    private byte[] take(int count) {
        if (count == 0) {
            return TextDecoder.NO_BYTES;
        }
        position += count;
        return slice((int) position - count, (int) position);
    }

    /** Reads at most size bytes; a negative size or None reads everything. */
    @Method("size=-1, /")
    byte[] read(Object size) {
        long wanted = Streams.size(size);
        synchronized (this) {
            return take(available(wanted));
        }
    }

    /** The same as read(). */
    @Method("size=-1, /")
    byte[] read1(Object size) {
        return read(size);
    }

    /** Reads into a writable bytes-like object, and returns the count. */
    @Method
    int readinto(Object buffer) {
        Buffer target = Streams.target(buffer, "readinto");
        synchronized (this) {
            int count = available(target.length);
            System.arraycopy(data, (int) Math.min(position, length), target.array, target.offset, count);
            position += count;
            return count;
        }
    }

    /** Reads up to the next line feed, or at most size bytes. */
    @Method("size=-1, /")
    byte[] readline(Object size) {
        return takeLine(Streams.size(size));
    }

    private synchronized byte[] takeLine(long limit) {
        int most = available(limit);
        int start = (int) position;
        int count = 0;
        while (count < most && data[start + count] != '\n') {
            count++;
        }
        return take(Math.min(count + 1, most));
    }

    /** Returns a list of lines, and stops once their total size reaches a positive hint. */
    @Method("size=None, /")
    Object readlines(Object size) {
        if (size != Py.NONE && Ints.unwrap(size) == null) {
            throw Errors.typeError("integer argument expected, got '" + Types.name(size) + "'");
        }
        long hint = Streams.size(size);
        PyList lines = new PyList();
        long total = 0;
        while (hint <= 0 || total < hint) {
            byte[] line = takeLine(-1);
            if (line.length == 0) {
                break;
            }
            lines.append(PyBytes.of(line));
            total += line.length;
        }
        return lines;
    }

    @Method
    Object __iter__() {
        return this;
    }

    @Method
    byte[] __next__() {
        byte[] line = takeLine(-1);
        if (line.length == 0) {
            throw Errors.withArgs(Exc.StopIteration);
        }
        return line;
    }

    /** Writes a bytes-like object at the position, and returns its length. */
    @Method
    public synchronized int write(Buffer b) {
        requireOpen();
        requireNoViews();
        if (b.length == 0) {
            return 0;
        }
        if (position > Long.MAX_VALUE - b.length) {
            throw Errors.overflowError("new buffer size too large");
        }
        int end = Streams.arrayLength(position + b.length);
        own(end);
        if (position > length) {
            Arrays.fill(data, length, (int) position, (byte) 0);
        }
        System.arraycopy(b.array, b.offset, data, (int) position, b.length);
        position = end;
        length = Math.max(length, end);
        return b.length;
    }

    /** Writes each item of an iterable, and adds no line ends. */
    @Method
    void writelines(Object lines) {
        requireOpen();
        Object iterator = Iteration.iter(lines);
        for (Object line = Iteration.next(iterator); line != null; line = Iteration.next(iterator)) {
            write(Buffers.read(line));
        }
    }

    /** Returns the position. */
    @Method
    synchronized long tell() {
        requireOpen();
        return position;
    }

    /** Moves to a position, counted from the start (whence 0), the current position (1) or the end (2). */
    @Method("pos, whence=0, /")
    synchronized long seek(long pos, int whence) {
        requireOpen();
        if (whence < OpenFile.SEEK_SET || whence > OpenFile.SEEK_END) {
            throw Errors.valueError("invalid whence (" + whence + ", should be 0, 1 or 2)");
        }
        if (pos < 0 && whence == OpenFile.SEEK_SET) {
            throw Errors.valueError("negative seek value " + pos);
        }
        long base = whence == OpenFile.SEEK_SET ? 0 : whence == OpenFile.SEEK_END ? length : position;
        if (pos > Long.MAX_VALUE - base) {
            throw Errors.overflowError("new position too large");
        }
        position = Math.max(0, base + pos);
        return position;
    }

    /** Cuts the content at a size, by default the position. */
    @Method("size=None, /")
    long truncate(Object size) {
        long wanted = size == Py.NONE ? tell() : Streams.size(size);
        synchronized (this) {
            requireOpen();
            requireNoViews();
            if (wanted < 0) {
                throw Errors.valueError("negative size value " + wanted);
            }
            length = (int) Math.min(length, wanted);
            return wanted;
        }
    }

    /** Closes the stream and frees its content. */
    @Method
    synchronized void close() {
        requireNoViews();
        data = null;
    }

    /** Whether the stream is closed. */
    @Getter
    boolean closed() {
        return data == null;
    }

    @Method
    void flush() {
        requireOpen();
    }

    @Method
    boolean readable() {
        requireOpen();
        return true;
    }

    @Method
    boolean writable() {
        return readable();
    }

    @Method
    boolean seekable() {
        return readable();
    }

    @Method
    Object __getstate__() {
        return PyTuple.of(PyBytes.of(getvalue()), position, Streams.savedAttributes(this));
    }

    @Method
    void __setstate__(Object saved) {
        if (!(saved instanceof PyTuple state) || state.size() < 3) {
            throw Errors.typeError(
                    type().fullName() + ".__setstate__ argument should be 3-tuple, got " + Types.name(saved));
        }
        requireOpen();
        __init__(PyBytes.of(Buffers.bytes(state.get(0))));
        seek(Streams.savedPosition(state.get(1), "second item of state must be an integer, not "), OpenFile.SEEK_SET);
        Streams.restoreAttributes(this, state.get(2), "third");
    }
}
