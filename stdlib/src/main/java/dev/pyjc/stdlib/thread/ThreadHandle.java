package dev.pyjc.stdlib.thread;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.thread.Blocking;
import dev.pyjc.runtime.thread.WaitQueue;

/** Tells whether a thread has ended, and lets others wait for that. */
final class ThreadHandle extends PyObject {
    static final PyType TYPE = PyType.builtin("_thread._ThreadHandle", ThreadHandle.class);

    private final WaitQueue joiners = new WaitQueue();
    private volatile long ident;
    private volatile boolean done;

    ThreadHandle() {
        super(TYPE);
    }

    @Constructor("")
    static Object create(PyType cls) {
        return new ThreadHandle();
    }

    synchronized void bind(long threadIdent) {
        if (ident != 0) {
            throw Errors.runtimeError("thread already started");
        }
        ident = threadIdent;
    }

    void finish() {
        done = true;
        joiners.wake();
    }

    @Getter
    long ident() {
        return ident;
    }

    @Method
    boolean is_done() {
        return done;
    }

    @Method
    void _set_done() {
        checkStarted();
        finish();
    }

    @Method("timeout=None, /")
    void join(Object timeout) {
        long nanos = timeout == Py.NONE ? Blocking.FOREVER : Blocking.toNanos(timeout);
        checkStarted();
        if (done) {
            return;
        }
        ThreadState caller = ThreadState.current();
        if (ident == caller.ident) {
            throw Errors.runtimeError("Cannot join current thread");
        }
        if (caller.interpreter.isFinalizing()) {
            throw Errors.of(Exc.PythonFinalizationError, "cannot join thread at interpreter shutdown");
        }
        joiners.await(() -> done, nanos);
    }

    private void checkStarted() {
        if (ident == 0) {
            throw Errors.runtimeError("thread not started");
        }
    }

    @Method
    String __repr__() {
        return "<_thread._ThreadHandle object: ident=" + ident + ">";
    }
}
