package dev.pyjc.runtime.os;

import dev.pyjc.runtime.error.Errno;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The bytes in flight in one direction of a pipe or a socket pair. */
public final class PipeBuffer {
    /** {@code PIPE_BUF}: writes up to this size are never split. */
    public static final int ATOMIC_SIZE = 4096;

    public static final int CAPACITY = 65_536;

    final List<Runnable> readerWatchers = new CopyOnWriteArrayList<>();

    private final WaitList waiters = new WaitList();
    private byte[] data = new byte[0];
    private int start;
    private int end;
    private boolean readerClosed;
    private boolean writerClosed;

    /** As {@link OpenFile#tryRead}; with {@code consume} false the bytes stay in the buffer. */
    public synchronized int read(byte[] target, int offset, int length, boolean consume) {
        if (start == end) {
            return writerClosed || readerClosed || length == 0 ? 0 : OpenFile.WOULD_BLOCK;
        }
        int count = Math.min(length, end - start);
        System.arraycopy(data, start, target, offset, count);
        if (consume) {
            start += count;
            waiters.wakeAll();
        }
        return count;
    }

    /** As {@link OpenFile#tryWrite}. */
    public synchronized int write(byte[] source, int offset, int length) throws IOException {
        if (readerClosed || writerClosed) {
            throw new OsFailure(Errno.EPIPE);
        }
        int count = Math.min(length, CAPACITY - size());
        if (count < length && (count == 0 || length <= ATOMIC_SIZE)) {
            return OpenFile.WOULD_BLOCK;
        }
        if (end + count > data.length) {
            int needed = size() + count;
            byte[] moved = 2 * needed > data.length ? new byte[Math.max(256, 2 * needed)] : data;
            System.arraycopy(data, start, moved, 0, size());
            data = moved;
            end -= start;
            start = 0;
        }
        System.arraycopy(source, offset, data, end, count);
        end += count;
        waiters.wakeAll();
        return count;
    }

    /** Writes all the bytes or, if they do not fit, none; returns which. */
    public synchronized boolean writeWhole(byte[] source) throws IOException {
        return (source.length <= CAPACITY - size() || readerClosed) && write(source, 0, source.length) >= 0;
    }

    private int size() {
        return end - start;
    }

    /** The events of the reading end. */
    public synchronized int pollReader(Waiter waiter) {
        waiters.add(waiter);
        return (start < end ? OpenFile.READABLE : 0) | (writerClosed || readerClosed ? OpenFile.HANGUP : 0);
    }

    /** The events of the writing end. */
    public synchronized int pollWriter(Waiter waiter) {
        waiters.add(waiter);
        return (CAPACITY - size() >= ATOMIC_SIZE ? OpenFile.WRITABLE : 0)
                | (readerClosed || writerClosed ? OpenFile.ERROR : 0);
    }

    public synchronized void closeReader() {
        readerClosed = true;
        waiters.wakeAll();
    }

    public synchronized void closeWriter() {
        writerClosed = true;
        waiters.wakeAll();
    }
}
