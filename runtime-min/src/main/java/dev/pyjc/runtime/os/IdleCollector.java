package dev.pyjc.runtime.os;

import dev.pyjc.runtime.memory.Reaper;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.ThreadState;

/**
 * CPython closes a socket or a pipe as soon as it is dropped, and whoever reads the other end may be waiting for that.
 * A program that only waits never makes the JVM collect, so a long wait with every thread idle starts a collection.
 */
final class IdleCollector {
    /** How long a wait lasts before the first collection. Each further one comes after twice as long. */
    static final long PATIENCE_NANOS = 500_000_000;

    /** How many collections may follow the opening or closing of a pipe or a socket. */
    private static final int COLLECTIONS_PER_CHANGE = 3;
    /** How many times as long as a collection took must pass before the next. */
    private static final int REST_FACTOR = 20;

    private int allowed;
    private long restsUntil = System.nanoTime();

    synchronized void noteChange() {
        allowed = COLLECTIONS_PER_CHANGE;
    }

    /** Collects, if the calling thread's long wait may be for something that has been dropped. */
    static void offer(ThreadState waiting) {
        Interpreter interpreter = waiting.interpreter;
        IdleCollector collector = interpreter.existingState(IdleCollector.class);
        if (collector == null || !interpreter.options.ownsProcess || waiting.runningChores) {
            return;
        }
        for (ThreadState thread : interpreter.threads()) {
            if (thread != waiting && !thread.isWaiting()) {
                return;
            }
        }
        if (Reaper.current().isEnabled() && collector.begin()) {
            long start = System.nanoTime();
            DroppedFiles.current().flushStreams();
            Reaper.current().collect();
            DroppedFiles.close();
            collector.rest(REST_FACTOR * (System.nanoTime() - start));
        }
    }

    private synchronized boolean begin() {
        if (allowed == 0 || System.nanoTime() - restsUntil < 0) {
            return false;
        }
        allowed--;
        rest(PATIENCE_NANOS);
        return true;
    }

    private synchronized void rest(long nanos) {
        restsUntil = System.nanoTime() + nanos;
    }
}
