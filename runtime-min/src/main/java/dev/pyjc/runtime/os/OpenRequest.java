package dev.pyjc.runtime.os;

import dev.pyjc.runtime.bundle.BundledFile;
import dev.pyjc.runtime.error.Errno;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;

/** One call of {@code open(2)}, mapped to the options that {@link FileChannel} accepts together. */
final class OpenRequest {
    private static final int DEFAULT_MODE = 0666;

    private final FileSpace space;
    private final Path path;
    private final int flags;
    private final int mode;

    OpenRequest(FileSpace space, Path path, int flags, int mode) {
        this.space = space;
        this.path = path;
        this.flags = flags;
        this.mode = mode;
    }

    OpenFile open() throws IOException {
        if (OpenFlags.writes(flags) || has(OpenFlags.CREATE)) {
            space.requireWritable(path);
        }
        BundledFile bundled = space.bundled(path);
        if (bundled != null) {
            byte[] content = bundled.isDirectory() ? new byte[0] : bundled.read();
            return new BundledOpenFile(content, path, FileSpace.statusOf(bundled, path));
        }
        OpenFile special = openSpecialName();
        if (special != null) {
            return special;
        }
        DroppedFiles.flush();
        boolean interrupted = Thread.interrupted();
        try {
            return openOnDisk();
        } catch (IOException failure) {
            if (IoErrors.errno(failure) == Errno.EMFILE
                    && DescriptorTable.current().reclaim()) {
                return openOnDisk();
            }
            throw space.explain(failure, path);
        } finally {
            DiskFile.restoreInterrupt(interrupted);
        }
    }

    /** Names that stand for one of the interpreter's descriptors, and Windows' null device. */
    private OpenFile openSpecialName() throws IOException {
        if (space.isWindows()) {
            boolean isNull = "nul".equalsIgnoreCase(String.valueOf(path.getFileName()));
            return isNull ? new StreamFile(InputStream.nullInputStream(), OutputStream.nullOutputStream()) : null;
        }
        int descriptor = descriptorNamed(path.toString());
        if (descriptor < 0) {
            return null;
        }
        OpenFile file = DescriptorTable.current().find(descriptor);
        if (file == null) {
            throw new OsFailure(Errno.ENOENT);
        }
        return file.retain();
    }

    private static int descriptorNamed(String name) {
        if (name.startsWith("/dev/std")) {
            return name.equals("/dev/stdin") ? 0 : name.equals("/dev/stdout") ? 1 : name.equals("/dev/stderr") ? 2 : -1;
        }
        if (!name.startsWith("/dev/fd/") && !name.startsWith("/proc/self/fd/")) {
            return -1;
        }
        try {
            return Integer.parseInt(name.substring(name.indexOf("/fd/") + "/fd/".length()));
        } catch (NumberFormatException notADescriptor) {
            return -1;
        }
    }

    private OpenFile openOnDisk() throws IOException {
        if (has(OpenFlags.DIRECTORY)
                && !FileStatus.read(path, !has(OpenFlags.NO_FOLLOW)).isDirectory()) {
            throw new OsFailure(Errno.ENOTDIR);
        }
        boolean correctsMode =
                has(OpenFlags.CREATE) && space.umask().needsCorrection(path, mode) && !Files.exists(path);
        FileChannel writer = OpenFlags.writes(flags) ? openChannel(writeOptions()) : openReadOnly();
        try {
            boolean needsReader = has(OpenFlags.APPEND) && (flags & OpenFlags.ACCESS_MASK) == OpenFlags.READ_WRITE;
            if (correctsMode) {
                space.umask().correct(path, mode);
            }
            FileStatus status = FileStatus.read(path, true);
            if (status.kind() == FileStatus.FIFO
                    || (status.kind() == FileStatus.CHARACTER_DEVICE
                            && DeviceFile.isTerminalName(path.toRealPath().toString()))) {
                return new DeviceFile(writer, path, status, flags);
            }
            if (has(OpenFlags.APPEND) && has(OpenFlags.TRUNCATE) && OpenFlags.writes(flags)) {
                writer.truncate(0);
            }
            return new DiskFile(needsReader ? FileChannel.open(path) : writer, writer, path, status, flags);
        } catch (IOException failure) {
            writer.close();
            throw failure;
        }
    }

    private FileChannel openReadOnly() throws IOException {
        if (has(OpenFlags.CREATE)) {
            try {
                Files.createFile(path, space.umask().attributes(path, mode));
            } catch (FileAlreadyExistsException exists) {
                if (has(OpenFlags.EXCLUSIVE)) {
                    throw exists;
                }
            }
        }
        Set<OpenOption> options = new HashSet<>();
        options.add(StandardOpenOption.READ);
        if (has(OpenFlags.NON_BLOCKING) && FileStatus.read(path, true).kind() == FileStatus.FIFO) {
            // The JDK cannot pass O_NONBLOCK, and a named pipe opens at once only for both directions.
            options.add(StandardOpenOption.WRITE);
        }
        return openChannel(options);
    }

    private Set<OpenOption> writeOptions() {
        Set<OpenOption> options = new HashSet<>();
        options.add(StandardOpenOption.WRITE);
        if (has(OpenFlags.APPEND)) {
            options.add(StandardOpenOption.APPEND);
        } else {
            if (OpenFlags.reads(flags)) {
                options.add(StandardOpenOption.READ);
            }
            if (has(OpenFlags.TRUNCATE)) {
                options.add(StandardOpenOption.TRUNCATE_EXISTING);
            }
        }
        if (has(OpenFlags.CREATE)) {
            options.add(has(OpenFlags.EXCLUSIVE) ? StandardOpenOption.CREATE_NEW : StandardOpenOption.CREATE);
        }
        if (has(OpenFlags.SYNC_DATA)) {
            options.add(has(OpenFlags.SYNC) ? StandardOpenOption.SYNC : StandardOpenOption.DSYNC);
        }
        return options;
    }

    private FileChannel openChannel(Set<OpenOption> options) throws IOException {
        if (has(OpenFlags.NO_FOLLOW)) {
            options.add(LinkOption.NOFOLLOW_LINKS);
        }
        if (has(OpenFlags.CREATE) && (mode != DEFAULT_MODE || space.umask().override() >= 0)) {
            return FileChannel.open(path, options, space.umask().attributes(path, mode));
        }
        return FileChannel.open(path, options);
    }

    private boolean has(int flag) {
        return (flags & flag) == flag;
    }
}
