package dev.pyjc.runtime.os;

import dev.pyjc.runtime.error.Errno;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * A regular file, a directory or a device that never keeps a reader waiting. A pending Java interrupt would close the
 * channel, so each operation sets it aside.
 */
public final class DiskFile extends OpenFile {
    /** The JDK copies each transfer through a native buffer of its size, and keeps that buffer. */
    private static final int LARGEST_TRANSFER = 256 * 1024;

    private final FileChannel channel;
    private final FileChannel writer;
    private final FileStatus statusAtOpen;
    private final boolean appends;
    private final boolean deletesOnClose;
    private volatile Path path;
    private long position;
    private boolean atEnd;
    private boolean followsEnd;
    private volatile java.io.Closeable companion;

    /** The writer differs from the channel only for a file that both reads and appends, which one channel cannot. */
    DiskFile(FileChannel channel, FileChannel writer, Path path, FileStatus status, int flags) {
        super(flags);
        this.channel = channel;
        this.writer = writer;
        this.path = path;
        this.statusAtOpen = status;
        this.appends = (flags & OpenFlags.APPEND) != 0;
        this.deletesOnClose = (flags & OpenFlags.TEMPORARY) != 0;
    }

    static void restoreInterrupt(boolean interrupted) {
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Names something to close once this file has been closed, such as its locks. */
    public void afterClosing(java.io.Closeable action) {
        companion = action;
    }

    /** The channel, for locking and mapping. Its own position is not that of this file. */
    public FileChannel channel() {
        return channel;
    }

    @Override
    public synchronized int tryRead(byte[] target, int offset, int length) throws IOException {
        int count = readAt(position(), target, offset, length);
        position += count;
        return count;
    }

    /** As {@code pread(2)}. */
    public int readAt(long start, byte[] target, int offset, int length) throws IOException {
        if (!OpenFlags.reads(flags())) {
            throw new OsFailure(Errno.EBADF);
        }
        boolean interrupted = Thread.interrupted();
        try {
            int total = 0;
            while (total < length) {
                int wanted = Math.min(length - total, LARGEST_TRANSFER);
                int count = channel.read(ByteBuffer.wrap(target, offset + total, wanted), start + total);
                total += Math.max(count, 0);
                if (count < wanted) {
                    break;
                }
            }
            return total;
        } finally {
            restoreInterrupt(interrupted);
        }
    }

    @Override
    public synchronized int tryWrite(byte[] source, int offset, int length) throws IOException {
        int count = writeAt(appends ? 0 : position(), source, offset, length);
        position += count;
        atEnd = appends;
        return count;
    }

    /** As {@code pwrite(2)}. */
    public int writeAt(long start, byte[] source, int offset, int length) throws IOException {
        if (!OpenFlags.writes(flags())) {
            throw new OsFailure(Errno.EBADF);
        }
        boolean interrupted = Thread.interrupted();
        int total = 0;
        try {
            while (total < length) {
                ByteBuffer chunk = ByteBuffer.wrap(source, offset + total, Math.min(length - total, LARGEST_TRANSFER));
                total += appends ? writer.write(chunk) : writer.write(chunk, start + total);
            }
        } catch (IOException failure) {
            if (total == 0) {
                throw failure;
            }
        } finally {
            restoreInterrupt(interrupted);
        }
        return total;
    }

    private long position() throws IOException {
        if (atEnd || followsEnd) {
            position = size();
            atEnd = false;
        }
        return position;
    }

    @Override
    public synchronized int usefulReadLength() throws IOException {
        // Devices and the files of /proc have no size. One byte more than is left lets a reader see the end.
        long size = size();
        if (size == 0) {
            return statusAtOpen.isRegular() ? FileStatus.BLOCK_SIZE : super.usefulReadLength();
        }
        return (int) Math.min(Integer.MAX_VALUE - 8, Math.max(0, size - position()) + 1);
    }

    public long size() throws IOException {
        boolean interrupted = Thread.interrupted();
        try {
            return channel.size();
        } finally {
            restoreInterrupt(interrupted);
        }
    }

    @Override
    public synchronized long seek(long offset, int whence) throws IOException {
        position = seekTarget(position(), whence == SEEK_END ? size() : 0, offset, whence);
        followsEnd &= offset == 0 && whence != SEEK_SET;
        return position;
    }

    /**
     * Prepares for a child process that appends to the file through a descriptor of its own: until the next seek, the
     * position is wherever the file ends. Returns false if appending is not what a write here would do.
     */
    public synchronized boolean shareEndWithChild() throws IOException {
        followsEnd = appends || position() == size();
        return followsEnd;
    }

    @Override
    public synchronized void truncate(long size) throws IOException {
        if (size < 0 || !OpenFlags.writes(flags()) || !statusAtOpen.isRegular()) {
            throw new OsFailure(Errno.EINVAL);
        }
        position();
        boolean interrupted = Thread.interrupted();
        try {
            if (size <= channel.size()) {
                writer.truncate(size);
            } else if (!appends) {
                writer.write(ByteBuffer.allocate(1), size - 1);
            } else {
                try (FileChannel positioned = FileChannel.open(requireLocation(), StandardOpenOption.WRITE)) {
                    positioned.write(ByteBuffer.allocate(1), size - 1);
                }
            }
        } finally {
            restoreInterrupt(interrupted);
        }
    }

    @Override
    public void sync(boolean withMetadata) throws IOException {
        boolean interrupted = Thread.interrupted();
        try {
            writer.force(withMetadata);
        } finally {
            restoreInterrupt(interrupted);
        }
    }

    @Override
    public FileStatus status() throws IOException {
        FileStatus status = statusIfSame(path);
        if (status == null && findInProcess()) {
            status = statusIfSame(path);
        }
        return status != null ? status : statusAtOpen.withSize(size());
    }

    @Override
    public Path location() {
        return statusIfSame(path) != null || findInProcess() ? path : null;
    }

    private Path requireLocation() throws IOException {
        Path location = location();
        if (location == null) {
            throw new OsFailure(Errno.ENOENT);
        }
        return location;
    }

    private FileStatus statusIfSame(Path candidate) {
        try {
            FileStatus status = FileStatus.read(candidate, true);
            return status.isSameFile(statusAtOpen) ? status : null;
        } catch (IOException gone) {
            return null;
        }
    }

    /** The JDK has no {@code fstat}. Linux still names a file that was renamed or deleted, by its descriptor. */
    private boolean findInProcess() {
        if (path.getFileSystem() != java.nio.file.FileSystems.getDefault()) {
            return false;
        }
        Path descriptors = Path.of("/proc/" + ProcessHandle.current().pid() + "/fd");
        try (DirectoryStream<Path> links = Files.newDirectoryStream(descriptors)) {
            for (Path link : links) {
                if (statusIfSame(link) != null) {
                    Path renamed = Files.readSymbolicLink(link);
                    path = statusIfSame(renamed) != null ? renamed : link;
                    return true;
                }
            }
            return false;
        } catch (IOException notLinux) {
            return false;
        }
    }

    @Override
    public boolean isDirectory() {
        return statusAtOpen.isDirectory();
    }

    @Override
    public boolean isOnDisk() {
        return statusAtOpen.isRegular();
    }

    @Override
    protected void dispose() throws IOException {
        try {
            writer.close();
        } finally {
            channel.close();
            if (companion != null) {
                companion.close();
            }
        }
        if (deletesOnClose) {
            Files.deleteIfExists(path);
        }
    }
}
