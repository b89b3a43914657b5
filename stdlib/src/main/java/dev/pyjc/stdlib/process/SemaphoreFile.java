package dev.pyjc.stdlib.process;

import dev.pyjc.runtime.os.FileStatus;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OpenFlags;
import dev.pyjc.runtime.os.WaitList;
import dev.pyjc.runtime.os.Waiter;

/** A semaphore in the form of a file, so that it can be shared as one: a read takes it and a write gives it back. */
final class SemaphoreFile extends OpenFile {
    private final WaitList waiters = new WaitList();
    private final long maximum;
    private long value;

    SemaphoreFile(long value, long maximum) {
        super(OpenFlags.READ_WRITE);
        this.value = value;
        this.maximum = maximum;
    }

    @Override
    public synchronized int tryRead(byte[] target, int offset, int length) {
        if (value == 0) {
            return WOULD_BLOCK;
        }
        value--;
        return 1;
    }

    /** Refuses, with {@link #WOULD_BLOCK}, to go above the maximum. */
    @Override
    public synchronized int tryWrite(byte[] source, int offset, int length) {
        if (value >= maximum) {
            return WOULD_BLOCK;
        }
        value++;
        waiters.wakeAll();
        return 1;
    }

    @Override
    public synchronized int poll(Waiter waiter, int events) {
        waiters.add(waiter);
        return value > 0 ? events & READABLE : 0;
    }

    /** The size is the semaphore's value. */
    @Override
    public synchronized FileStatus status() {
        return FileStatus.synthetic(FileStatus.OWNER_READ_WRITE, 0, value);
    }

    @Override
    protected void dispose() {
        // There is only memory, which the collector frees.
    }
}
