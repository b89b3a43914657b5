package dev.pyjc.stdlib.mmap;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.BufferMethods;
import dev.pyjc.runtime.bytes.BufferSource;
import dev.pyjc.runtime.bytes.PyMemoryView;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OsFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.util.List;

/** A file, or with the descriptor -1 anonymous memory, as a sequence of bytes that also has a position. */
@Members({BufferMethods.class, MmapItems.class})
final class PyMmap extends PyObject implements BufferSource {
    static final PyType TYPE =
            PyType.builtin("mmap.mmap", PyMmap.class).subclassable().weakReferable();

    private static final int SHARED = 1;
    private static final int READ_AND_WRITE = 3;
    private static final int PRIVATE = 2;
    private static final int WRITABLE = 2;

    private volatile Mapping mapping;
    int position;

    private PyMmap(PyType type, Mapping mapping) {
        super(type);
        this.mapping = mapping;
    }

    @Constructor("fileno, length, flags=1, prot=3, access=0, offset=0, *, trackfd=True, tagname=None")
    static Object create(
            PyType cls,
            int descriptor,
            long length,
            int flags,
            int protection,
            int access,
            long offset,
            boolean tracks,
            Object tag) {
        if (length < 0 || offset < 0) {
            throw Errors.overflowError("memory mapped " + (length < 0 ? "length" : "offset") + " must be positive");
        } else if (access != Mapping.DEFAULT && (flags != SHARED || protection != READ_AND_WRITE)) {
            throw Errors.valueError("mmap can't specify both access and flags, prot.");
        } else if (access < Mapping.DEFAULT || access > Mapping.COPY) {
            throw Errors.valueError("mmap invalid access parameter.");
        } else if (!tracks) {
            throw Errors.notImplementedError(
                    "on the JVM a map shares its file and takes no descriptor; leave out trackfd");
        } else if (tag != Py.NONE) {
            throw Errors.notImplementedError("the JVM has no named mappings; map a file that both processes open");
        }
        int effective = (protection & WRITABLE) == 0
                ? Mapping.READ
                : (flags & PRIVATE) != 0 && descriptor != -1 ? Mapping.COPY : access;
        try {
            return new PyMmap(cls, new Mapping(descriptor, length, effective, offset));
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    private Mapping mapping() {
        Mapping current = mapping;
        if (current == null) {
            throw Errors.valueError("mmap closed or invalid");
        }
        return current;
    }

    ByteBuffer memory() {
        return mapping().memory;
    }

    ByteBuffer writableMemory() {
        if (mapping().access == Mapping.READ) {
            throw Errors.typeError("mmap can't modify a readonly memory map.");
        }
        return memory();
    }

    /** Buffers are arrays, so memory that is shared with a file is offered as a copy that cannot be written. */
    @Override
    public Buffer buffer() {
        ByteBuffer memory = memory();
        boolean readOnly = !memory.hasArray() || mapping().access == Mapping.READ;
        return new Buffer(
                memory.hasArray() ? memory.array() : copy(0, memory.capacity()), 0, memory.capacity(), readOnly);
    }

    @Override
    public PyMemoryView view() {
        if (!memory().hasArray() && mapping().access != Mapping.READ) {
            return PyMemoryView.shared(this, memory(), "B", 1, memory().capacity());
        }
        return BufferSource.super.view();
    }

    byte[] copy(int start, int count) {
        byte[] bytes = new byte[count];
        memory().get(start, bytes);
        return bytes;
    }

    private byte[] take(long wanted) {
        int left = Math.max(0, memory().capacity() - position);
        int count = wanted < 0 ? left : (int) Math.min(wanted, left);
        position += count;
        return count == 0 ? new byte[0] : copy(position - count, count);
    }

    /** Returns at most n bytes from the position, by default all. */
    @Method("n=None, /")
    synchronized byte[] read(Object count) {
        return take(count == Py.NONE ? -1 : Convert.toLong(count));
    }

    /** Returns the byte at the position. */
    @Method
    synchronized int read_byte() {
        if (position >= memory().capacity()) {
            throw Errors.valueError("read byte out of range");
        }
        return Byte.toUnsignedInt(memory().get(position++));
    }

    /** Returns the bytes up to the next line feed. */
    @Method
    synchronized byte[] readline() {
        ByteBuffer memory = memory();
        int end = position;
        while (end < memory.capacity() && memory.get(end) != '\n') {
            end++;
        }
        return take(end + 1L - position);
    }

    /** Writes bytes at the position, and returns their number. */
    @Method
    synchronized int write(Buffer data) {
        ByteBuffer memory = writableMemory();
        if (data.length > memory.capacity() - position) {
            throw Errors.valueError("data out of range");
        }
        memory.put(position, data.array, data.offset, data.length);
        position += data.length;
        return data.length;
    }

    /** Writes one byte at the position. */
    @Method
    synchronized void write_byte(int value) {
        if (value < 0 || value > 0xFF) {
            throw Errors.overflowError(
                    "unsigned byte integer is " + (value < 0 ? "less than minimum" : "greater than maximum"));
        } else if (position >= writableMemory().capacity()) {
            throw Errors.valueError("write byte out of range");
        }
        memory().put(position++, (byte) value);
    }

    /** Moves to a position, counted from the start (whence 0), the current position (1) or the end (2). */
    @Method("pos, whence=0, /")
    synchronized int seek(long distance, int whence) {
        int size = memory().capacity();
        if (whence < OpenFile.SEEK_SET || whence > OpenFile.SEEK_END) {
            throw Errors.valueError("unknown seek type");
        }
        long target = distance + (whence == OpenFile.SEEK_SET ? 0 : whence == OpenFile.SEEK_CURRENT ? position : size);
        if (target < 0 || target > size) {
            throw Errors.valueError("seek out of range");
        }
        position = (int) target;
        return position;
    }

    @Method
    boolean seekable() {
        return true;
    }

    /** Returns the position. */
    @Method
    int tell() {
        mapping();
        return position;
    }

    /** Returns the size of the file, which may exceed what is mapped. */
    @Method
    long size() {
        try {
            if (mapping().file == null) {
                throw new OsFailure(Errno.EBADF);
            }
            return mapping().file.size();
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Changes the size of the map and of its file. */
    @Method
    synchronized void resize(long length) {
        if (mapping().access == Mapping.READ || mapping().access == Mapping.COPY) {
            throw Errors.typeError("mmap can't resize a readonly or copy-on-write memory map.");
        } else if (length <= 0) {
            throw Errors.valueError("new size out of range");
        }
        try {
            mapping().resize(length);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Forces changes to the disk. */
    @Method("offset=0, size=?, /")
    void flush(long offset, Object size) {
        ByteBuffer memory = memory();
        long length = size == null ? memory.capacity() - offset : Convert.toLong(size);
        if (offset < 0 || length < 0 || length > memory.capacity() - offset) {
            throw Errors.valueError("flush values out of range");
        }
        try {
            if (memory instanceof MappedByteBuffer mapped && !mapped.isReadOnly()) {
                mapped.force((int) offset, (int) length);
            }
        } catch (UncheckedIOException failure) {
            throw IoErrors.toPython(failure.getCause());
        }
    }

    /** Closes the map. Its memory is unmapped once the collector has found it. */
    @Method
    synchronized void close() {
        if (mapping != null && mapping.file != null) {
            mapping.file.releaseQuietly();
        }
        mapping = null;
    }

    @Getter
    boolean closed() {
        return mapping == null;
    }

    @Method
    Object __enter__() {
        mapping();
        return this;
    }

    @Method("*args")
    void __exit__(Object[] args) {
        close();
    }

    @Method
    String __repr__() {
        Mapping current = mapping;
        return "<" + type().fullName()
                + (current == null
                        ? " closed=True>"
                        : " closed=False, access=ACCESS_"
                                + List.of("DEFAULT", "READ", "WRITE", "COPY").get(current.access) + ", length="
                                + current.memory.capacity() + ", pos=" + position + ", offset=" + current.offset + ">");
    }
}
