package dev.pyjc.interop.hosting;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.os.HelperThread;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.thread.Signals;
import java.time.Duration;

/**
 * The means to stop what one thread is doing. It first raises one exception, so that the code can clean up. If the
 * code goes on, it raises in every loop and call.
 */
final class Cancellation {
    static final Duration GRACE = Duration.ofMillis(250);
    static final String MESSAGE = "cancelled by the host";

    private final ThreadState thread;
    private final PyType exception;
    private volatile boolean requested;
    private volatile boolean finished;
    private boolean insisting;

    Cancellation(ThreadState thread, PyType exception) {
        this.thread = thread;
        this.exception = exception;
    }

    boolean isRequested() {
        return requested;
    }

    /** Returns false if it is too late. */
    synchronized boolean request() {
        if (!finished && !requested) {
            requested = true;
            post();
            HelperThread.start("canceller", this::insistLater);
        }
        return !finished;
    }

    private void post() {
        Signals.post(thread, this::deliver);
    }

    private synchronized void deliver() {
        if (!finished) {
            if (insisting) {
                post();
            }
            throw Errors.of(exception, MESSAGE);
        }
    }

    private void insistLater() {
        if (!Closing.await(() -> finished || !thread.thread.isAlive(), GRACE)) {
            insist();
        }
    }

    private synchronized void insist() {
        if (!finished) {
            insisting = true;
            post();
        }
    }

    /** Called by the thread itself when its call is over. */
    void finish() {
        synchronized (this) {
            if (finished) {
                return;
            }
            finished = true;
        }
        if (requested) {
            // A task that stayed in the mailbox would slow down every loop in the JVM.
            Signals.poll();
        }
    }
}
