package dev.pyjc.runtime.os;

import dev.pyjc.runtime.error.Errno;
import java.io.IOException;

/** One end of a pipe that lives in this JVM. */
public final class PipeEnd extends OpenFile {
    private final PipeBuffer buffer;
    private final boolean reading;

    private PipeEnd(PipeBuffer buffer, boolean reading) {
        super(reading ? OpenFlags.READ_ONLY : OpenFlags.WRITE_ONLY);
        this.buffer = buffer;
        this.reading = reading;
    }

    /** The reading end and the writing end of a new pipe. */
    public static OpenFile[] pair() {
        PipeBuffer buffer = new PipeBuffer();
        return new OpenFile[] {new PipeEnd(buffer, true), new PipeEnd(buffer, false)};
    }

    /** Names what to do, on the closing thread, once the reading end of this pipe has been closed. */
    public void whenUnread(Runnable action) {
        buffer.readerWatchers.add(action);
    }

    /** Lets this reading end see the end of the file, as it does when the process that holds the other end exits. */
    public void closeOtherEnd() {
        buffer.closeWriter();
    }

    @Override
    public int tryRead(byte[] target, int offset, int length) throws IOException {
        if (!reading) {
            throw new OsFailure(Errno.EBADF);
        }
        return buffer.read(target, offset, length, true);
    }

    @Override
    public int tryWrite(byte[] source, int offset, int length) throws IOException {
        if (reading) {
            throw new OsFailure(Errno.EBADF);
        }
        return buffer.write(source, offset, length);
    }

    @Override
    public int poll(Waiter waiter, int events) {
        return (reading ? buffer.pollReader(waiter) : buffer.pollWriter(waiter)) & (events | ERROR | HANGUP);
    }

    @Override
    public FileStatus status() {
        return FileStatus.synthetic(FileStatus.FIFO | FileStatus.OWNER_READ_WRITE, System.identityHashCode(buffer), 0);
    }

    @Override
    protected void dispose() {
        if (reading) {
            buffer.closeReader();
            buffer.readerWatchers.forEach(Runnable::run);
        } else {
            buffer.closeWriter();
        }
    }
}
