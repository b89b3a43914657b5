package dev.pyjc.runtime.os;

import dev.pyjc.runtime.error.Errno;
import java.io.IOException;
import java.nio.file.Path;

/** A file or a folder of the program's JAR, open for reading. */
final class BundledOpenFile extends OpenFile {
    private final byte[] content;
    private final Path path;
    private final FileStatus status;
    private long position;

    BundledOpenFile(byte[] content, Path path, FileStatus status) {
        super(OpenFlags.READ_ONLY);
        this.content = content;
        this.path = path;
        this.status = status;
    }

    @Override
    public synchronized int tryRead(byte[] target, int offset, int length) throws IOException {
        if (isDirectory()) {
            throw new OsFailure(Errno.EISDIR);
        }
        if (position >= content.length) {
            return 0;
        }
        int count = (int) Math.min(length, content.length - position);
        System.arraycopy(content, (int) position, target, offset, count);
        position += count;
        return count;
    }

    @Override
    public int tryWrite(byte[] source, int offset, int length) throws IOException {
        throw new OsFailure(Errno.EBADF);
    }

    @Override
    public synchronized long seek(long offset, int whence) throws IOException {
        position = seekTarget(position, content.length, offset, whence);
        return position;
    }

    @Override
    public Path location() {
        return path;
    }

    @Override
    public boolean isDirectory() {
        return status.isDirectory();
    }

    @Override
    public FileStatus status() {
        return status;
    }

    @Override
    protected void dispose() {
        // The content is an array, which the collector frees.
    }
}
