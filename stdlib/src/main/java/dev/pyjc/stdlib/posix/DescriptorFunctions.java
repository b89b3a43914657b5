package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.collection.StructSequence;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.OsErrors;
import dev.pyjc.runtime.io.DefaultEncoding;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.os.FileStatus;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.PathArgument;
import dev.pyjc.runtime.os.PipeEnd;
import dev.pyjc.runtime.system.Audit;
import dev.pyjc.runtime.thread.Signals;
import java.io.IOException;
import java.util.Arrays;

/** The functions of {@code os} that work on descriptors. */
final class DescriptorFunctions {
    private DescriptorFunctions() {}

    /** Opens a file with the O_* flags, and returns a descriptor. */
    @Export("path, flags, mode=511, *, dir_fd=None")
    static int open(Object path, int flags, int mode, Object dirFd) {
        Target target = Target.named(path, dirFd, "open");
        Audit.event("open", target.argument.original(), Py.NONE, (long) flags);
        try {
            FileSpace.checkNewName(target.argument.text(), flags);
            return DescriptorTable.current().add(target.space.open(target.path(), flags, mode));
        } catch (IOException failure) {
            throw target.error(failure);
        }
    }

    /** The file of a descriptor; raises {@code OSError} if it is not open. */
    static OpenFile file(int descriptor) {
        OpenFile file = DescriptorTable.current().find(descriptor);
        if (file == null) {
            throw OsErrors.of(Errno.EBADF);
        }
        return file;
    }

    /** Closes a descriptor. */
    @Export("fd")
    static void close(int fd) {
        try {
            DescriptorTable.current().close(fd);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Closes the descriptors from low up to, but not including, high, and ignores errors. */
    @Export
    static void closerange(int low, int high) {
        DescriptorTable table = DescriptorTable.current();
        for (int descriptor = Math.max(low, 0); descriptor < Math.min(high, table.bound()); descriptor++) {
            table.closeIfOpen(descriptor);
        }
    }

    /** Returns a new descriptor for the same open file. */
    @Export
    static int dup(int fd) {
        try {
            return DescriptorTable.current().add(file(fd).retain());
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Makes fd2 a descriptor for the file of fd, and closes what it was before. */
    @Export("fd, fd2, inheritable=True")
    static int dup2(int fd, int fd2, boolean inheritable) {
        try {
            DescriptorTable.current().set(fd2, file(fd).retain(), inheritable);
            return fd2;
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Reads at most length bytes; the result is empty at the end of the file. */
    @Export
    static byte[] read(int fd, long length) {
        if (length < 0) {
            throw OsErrors.of(Errno.EINVAL);
        }
        try {
            OpenFile file = file(fd);
            byte[] bytes = new byte
                    [(int) (length <= FileStatus.BLOCK_SIZE ? length : Math.min(length, file.usefulReadLength()))];
            int count = transferred(file.read(bytes, 0, bytes.length));
            return count == bytes.length ? bytes : Arrays.copyOf(bytes, count);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Reads into a writable bytes-like object, and returns the count. */
    @Export
    static int readinto(int fd, Object buffer) {
        Buffer target = Buffers.write(buffer);
        try {
            return transferred(file(fd).read(target.array, target.offset, target.length));
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Writes bytes, and returns how many were written. */
    @Export
    static int write(int fd, Buffer data) {
        try {
            int count = transferred(file(fd).write(data.array, data.offset, data.length));
            // A signal may be what has cut the write short.
            Signals.poll();
            return count;
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    private static int transferred(int count) {
        if (count == OpenFile.WOULD_BLOCK) {
            throw OsErrors.of(Errno.EAGAIN);
        }
        return count;
    }

    /** Moves to a position, counted as SEEK_SET, SEEK_CUR or SEEK_END says, and returns it. */
    @Export
    static long lseek(int fd, long position, int whence) {
        try {
            return file(fd).seek(position, whence);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Returns the descriptors of the reading and the writing end of a new pipe. */
    @Export
    static PyTuple pipe() {
        OpenFile[] ends = PipeEnd.pair();
        DescriptorTable table = DescriptorTable.current();
        return PyTuple.of((long) table.add(ends[0]), (long) table.add(ends[1]));
    }

    /** Forces a file's content to the disk. */
    @Export("fd")
    static void fsync(Object fd) {
        sync(fd, true);
    }

    static void sync(Object file, boolean withMetadata) {
        try {
            file(PathArgument.fileNumber(file)).sync(withMetadata);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Returns whether a descriptor is open on a terminal. */
    @Export
    static boolean isatty(int fd) {
        OpenFile file = DescriptorTable.current().find(fd);
        return file != null && file.isTerminal();
    }

    /** Returns the encoding of a terminal, or None if the descriptor is not one. */
    @Export("fd")
    static String device_encoding(int fd) {
        return isatty(fd) ? DefaultEncoding.ofLocale() : null;
    }

    /** Returns the size of a terminal, by default that of standard output. */
    @Export("fd=1, /")
    static Object get_terminal_size(int fd) {
        try {
            long[] size = Terminal.of(file(fd)).size();
            return StructSequence.of(OsRecords.TERMINAL_SIZE, size[1], size[0]);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Returns whether child processes get a descriptor. */
    @Export
    static boolean get_inheritable(int fd) {
        try {
            return DescriptorTable.current().isInheritable(fd);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Says whether child processes get a descriptor. */
    @Export
    static void set_inheritable(int fd, int inheritable) {
        try {
            DescriptorTable.current().setInheritable(fd, inheritable != 0);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Returns whether reads and writes on a descriptor wait. */
    @Export
    static boolean get_blocking(int fd) {
        return file(fd).isBlocking();
    }

    /** Says whether reads and writes on a descriptor wait. */
    @Export
    static void set_blocking(int fd, boolean blocking) {
        file(fd).setBlocking(blocking);
    }
}
