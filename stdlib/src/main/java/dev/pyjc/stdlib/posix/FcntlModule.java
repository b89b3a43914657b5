package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.codec.Utf8;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.DiskFile;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OpenFlags;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.PathArgument;
import dev.pyjc.runtime.os.Poller;
import dev.pyjc.runtime.text.PyStr;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Locks on files, and the flags of descriptors. */
@NativeModule("fcntl")
final class FcntlModule {
    private static final int DUPLICATE = 0;
    private static final int GET_DESCRIPTOR_FLAGS = 1;
    private static final int SET_DESCRIPTOR_FLAGS = 2;
    private static final int GET_FILE_FLAGS = 3;
    private static final int SET_FILE_FLAGS = 4;
    private static final int DUPLICATE_PRIVATELY = 1030;
    private static final int SHARED = 1;
    private static final int EXCLUSIVE = 2;
    private static final int NO_WAIT = 4;
    private static final int UNLOCK = 8;

    private FcntlModule() {}

    @Init
    static void init(PyModule module) {
        OsConstants.addAll(
                module,
                "F_DUPFD=0 F_GETFD=1 F_SETFD=2 F_GETFL=3 F_SETFL=4 F_DUPFD_CLOEXEC=1030 FD_CLOEXEC=1 LOCK_SH=1 LOCK_EX=2 LOCK_NB=4 LOCK_UN=8");
    }

    /** Duplicates a descriptor, or reads or sets FD_CLOEXEC or O_NONBLOCK. */
    @Export("fd, cmd, arg=0, /")
    static int fcntl(Object fd, int command, Object argument) {
        int descriptor = PathArgument.fileNumber(fd);
        OpenFile file = DescriptorFunctions.file(descriptor);
        DescriptorTable table = DescriptorTable.current();
        try {
            switch (command) {
                case DUPLICATE, DUPLICATE_PRIVATELY -> {
                    int lowest = Convert.toInt(argument);
                    if (lowest < 0 || lowest >= DescriptorTable.LIMIT) {
                        throw new OsFailure(Errno.EINVAL);
                    }
                    int copy = table.add(file.retain(), lowest);
                    table.setInheritable(copy, command == DUPLICATE);
                    return copy;
                }
                case GET_DESCRIPTOR_FLAGS -> {
                    return table.isInheritable(descriptor) ? 0 : 1;
                }
                case GET_FILE_FLAGS -> {
                    return file.flags();
                }
                case SET_DESCRIPTOR_FLAGS -> table.setInheritable(descriptor, (Convert.toInt(argument) & 1) == 0);
                case SET_FILE_FLAGS -> setFlags(file, Convert.toInt(argument));
                default ->
                    throw new OsFailure(
                            Errno.EINVAL, "the JVM has no fcntl command " + command + "; for locks use lockf()");
            }
            return 0;
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    private static void setFlags(OpenFile file, int flags) throws IOException {
        if ((flags & ~file.flags() & OpenFlags.APPEND) != 0) {
            throw new OsFailure(Errno.EINVAL, "the JVM cannot add O_APPEND to an open file; pass it to open()");
        }
        file.setBlocking((flags & OpenFlags.NON_BLOCKING) == 0);
    }

    /** Reads a terminal's size (TIOCGWINSZ), which is the only request that there is. */
    @Export("fd, request, arg=0, mutate_flag=True, /")
    static Object ioctl(Object fd, long request, Object argument, boolean mutates) {
        OpenFile file = DescriptorFunctions.file(PathArgument.fileNumber(fd));
        try {
            if (request != TermiosModule.TIOCGWINSZ) {
                throw new OsFailure(Errno.ENOTTY, "the JVM has no ioctl request but TIOCGWINSZ");
            }
            long[] size = Terminal.of(file).size();
            byte[] record = ByteBuffer.allocate(Long.BYTES)
                    .order(ByteOrder.nativeOrder())
                    .putShort((short) size[0])
                    .putShort((short) size[1])
                    .array();
            Buffer given = argument instanceof PyStr text ? Buffer.of(Utf8.encode(text)) : Buffers.read(argument);
            if (given.readOnly || !mutates || argument instanceof PyStr) {
                return PyBytes.of(Arrays.copyOf(record, given.length));
            }
            System.arraycopy(record, 0, given.array, given.offset, Math.min(given.length, record.length));
            return 0L;
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Locks or unlocks a whole file. The lock belongs to the open file. */
    @Export
    static void flock(Object fd, int operation) {
        try {
            DiskFile file = lockable(fd);
            apply(file, file, operation, FileLocks.END, FileLocks.END + 1);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Locks or unlocks len bytes from start, or with 0 all from there on. The lock belongs to the process. */
    @Export("fd, cmd, len=0, start=0, whence=0, /")
    static void lockf(Object fd, int operation, long length, long start, int whence) {
        if ((operation & (SHARED | EXCLUSIVE)) == 0 && operation != UNLOCK) {
            throw Errors.valueError("unrecognized lockf argument");
        }
        try {
            DiskFile file = lockable(fd);
            long from = start
                    + (whence == OpenFile.SEEK_END
                            ? file.size()
                            : whence == OpenFile.SEEK_SET ? 0 : file.seek(0, whence));
            if (from + Math.min(length, 0) < 0) {
                throw new OsFailure(Errno.EINVAL);
            }
            apply(
                    file,
                    FileLocks.current(),
                    operation,
                    from + Math.min(length, 0),
                    length == 0 ? FileLocks.END : from + Math.max(length, 0));
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    private static DiskFile lockable(Object fd) throws IOException {
        if (DescriptorFunctions.file(PathArgument.fileNumber(fd)) instanceof DiskFile file) {
            return file;
        }
        throw new OsFailure(Errno.EINVAL, "the JVM can lock only a file that it has opened by name");
    }

    private static void apply(DiskFile file, Object owner, int operation, long start, long end) throws IOException {
        int kind = operation & ~NO_WAIT;
        if (kind == UNLOCK) {
            FileLocks.current().unlock(file, owner, start, end);
        } else if (kind != SHARED && kind != EXCLUSIVE) {
            throw new OsFailure(Errno.EINVAL);
        } else if (!FileLocks.current()
                .lock(file, owner, start, end, kind == SHARED, kind == operation ? Poller.FOREVER : 0)) {
            throw new OsFailure(Errno.EAGAIN);
        }
    }
}
