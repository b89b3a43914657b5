package dev.pyjc.stdlib.thread;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Identity;
import dev.pyjc.runtime.thread.Blocking;
import dev.pyjc.runtime.thread.Mutex;

/** A lock that one thread at a time can hold, and that any thread may release. */
final class PyLock extends PyObject {
    static final PyType TYPE = PyType.builtin("_thread.lock", PyLock.class).weakReferable();

    private final Mutex mutex = new Mutex();

    PyLock() {
        super(TYPE);
    }

    @Constructor("")
    static Object create(PyType cls) {
        return new PyLock();
    }

    /** Turns the arguments of {@code acquire} into nanoseconds. */
    static long timeoutNanos(boolean blocking, Object timeout) {
        long nanos = Blocking.toNanos(timeout);
        if (nanos == -1_000_000_000L) {
            return blocking ? Blocking.FOREVER : 0;
        }
        if (!blocking) {
            throw Errors.valueError("can't specify a timeout for a non-blocking call");
        }
        if (nanos < 0) {
            throw Errors.valueError("timeout value must be a non-negative number");
        }
        return nanos;
    }

    /** Take the lock, waiting for it unless blocking is false. Return whether it was taken. */
    @Method("blocking=True, timeout=-1")
    boolean acquire(boolean blocking, Object timeout) {
        return mutex.acquire(timeoutNanos(blocking, timeout));
    }

    /** An obsolete synonym of acquire(). */
    @Method("blocking=True, timeout=-1")
    boolean acquire_lock(boolean blocking, Object timeout) {
        return acquire(blocking, timeout);
    }

    /** Release the lock, which must be locked. */
    @Method
    void release() {
        if (!mutex.release()) {
            throw Errors.runtimeError("release unlocked lock");
        }
    }

    /** An obsolete synonym of release(). */
    @Method
    void release_lock() {
        release();
    }

    /** Return whether the lock is held. */
    @Method
    boolean locked() {
        return mutex.isHeld();
    }

    /** An obsolete synonym of locked(). */
    @Method
    boolean locked_lock() {
        return locked();
    }

    @Method
    boolean __enter__() {
        return mutex.acquire(Blocking.FOREVER);
    }

    @Method("*args")
    void __exit__(Object[] args) {
        release();
    }

    @Method
    void _at_fork_reinit() {
        mutex.release();
    }

    @Method
    String __repr__() {
        return "<" + (locked() ? "locked" : "unlocked") + " _thread.lock object at " + Identity.address(this) + ">";
    }
}
