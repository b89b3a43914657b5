package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.collection.StructSequence;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.os.BufferList;
import dev.pyjc.runtime.os.DiskFile;
import dev.pyjc.runtime.os.FileStatus;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFlags;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.PathArgument;
import dev.pyjc.stdlib.process.AccountNumbers;
import dev.pyjc.stdlib.process.SystemTools;
import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;

/** The functions of {@code os} on files that only Unix has. */
final class UnixFileFunctions {
    private static final long LONGEST_NAME = 255;

    private UnixFileFunctions() {}

    /** Changes the working directory to one that is open. */
    @Export("fd")
    static void fchdir(Object fd) {
        DirectoryFunctions.chdir((long) PathArgument.fileNumber(fd));
    }

    /** Changes the owner and the group of a file; -1 leaves one as it is. */
    @Export("path, uid, gid, *, dir_fd=None, follow_symlinks=True")
    static void chown(Object path, Object uid, Object gid, Object dirFd, boolean followSymlinks) {
        changeOwner(Target.namedOrOpen(path, dirFd, followSymlinks, "chown"), uid, gid, followSymlinks);
    }

    /** As chown(), but changes a symbolic link itself. */
    @Export("path, uid, gid")
    static void lchown(Object path, Object uid, Object gid) {
        changeOwner(Target.named(path, Py.NONE, "lchown"), uid, gid, false);
    }

    /** As chown(), for an open file. */
    @Export("fd, uid, gid")
    static void fchown(int fd, Object uid, Object gid) {
        chown((long) fd, uid, gid, Py.NONE, true);
    }

    private static void changeOwner(Target target, Object uid, Object gid, boolean followLinks) {
        long user = AccountNumbers.of(uid, "uid");
        long group = AccountNumbers.of(gid, "gid");
        try {
            Path file = target.pathToChange();
            LinkOption[] options = FileStatus.linkOptions(followLinks);
            Files.setAttribute(file, "unix:gid", (int) group, options);
            Files.setAttribute(file, "unix:uid", (int) user, options);
        } catch (IOException failure) {
            throw target.error(failure);
        }
    }

    /** Creates a named pipe. */
    @Export("path, mode=438, *, dir_fd=None")
    static void mkfifo(Object path, int mode, Object dirFd) {
        Target target = Target.named(path, dirFd, "mkfifo");
        try {
            Path fifo = target.pathToChange();
            int allowed = mode & 0777 & ~target.space.umask().effective();
            SystemTools.run("mkfifo", "-m", Integer.toOctalString(allowed), target.space.text(fifo));
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Returns the size and the free space of the file system that holds a path. */
    @Export("path")
    static Object statvfs(Object path) {
        Target target = Target.namedOrOpen(path, "statvfs");
        try {
            long device = target.status(true).device();
            FileStore store = Files.getFileStore(target.path());
            long block = store.getBlockSize();
            return StructSequence.of(
                    OsRecords.FILE_SYSTEM_STATUS,
                    block,
                    block,
                    store.getTotalSpace() / block,
                    store.getUnallocatedSpace() / block,
                    store.getUsableSpace() / block,
                    0L,
                    0L,
                    0L,
                    store.isReadOnly() ? 1L : 0L,
                    LONGEST_NAME,
                    device);
        } catch (IOException failure) {
            throw target.error(failure);
        }
    }

    /** As statvfs(), for an open file. */
    @Export
    static Object fstatvfs(int fd) {
        return statvfs((long) fd);
    }

    /** Forces a file's content to the disk, but perhaps not its times. */
    @Export("fd")
    static void fdatasync(Object fd) {
        DescriptorFunctions.sync(fd, false);
    }

    /** As pipe(), with the flags O_NONBLOCK and O_CLOEXEC. */
    @Export
    static Object pipe2(int flags) {
        PyTuple ends = DescriptorFunctions.pipe();
        for (Object end : ends.items()) {
            DescriptorFunctions.set_blocking(Convert.toInt(end), (flags & OpenFlags.NON_BLOCKING) == 0);
            DescriptorFunctions.set_inheritable(Convert.toInt(end), ~flags & OpenFlags.CLOSE_ON_EXEC);
        }
        return ends;
    }

    /** Reads at most length bytes at an offset, and leaves the position as it is. */
    @Export
    static byte[] pread(int fd, int length, long offset) {
        try {
            DiskFile file = seekable(fd, Math.min(length, offset));
            byte[] bytes = new byte[length];
            return Arrays.copyOf(bytes, file.readAt(offset, bytes, 0, length));
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Writes at an offset, and leaves the position as it is. */
    @Export
    static int pwrite(int fd, Buffer data, long offset) {
        try {
            return seekable(fd, offset).writeAt(offset, data.array, data.offset, data.length);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    private static DiskFile seekable(int descriptor, long mustNotBeNegative) throws IOException {
        if (!(DescriptorFunctions.file(descriptor) instanceof DiskFile file)) {
            throw new OsFailure(Errno.ESPIPE);
        }
        if (mustNotBeNegative < 0) {
            throw new OsFailure(Errno.EINVAL);
        }
        return file;
    }

    /** Reads into a sequence of buffers in one transfer, and returns the count. */
    @Export
    static int readv(int fd, Object buffers) {
        BufferList targets = BufferList.toFill(sequence(buffers, "readv"));
        byte[] bytes = DescriptorFunctions.read(fd, targets.length());
        targets.scatter(bytes, bytes.length);
        return bytes.length;
    }

    /** Writes a sequence of buffers in one transfer, and returns the count. */
    @Export
    static int writev(int fd, Object buffers) {
        return DescriptorFunctions.write(
                fd, BufferList.toSend(sequence(buffers, "writev")).gather());
    }

    private static Object sequence(Object buffers, String function) {
        if (!Items.isSequence(buffers)) {
            throw Errors.typeError(function + "() arg 2 must be a sequence");
        }
        return buffers;
    }

    /** Returns the name of the terminal that a descriptor is open on. */
    @Export
    static String ttyname(int fd) {
        try {
            return Terminal.of(DescriptorFunctions.file(fd)).device().toString();
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Returns the name of the controlling terminal. */
    @Export
    static String ctermid() {
        return "/dev/tty";
    }

    /** Returns the major number of a device. */
    @Export
    static long major(long device) {
        return device == -1 ? -1 : ((device >>> 8) & 0xFFF) | ((device >>> 32) & 0xFFFFF000L);
    }

    /** Returns the minor number of a device. */
    @Export
    static long minor(long device) {
        return device == -1 ? -1 : (device & 0xFF) | ((device >>> 12) & 0xFFFFFF00L);
    }

    /** Returns the device that has a major and a minor number. */
    @Export
    static long makedev(long major, long minor) {
        return ((major & 0xFFF) << 8) | ((major & 0xFFFFF000L) << 32) | (minor & 0xFF) | ((minor & 0xFFFFFF00L) << 12);
    }
}
