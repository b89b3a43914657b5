package dev.pyjc.runtime.thread;

import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;

/** The threads that wait for one thing, such as a lock or an item of a queue. */
public final class WaitQueue {
    private final ConcurrentLinkedQueue<Thread> waiters = new ConcurrentLinkedQueue<>();

    /** Waits as {@link Blocking#await} does, until {@link #wake} is called while the condition holds. */
    public boolean await(Blocking.Condition condition, long timeoutNanos) {
        Thread self = Thread.currentThread();
        waiters.add(self);
        try {
            return Blocking.await(condition, timeoutNanos);
        } finally {
            waiters.remove(self);
            // Pass the wake-up on: this thread may have left without using it, or the condition may hold for more.
            wake();
        }
    }

    /** Lets the longest waiter test its condition again. */
    public void wake() {
        Thread first = waiters.peek();
        if (first != null) {
            LockSupport.unpark(first);
        }
    }
}
