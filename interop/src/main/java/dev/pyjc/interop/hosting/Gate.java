package dev.pyjc.interop.hosting;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.os.DroppedFiles;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.ThreadState;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Lets the host's threads into an interpreter, and knows which calls are in progress. */
final class Gate {
    /** The outermost call of each thread. */
    private final Map<Thread, Cancellation> calls = new ConcurrentHashMap<>();

    private final AtomicBoolean closed = new AtomicBoolean();

    /** Null once closing has ended, so that a runtime which the host still holds keeps nothing alive. */
    private volatile Interpreter interpreter;

    Gate(Interpreter interpreter) {
        this.interpreter = interpreter;
    }

    Interpreter interpreter() {
        Interpreter open = interpreter;
        if (open == null) {
            throw refusal();
        }
        return open;
    }

    private static IllegalStateException refusal() {
        return new IllegalStateException("this Python runtime is closed; use its objects before close()");
    }

    boolean isClosed() {
        return closed.get();
    }

    <T> T call(Supplier<T> work) {
        ThreadState previous = interpreter().enter();
        ThreadState thread = ThreadState.current();
        Cancellation outer = calls.get(thread.thread);
        thread.hostCalls++;
        try {
            return outer != null ? run(work, outer, false) : runOutermost(work, thread);
        } finally {
            thread.hostCalls--;
            Interpreter.leave(previous);
        }
    }

    private <T> T runOutermost(Supplier<T> work, ThreadState thread) {
        Cancellation call = new Cancellation(thread, Exc.KeyboardInterrupt);
        calls.put(thread.thread, call);
        try {
            // Python code that still runs while the runtime closes may be called back by Java code.
            if (closed.get() && thread.depth == 0) {
                throw refusal();
            }
            return run(work, call, true);
        } finally {
            call.finish();
            calls.remove(thread.thread);
        }
    }

    private static <T> T run(Supplier<T> work, Cancellation call, boolean outermost) {
        T result = null;
        Throwable failure = null;
        try {
            result = work.get();
        } catch (PyError | StackOverflowError | OutOfMemoryError thrown) {
            failure = thrown;
        }
        if (outermost) {
            call.finish();
            DroppedFiles.flush();
        }
        if (call.isRequested()) {
            throw Failures.cancelled(failure);
        } else if (failure != null) {
            throw Failures.toJava(Errors.fromJava(failure));
        }
        return result;
    }

    boolean cancel(Thread thread) {
        Cancellation call = calls.get(thread);
        return call != null && call.request();
    }

    private boolean cancelCalls() {
        boolean any = false;
        for (Cancellation call : calls.values()) {
            any |= call.request();
        }
        return any;
    }

    boolean cancelAll() {
        Interpreter open = interpreter;
        boolean anyCall = cancelCalls();
        return (open != null && !Closing.cancelThreads(open).isEmpty()) || anyCall;
    }

    void close(Duration timeout) {
        Interpreter open = interpreter;
        if (open == null) {
            return;
        }
        Thread caller = Thread.currentThread();
        if (calls.containsKey(caller)
                || open.threads().stream().anyMatch(own -> own.thread == caller && own.depth > 0)) {
            throw new IllegalStateException("a runtime cannot be closed by the code that it runs; close it afterwards");
        }
        if (closed.compareAndSet(false, true)) {
            try {
                cancelCalls();
                Closing.await(calls::isEmpty, Closing.PATIENCE);
                Closing.close(open, timeout);
            } finally {
                interpreter = null;
            }
        }
    }
}
