package dev.pyjc.runtime.thread;

import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.system.ThreadState;

/** A lock that its owner may take again. Waiting for it can be interrupted by signals. */
public final class RecursiveMutex {
    private final Mutex mutex = new Mutex();
    private volatile long owner;
    private long depth;

    /** Takes the lock, with a timeout as for {@link Mutex#acquire}. */
    public boolean acquire(long timeoutNanos) {
        long self = ThreadState.current().ident;
        if (owner == self) {
            depth++;
            return true;
        }
        if (!mutex.acquire(timeoutNanos)) {
            return false;
        }
        depth = 1;
        owner = self;
        return true;
    }

    /** Undoes one {@link #acquire}, and tells whether the calling thread owned the lock. */
    public boolean release() {
        if (!isOwned()) {
            return false;
        }
        if (--depth == 0) {
            releaseFully();
        }
        return true;
    }

    /** Frees the lock, whoever holds it and however often. */
    public void releaseFully() {
        depth = 0;
        owner = 0;
        mutex.release();
    }

    /** Takes the lock back in the state that it had before {@link #releaseFully}. */
    public void restore(long savedOwner, long savedDepth) {
        // A condition variable must hold its lock again before an interruption may be raised.
        PyError interruption = null;
        while (true) {
            try {
                mutex.acquire(Blocking.FOREVER);
                break;
            } catch (PyError error) {
                interruption = error;
            }
        }
        depth = savedDepth;
        owner = savedOwner;
        if (interruption != null) {
            throw interruption;
        }
    }

    /** Whether the calling thread holds the lock. */
    public boolean isOwned() {
        return owner == ThreadState.current().ident;
    }

    public boolean isHeld() {
        return mutex.isHeld();
    }

    /** The identifier of the thread that holds the lock, or 0. */
    public long owner() {
        return owner;
    }

    public long depth() {
        return depth;
    }
}
