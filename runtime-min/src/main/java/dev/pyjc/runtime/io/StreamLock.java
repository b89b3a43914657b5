package dev.pyjc.runtime.io;

import dev.pyjc.runtime.thread.Blocking;
import dev.pyjc.runtime.thread.Mutex;

/** A reentrant lock for a stream's state. Waiting for it can be interrupted by signals. */
final class StreamLock {
    private final Mutex mutex = new Mutex();
    private Thread owner;
    private int depth;

    void lock() {
        if (!isHeldByCaller()) {
            mutex.acquire(Blocking.FOREVER);
            owner = Thread.currentThread();
        }
        depth++;
    }

    /** Takes the lock only if no thread, not even the caller, holds it. */
    boolean tryLock() {
        if (!mutex.acquire(0)) {
            return false;
        }
        owner = Thread.currentThread();
        depth = 1;
        return true;
    }

    void unlock() {
        if (--depth == 0) {
            owner = null;
            mutex.release();
        }
    }

    boolean isHeldByCaller() {
        return owner == Thread.currentThread();
    }
}
