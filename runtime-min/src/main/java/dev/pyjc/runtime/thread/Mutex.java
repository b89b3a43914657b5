package dev.pyjc.runtime.thread;

import dev.pyjc.runtime.system.Concurrency;
import java.util.concurrent.atomic.AtomicBoolean;

/** A lock without an owner: any thread may release it. Waiting for it can be interrupted by signals. */
public final class Mutex implements Blocking.Condition {
    private final AtomicBoolean held = new AtomicBoolean();
    private volatile WaitQueue waiters;

    /** Takes the lock; a timeout of 0 only tries, and {@link Blocking#FOREVER} waits without a limit. */
    public boolean acquire(long timeoutNanos) {
        return holds() || (timeoutNanos != 0 && waitQueue().await(this, timeoutNanos));
    }

    /** Releases the lock, and tells whether it was held. */
    public boolean release() {
        if (!Concurrency.active) {
            return exchangeAlone(false);
        }
        boolean wasHeld = held.getAndSet(false);
        WaitQueue queue = waiters;
        if (queue != null) {
            queue.wake();
        }
        return wasHeld;
    }

    public boolean isHeld() {
        return held.get();
    }

    /** Takes the lock if it is free. */
    @Override
    public boolean holds() {
        return Concurrency.active ? held.compareAndSet(false, true) : !exchangeAlone(true);
    }

    /** While there is one thread, the fences of an atomic exchange would be most of the cost of a short write. */
    private boolean exchangeAlone(boolean value) {
        boolean previous = held.getPlain();
        held.setPlain(value);
        return previous;
    }

    private synchronized WaitQueue waitQueue() {
        if (waiters == null) {
            waiters = new WaitQueue();
        }
        return waiters;
    }
}
