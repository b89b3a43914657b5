package dev.pyjc.runtime.os;

import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.thread.Signals;
import java.io.IOException;

/** {@code poll(2)} over any mix of open files. Signal handlers run while it waits, and may raise. */
public final class Poller {
    /** The timeout that never expires. */
    public static final long FOREVER = Long.MAX_VALUE;

    private final OpenFile[] files;
    private final int[] events;
    private final int[] results;

    /** A null file reports {@link OpenFile#INVALID}. */
    public Poller(OpenFile[] files, int[] events) {
        this.files = files;
        this.events = events;
        this.results = new int[files.length];
    }

    /** Waits for one file; returns its events, or 0 when the time is up. */
    public static int await(OpenFile file, int events, long timeoutNanos) throws IOException {
        return new Poller(new OpenFile[] {file}, new int[] {events}).poll(timeoutNanos)[0];
    }

    /** Waits for one file, but returns false rather than run a signal handler. */
    static boolean awaitUnlessSignalled(OpenFile file, int events) throws IOException {
        return new Poller(new OpenFile[] {file}, new int[] {events}).waitOnce(FOREVER);
    }

    /** Returns the events of each file: all zero when the time is up. */
    public int[] poll(long timeoutNanos) throws IOException {
        if (timeoutNanos == 0) {
            if (!waitOnce(0) && ThreadState.currentOrNull() != null) {
                Signals.poll();
            }
            return results;
        }
        long start = System.nanoTime();
        long remaining = timeoutNanos;
        long patience = IdleCollector.PATIENCE_NANOS;
        while (!waitOnce(Math.min(remaining, patience))) {
            ThreadState thread = ThreadState.currentOrNull();
            if (thread != null) {
                Signals.poll();
            }
            if (remaining(timeoutNanos, start) == 0) {
                break;
            }
            if (System.nanoTime() - start >= patience) {
                patience *= 2;
                if (thread != null) {
                    IdleCollector.offer(thread);
                }
            }
            remaining = remaining(timeoutNanos, start);
        }
        return results;
    }

    /** What is left of a timeout that began at the given {@link System#nanoTime}. */
    public static long remaining(long timeoutNanos, long start) {
        return timeoutNanos == FOREVER ? FOREVER : Math.max(0, timeoutNanos - (System.nanoTime() - start));
    }

    /** Waits until a file is ready, which it returns, or a signal is due or the time is up. */
    private boolean waitOnce(long timeoutNanos) throws IOException {
        Waiter waiter = new Waiter();
        ThreadState thread = ThreadState.currentOrNull();
        if (thread != null) {
            thread.setWaker(waiter);
        }
        try {
            boolean ready = scan(waiter);
            if ((ready || timeoutNanos == 0) && !waiter.watchesChannels()) {
                return ready;
            }
            long start = System.nanoTime();
            long remaining = ready ? 0 : timeoutNanos;
            do {
                if (remaining != 0 && thread != null && !thread.mailbox.isEmpty()) {
                    return false;
                }
                waiter.sleep(remaining);
                ready = scan(waiter);
                remaining = remaining(timeoutNanos, start);
            } while (!ready && remaining != 0);
            return ready;
        } finally {
            if (thread != null) {
                thread.setWaker(null);
            }
            waiter.finish();
        }
    }

    private boolean scan(Waiter waiter) {
        boolean any = false;
        for (int i = 0; i < files.length; i++) {
            results[i] = files[i] == null ? OpenFile.INVALID : files[i].poll(waiter, events[i]);
            any |= results[i] != 0;
        }
        return any;
    }
}
