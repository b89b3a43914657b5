package dev.pyjc.runtime.os;

import dev.pyjc.runtime.error.Errno;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * An open file over Java streams. As it stands it serves a stream that a host supplies, which is flushed after each
 * write and never closed.
 */
public class StreamFile extends OpenFile {
    private final InputStream input;
    private final OutputStream output;
    private StreamReader reader;

    /** Either stream may be null. */
    public StreamFile(InputStream input, OutputStream output) {
        super(output == null ? OpenFlags.READ_ONLY : input == null ? OpenFlags.WRITE_ONLY : OpenFlags.READ_WRITE);
        this.input = input;
        this.output = output;
    }

    private synchronized StreamReader reader() {
        if (reader == null) {
            reader = new StreamReader(input);
        }
        return reader;
    }

    @Override
    public int tryRead(byte[] target, int offset, int length) throws IOException {
        if (input == null) {
            throw new OsFailure(Errno.EBADF);
        }
        return reader().read(target, offset, length, isBlocking());
    }

    @Override
    public int tryWrite(byte[] source, int offset, int length) throws IOException {
        if (output == null) {
            throw new OsFailure(Errno.EBADF);
        }
        output.write(source, offset, length);
        output.flush();
        return length;
    }

    @Override
    public int poll(Waiter waiter, int events) {
        boolean readable = input != null && (events & READABLE) != 0 && reader().poll(waiter);
        return (readable ? READABLE : 0) | (output != null ? events & WRITABLE : 0);
    }

    @Override
    public FileStatus status() throws IOException {
        return FileStatus.synthetic(FileStatus.FIFO | FileStatus.OWNER_READ_WRITE, System.identityHashCode(this), 0);
    }

    @Override
    protected void dispose() throws IOException {
        if (output != null) {
            output.flush();
        }
    }
}
