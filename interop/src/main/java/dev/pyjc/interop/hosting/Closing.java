package dev.pyjc.interop.hosting;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.HelperThread;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.thread.Signals;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Ends an interpreter within a bounded time, whatever its scripts have left running. */
final class Closing {
    /** How long cancelled code is waited for. Only Java code that does not return takes longer. */
    static final Duration PATIENCE = Duration.ofSeconds(2);

    private static final long POLL_NANOS = 1_000_000;

    private Closing() {}

    static void close(Interpreter interpreter, Duration timeout) {
        AtomicBoolean done = new AtomicBoolean();
        Thread closer = Thread.currentThread();
        Thread watchdog = HelperThread.start("closer", () -> watch(interpreter, closer, timeout, done));
        boolean interrupted = Thread.interrupted();
        try {
            interpreter.close();
        } finally {
            done.set(true);
            LockSupport.unpark(watchdog);
            await(() -> !watchdog.isAlive(), PATIENCE);
            if (interrupted) {
                closer.interrupt();
            }
        }
    }

    /** After the timeout, cancels the threads that the closer waits for, and then whatever it is running itself. */
    private static void watch(Interpreter interpreter, Thread closer, Duration timeout, AtomicBoolean done) {
        if (await(done::get, timeout)) {
            return;
        }
        cancelThreads(interpreter);
        while (!await(done::get, Cancellation.GRACE.multipliedBy(2))) {
            for (ThreadState state : interpreter.threads()) {
                if (state.thread == closer && state.depth > 0 && state.mailbox.isEmpty()) {
                    Signals.post(state, () -> {
                        throw Errors.of(Exc.KeyboardInterrupt, Cancellation.MESSAGE);
                    });
                }
            }
        }
    }

    /** The last step of closing, after all other Python code. */
    static void release(Interpreter interpreter) {
        List<Thread> threads = cancelThreads(interpreter);
        await(() -> threads.stream().noneMatch(Thread::isAlive), PATIENCE);
        DescriptorTable.of(interpreter).closeAll();
    }

    /** Cancels the threads that Python code has started, and returns them. */
    static List<Thread> cancelThreads(Interpreter interpreter) {
        List<Thread> cancelled = new ArrayList<>();
        for (ThreadState state : interpreter.threads()) {
            if (interpreter.hasStarted(state)) {
                new Cancellation(state, Exc.SystemExit).request();
                cancelled.add(state.thread);
            }
        }
        return cancelled;
    }

    /** Waits for a condition, and returns false if the time runs out first. An interrupt is kept for the caller. */
    static boolean await(BooleanSupplier condition, Duration limit) {
        long start = System.nanoTime();
        boolean interrupted = false;
        while (!condition.getAsBoolean()
                && Duration.ofNanos(System.nanoTime() - start).compareTo(limit) < 0) {
            interrupted |= Thread.interrupted();
            LockSupport.parkNanos(POLL_NANOS);
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return condition.getAsBoolean();
    }
}
