package dev.pyjc.runtime.thread;

import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.system.ThreadState;

/**
 * Safe points. Signal handlers, cancellation by a host, weak reference callbacks and finalizers are posted from other
 * threads, and run where Python code calls {@link #poll}: on loop back edges and inside blocking calls. A task for one thread also runs at its next call of a function.
 */
public final class Signals {
    /** The number of tasks in all mailboxes of this JVM. It only tells {@link #poll} whether to look further. */
    private static volatile int waiting;

    /** A copy of {@link #waiting}, whose read the JIT may move out of a loop that makes no calls. */
    private static int recentlyWaiting;

    private Signals() {}

    /** Runs what was posted for the calling thread. A task may throw, which is how Ctrl-C arrives. */
    public static void poll() {
        if (waiting != 0) {
            deliver();
        }
    }

    /** Tells whether {@link #poll} may have anything to do. */
    public static boolean isAnyWaiting() {
        return waiting != 0;
    }

    /** The same, for a loop that is sure to end soon unless it makes calls. */
    public static boolean wasAnyWaiting() {
        return recentlyWaiting != 0;
    }

    /** Makes the thread run the task at its next safe point, and wakes it if it is blocked. */
    public static void post(ThreadState thread, Runnable task) {
        thread.mailbox.add(task);
        thread.recursionLimit = ThreadState.STOP_AT_NEXT_CALL;
        thread.wake();
    }

    static synchronized void countWaiting(int change) {
        waiting += change;
        recentlyWaiting = waiting;
    }

    @OutOfLine
    private static void deliver() {
        ThreadState thread = ThreadState.current();
        runOwnTasks(thread);
        runChores(thread);
    }

    /** Runs what was posted for this very thread, which must be the calling one. */
    public static void runOwnTasks(ThreadState thread) {
        thread.copyRecursionLimit();
        try {
            for (Runnable task = thread.mailbox.take(); task != null; task = thread.mailbox.take()) {
                task.run();
            }
        } finally {
            if (!thread.mailbox.isEmpty()) {
                thread.recursionLimit = ThreadState.STOP_AT_NEXT_CALL;
            }
        }
    }

    /** Runs the tasks that any thread of the interpreter may take. They do not nest, and they do not throw. */
    public static void runChores(ThreadState thread) {
        if (thread.runningChores) {
            return;
        }
        thread.runningChores = true;
        try {
            Mailbox chores = thread.interpreter.chores;
            for (Runnable task = chores.take(); task != null; task = chores.take()) {
                task.run();
            }
        } finally {
            thread.runningChores = false;
        }
    }
}
