package dev.pyjc.stdlib.thread;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.system.Unraisable;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** The threads that Python code has started in one interpreter. */
public final class PythonThreads {
    private final Set<ThreadHandle> awaitedAtExit = ConcurrentHashMap.newKeySet();
    private final AtomicInteger running = new AtomicInteger();

    /** What {@code _thread.stack_size} was given. Java frames are larger than C's, so it can only raise the size. */
    volatile long stackSize;

    static PythonThreads current() {
        return Interpreter.current().state(PythonThreads.class);
    }

    int count() {
        return running.get();
    }

    void start(ThreadHandle handle, Object function, Object[] args, PyDict kwargs, boolean daemon) {
        Interpreter interpreter = Interpreter.current();
        if (interpreter.isFinalizing()) {
            throw Errors.of(Exc.PythonFinalizationError, "can't create new thread at interpreter shutdown");
        }
        Runnable body = () -> {
            try {
                Calls.applyDict(function, args, kwargs);
            } catch (RuntimeException | Error thrown) {
                PyError error = Errors.fromJava(thrown);
                if (!error.matches(Exc.SystemExit)) {
                    Unraisable.report(
                            error, "Exception ignored in thread started by " + Unraisable.repr(function), null);
                }
            }
        };
        Runnable afterwards = () -> {
            running.decrementAndGet();
            awaitedAtExit.remove(handle);
            handle.finish();
        };
        ThreadState thread = interpreter.newThread(body, afterwards, stackSize);
        handle.bind(thread.ident);
        running.incrementAndGet();
        if (!daemon) {
            awaitedAtExit.add(handle);
        }
        try {
            thread.thread.start();
        } catch (OutOfMemoryError refused) {
            afterwards.run();
            throw Errors.runtimeError("can't start new thread");
        }
    }

    /** Waits for all threads that are not daemons, also those that they start meanwhile. */
    void joinAll() {
        long self = ThreadState.current().ident;
        boolean joined = true;
        while (joined) {
            joined = false;
            for (ThreadHandle handle : awaitedAtExit) {
                if (handle.ident() != self) {
                    handle.join(Py.NONE);
                    awaitedAtExit.remove(handle);
                    joined = true;
                }
            }
        }
    }
}
