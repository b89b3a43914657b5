package dev.pyjc.runtime.os;

import dev.pyjc.runtime.error.Errno;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * What a descriptor refers to: a file, an end of a pipe, a stream or a socket. DescriptorTable made by {@code dup} share
 * one, and it is disposed of when its last reference is released.
 *
 * <p>A subclass supplies transfers that never wait, and {@link #poll}. The waiting is done here, so that every
 * blocking call wakes for signals.
 */
public abstract class OpenFile {
    /** The result of a transfer that cannot start without waiting. */
    public static final int WOULD_BLOCK = -1;

    // The events of poll(2).
    public static final int READABLE = 1;
    public static final int WRITABLE = 4;
    public static final int ERROR = 8;
    public static final int HANGUP = 16;
    public static final int INVALID = 32;

    public static final int SEEK_SET = 0;
    public static final int SEEK_CURRENT = 1;
    public static final int SEEK_END = 2;

    private final int flags;
    private final AtomicInteger references = new AtomicInteger(1);
    private volatile boolean blocking;

    /** Starts with one reference, which belongs to the caller. */
    protected OpenFile(int flags) {
        this.flags = flags;
        this.blocking = (flags & OpenFlags.NON_BLOCKING) == 0;
    }

    /** Reads what is there: returns the count, 0 at the end, or {@link #WOULD_BLOCK}. */
    public abstract int tryRead(byte[] target, int offset, int length) throws IOException;

    /** Writes what fits: returns the count, or {@link #WOULD_BLOCK}. */
    public abstract int tryWrite(byte[] source, int offset, int length) throws IOException;

    public abstract FileStatus status() throws IOException;

    protected abstract void dispose() throws IOException;

    /**
     * Returns the events that hold now, out of those asked for and {@link #ERROR} and {@link #HANGUP}, and arranges
     * for the waiter to be woken when that may have changed.
     */
    public int poll(Waiter waiter, int events) {
        return events & (READABLE | WRITABLE);
    }

    /** As {@code read(2)}; returns {@link #WOULD_BLOCK} only in non-blocking mode. */
    public final int read(byte[] target, int offset, int length) throws IOException {
        if (!OpenFlags.reads(flags)) {
            throw new OsFailure(Errno.EBADF);
        }
        while (true) {
            int count = tryRead(target, offset, length);
            if (count != WOULD_BLOCK || !blocking) {
                return count;
            }
            Poller.await(this, READABLE, Poller.FOREVER);
        }
    }

    /** As {@code write(2)}: in blocking mode only a signal or an error makes the count short. */
    public final int write(byte[] source, int offset, int length) throws IOException {
        if (!OpenFlags.writes(flags)) {
            throw new OsFailure(Errno.EBADF);
        }
        int count = tryWrite(source, offset, length);
        return count == length || !blocking ? count : writeRest(source, offset, length, Math.max(count, 0));
    }

    private int writeRest(byte[] source, int offset, int length, int alreadyWritten) throws IOException {
        int written = alreadyWritten;
        while (written < length) {
            if (written == 0) {
                Poller.await(this, WRITABLE, Poller.FOREVER);
            } else if (!Poller.awaitUnlessSignalled(this, WRITABLE)) {
                break;
            }
            try {
                written += Math.max(0, tryWrite(source, offset + written, length - written));
            } catch (IOException failure) {
                if (written == 0) {
                    throw failure;
                }
                break;
            }
        }
        return written;
    }

    /** The most that one read can be expected to give, so that a huge request need not get a huge array. */
    public int usefulReadLength() throws IOException {
        return 1 << 20;
    }

    public long seek(long offset, int whence) throws IOException {
        throw new OsFailure(Errno.ESPIPE);
    }

    public void truncate(long size) throws IOException {
        throw new OsFailure(Errno.EINVAL);
    }

    public void sync(boolean withMetadata) throws IOException {
        throw new OsFailure(Errno.EINVAL);
    }

    /** The path that leads to this file now, or null if there is none. */
    public Path location() {
        return null;
    }

    public boolean isTerminal() {
        return false;
    }

    public boolean isDirectory() {
        return false;
    }

    /** Whether this is a regular file that was opened by name, so that a write never waits for a reader. */
    public boolean isOnDisk() {
        return false;
    }

    /** The flags that {@code fcntl(F_GETFL)} reports. */
    public final int flags() {
        int kept = flags & (OpenFlags.ACCESS_MASK | OpenFlags.APPEND | OpenFlags.SYNC);
        return blocking ? kept : kept | OpenFlags.NON_BLOCKING;
    }

    public final boolean isBlocking() {
        return blocking;
    }

    public final void setBlocking(boolean blocking) {
        this.blocking = blocking;
    }

    /** Adds a reference, which the caller must release. */
    public final OpenFile retain() throws IOException {
        for (int count = references.get(); count > 0; count = references.get()) {
            if (references.compareAndSet(count, count + 1)) {
                return this;
            }
        }
        throw new OsFailure(Errno.EBADF);
    }

    public final boolean isDisposed() {
        return references.get() == 0;
    }

    public final void release() throws IOException {
        if (references.decrementAndGet() == 0) {
            dispose();
        }
    }

    /** Releases a reference where nobody is left to hear of a failure; returns whether it went well. */
    public final boolean releaseQuietly() {
        try {
            release();
            return true;
        } catch (IOException failure) {
            return false;
        }
    }

    /** The position that a seek asks for, in a file of the given size. */
    protected static long seekTarget(long position, long size, long offset, int whence) throws IOException {
        long target = offset + (whence == SEEK_SET ? 0 : whence == SEEK_CURRENT ? position : size);
        if (target < 0 || whence < SEEK_SET || whence > SEEK_END) {
            throw new OsFailure(Errno.EINVAL);
        }
        return target;
    }
}
