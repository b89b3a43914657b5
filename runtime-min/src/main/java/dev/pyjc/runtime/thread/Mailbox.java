package dev.pyjc.runtime.thread;

import java.util.ArrayDeque;

/** Tasks that wait for a safe point. */
public final class Mailbox {
    private final ArrayDeque<Runnable> tasks = new ArrayDeque<>(2);
    private volatile int size;
    private boolean closed;

    /** Queues a task; a closed mailbox drops it. */
    public synchronized void add(Runnable task) {
        if (!closed) {
            tasks.add(task);
            size = tasks.size();
            Signals.countWaiting(1);
        }
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** The oldest task, or null. */
    Runnable take() {
        if (size == 0) {
            return null;
        }
        synchronized (this) {
            Runnable task = tasks.poll();
            if (task != null) {
                size = tasks.size();
                Signals.countWaiting(-1);
            }
            return task;
        }
    }

    /** Drops all tasks, present and future, as nobody is left to run them. */
    public synchronized void close() {
        closed = true;
        Signals.countWaiting(-tasks.size());
        tasks.clear();
        size = 0;
    }
}
