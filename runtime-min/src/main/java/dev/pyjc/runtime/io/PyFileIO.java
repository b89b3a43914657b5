package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.OsErrors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.os.FileStatus;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.PathArgument;
import dev.pyjc.runtime.system.Audit;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.thread.Signals;
import java.io.IOException;
import java.lang.ref.Reference;
import java.util.Arrays;

/**
 * FileIO(file, mode='r', closefd=True, opener=None)
 *
 * <p>An unbuffered stream of bytes over a descriptor. The file is a name to open, or a descriptor that is open.
 */
public final class PyFileIO extends PyIOBase {
    public static final PyType TYPE =
            PyType.builtin("_io.FileIO", PyFileIO.class).base(RawIOBase.TYPE).subclassable();

    private static final int CREATION_MODE = 0666;
    private static final int SMALLEST_READ = 8192;

    private final DescriptorTable table;
    private volatile int descriptor = -1;
    private FileMode mode = FileMode.NONE;
    private boolean closesDescriptor = true;
    private boolean finalizing;
    private Boolean canSeek;

    /** Null unless this object closes its descriptor. */
    UnclosedWarning unclosedWarning;

    PyFileIO(PyType type, DescriptorTable table) {
        super(type);
        this.table = table;
    }

    /** A stream over a descriptor that it leaves open. */
    static PyFileIO over(DescriptorTable table, int descriptor, FileMode mode, String name) {
        PyFileIO file = new PyFileIO(TYPE, table);
        file.descriptor = descriptor;
        file.mode = mode;
        file.closesDescriptor = false;
        Attributes.set(file, "name", PyStr.of(name));
        return file;
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        return new PyFileIO(cls, DescriptorTable.current());
    }

    @Method(value = "file, mode='r', closefd=True, opener=None", name = "__init__")
    void initialize(Object file, String modeText, boolean closefd, Object opener) {
        closeDescriptor();
        int given = Convert.hasIndex(file) ? descriptorArgument(file) : -1;
        PathArgument path = given < 0 ? PathArgument.of(file) : null;
        mode = FileMode.parse(modeText);
        canSeek = null;
        closesDescriptor = closefd;
        if (path != null && !closefd) {
            throw Errors.valueError("Cannot use closefd=False with file name");
        }
        Audit.event("open", file, PyStr.of(modeText), (long) mode.flags());
        descriptor = path == null ? given : opener == Py.NONE ? openPath(path, file) : openWith(opener, file);
        try {
            adopt(file);
        } catch (PyError error) {
            if (path != null && table.find(descriptor) != null) {
                closeDescriptor();
            }
            descriptor = -1;
            throw error;
        }
    }

    private static int descriptorArgument(Object file) {
        if (!(Convert.index(file) instanceof Long number) || number != number.intValue()) {
            return -1;
        }
        if (number < 0) {
            throw Errors.valueError("negative file descriptor");
        }
        return PathArgument.toDescriptor(file);
    }

    private int openPath(PathArgument path, Object name) {
        FileSpace space = FileSpace.current();
        try {
            FileSpace.checkNewName(path.text(), mode.flags());
            return table.add(space.open(space.resolve(path.text()), mode.flags(), CREATION_MODE));
        } catch (IOException failure) {
            throw IoErrors.toPython(failure, name);
        }
    }

    private int openWith(Object opener, Object name) {
        Object result = Calls.call(opener, name, (long) mode.flags());
        if (Ints.unwrap(result) == null) {
            throw Errors.typeError("expected integer from opener");
        }
        int opened = Convert.toInt(result);
        if (opened < 0) {
            throw Errors.valueError("opener returned " + opened);
        }
        return opened;
    }

    private void adopt(Object name) {
        try {
            OpenFile file = table.get(descriptor);
            if (file.isDirectory()) {
                throw OsErrors.of(Errno.EISDIR, name);
            }
            Attributes.set(this, "name", name);
            if (mode.appends() && seekable()) {
                file.seek(0, OpenFile.SEEK_END);
            }
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
        if (closesDescriptor) {
            boolean isPlain = name instanceof PyStr || name instanceof PyBytes;
            unclosedWarning = new UnclosedWarning(isPlain ? name : (Object) (long) descriptor, mode);
            table.setOwner(descriptor, this, unclosedWarning);
        }
    }

    private OpenFile file() throws IOException {
        return table.get(fileno());
    }

    boolean isOnDisk() {
        OpenFile file = table.find(descriptor);
        return file != null && file.isOnDisk();
    }

    /** Returns the descriptor. */
    @Method
    int fileno() {
        int number = descriptor;
        if (number < 0) {
            throw Errors.valueError("I/O operation on closed file");
        }
        return number;
    }

    /** Returns the count, or {@link OpenFile#WOULD_BLOCK}. */
    int readBytes(byte[] target, int offset, int length) {
        requireReadable();
        try {
            return file().read(target, offset, length);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    /** Returns the count, or {@link OpenFile#WOULD_BLOCK}. */
    int writeBytes(byte[] source, int offset, int length) {
        requireWritable();
        try {
            return file().write(source, offset, length);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    private void requireReadable() {
        if (!readable()) {
            throw Unsupported.error("File not open for reading");
        }
    }

    private void requireWritable() {
        if (!writable()) {
            throw Unsupported.error("File not open for writing");
        }
    }

    /** Reads at most size bytes in one transfer. Returns None if a non-blocking file has none ready. */
    @Method("size=-1, /")
    byte[] read(Object size) {
        long wanted = Streams.size(size);
        if (wanted < 0) {
            return readall();
        }
        requireReadable();
        byte[] bytes = new byte[(int) Math.min(wanted, wanted <= SMALLEST_READ ? wanted : usefulLength())];
        int count = readBytes(bytes, 0, bytes.length);
        return count == OpenFile.WOULD_BLOCK ? null : Streams.trimmed(bytes, count);
    }

    /** The most that one read can be expected to give. */
    int usefulLength() {
        try {
            return file().usefulReadLength();
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Reads to the end. Returns None if a non-blocking file has nothing ready. */
    @Method
    byte[] readall() {
        requireReadable();
        byte[] bytes = new byte[isOnDisk() ? usefulLength() : SMALLEST_READ];
        int length = 0;
        while (true) {
            if (length == bytes.length) {
                bytes = Arrays.copyOf(bytes, Streams.arrayLength(length + Math.max(length / 2L, SMALLEST_READ)));
            }
            int count = readBytes(bytes, length, bytes.length - length);
            if (count <= 0) {
                return count == OpenFile.WOULD_BLOCK && length == 0 ? null : Streams.trimmed(bytes, length);
            }
            length += count;
        }
    }

    /** Reads into a writable bytes-like object, and returns the count. */
    @Method
    Object readinto(Object buffer) {
        Buffer target = Streams.target(buffer, "readinto");
        return countOrNone(readBytes(target.array, target.offset, target.length));
    }

    /** Writes in one transfer, and returns the count. Returns None if a non-blocking file takes nothing. */
    @Method
    Object write(Buffer b) {
        int count = writeBytes(b.array, b.offset, b.length);
        Signals.poll();
        return countOrNone(count);
    }

    static Object countOrNone(int count) {
        return count == OpenFile.WOULD_BLOCK ? Py.NONE : (Object) (long) count;
    }

    /** Moves to a position, counted from the start (whence 0), the current position (1) or the end (2). */
    @Method("pos, whence=0, /")
    long seek(Object pos, int whence) {
        fileno();
        return seekTo(Convert.toLong(pos), whence);
    }

    long seekTo(long offset, int whence) {
        try {
            return file().seek(offset, whence);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Returns the current position. */
    @Method
    long tell() {
        return seekTo(0, OpenFile.SEEK_CURRENT);
    }

    /** Cuts or extends the file to a size, by default the current position. */
    @Method("size=None, /")
    Object truncate(Object size) {
        requireWritable();
        Object length = size == Py.NONE ? (Object) tell() : size;
        try {
            file().truncate(Convert.toLong(length));
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
        return length;
    }

    /** Closes the file. Closing it again does nothing. */
    @Method
    void close() {
        try {
            closeBase();
        } finally {
            if (finalizing) {
                _dealloc_warn(this);
            }
            closeDescriptor();
        }
    }

    private void closeDescriptor() {
        int number;
        synchronized (this) {
            number = descriptor;
            descriptor = -1;
        }
        if (number >= 0 && closesDescriptor) {
            try {
                table.close(number);
            } catch (IOException failure) {
                throw IoErrors.toPython(failure);
            }
        }
    }

    @Method
    void _dealloc_warn(Object source) {
        if (descriptor >= 0 && closesDescriptor) {
            UnclosedWarning.issue(Convert.repr(source));
        }
    }

    /** Returns whether the file is open for reading. */
    @Method
    boolean readable() {
        fileno();
        return mode.reads;
    }

    /** Returns whether the file is open for writing. */
    @Method
    boolean writable() {
        fileno();
        return mode.writes;
    }

    /** Returns whether the file supports random access. */
    @Method
    boolean seekable() {
        fileno();
        if (canSeek == null) {
            try {
                canSeek = file().seek(0, OpenFile.SEEK_CURRENT) >= 0;
            } catch (IOException sequential) {
                canSeek = false;
            }
        }
        return canSeek;
    }

    /** Returns whether the file is a terminal. */
    @Method
    boolean isatty() {
        OpenFile file = table.find(fileno());
        return file != null && file.isTerminal();
    }

    @Method
    boolean _isatty_open_only() {
        return isatty();
    }

    /** Whether the file is closed. */
    @Getter
    boolean closed() {
        return descriptor < 0;
    }

    /** Whether close() closes the descriptor. */
    @Getter
    boolean closefd() {
        return closesDescriptor;
    }

    /** The mode, in its binary form. */
    @Getter
    String mode() {
        return mode.toString();
    }

    @Getter
    int _blksize() {
        return FileStatus.BLOCK_SIZE;
    }

    @Getter
    boolean _finalizing() {
        return finalizing;
    }

    @Setter
    void _finalizing(Object value) {
        finalizing = Convert.truth(value);
    }

    @Method
    Object __getstate__() {
        throw Streams.cannotPickle(this);
    }

    @Method
    String __repr__() {
        String prefix = "<" + type().fullName();
        if (closed()) {
            return prefix + " [closed]>";
        }
        String name = Streams.describe(this, "name");
        return prefix + (name.isEmpty() ? " fd=" + descriptor : name) + " mode='" + mode + "' closefd="
                + (closesDescriptor ? "True" : "False") + ">";
    }
}
