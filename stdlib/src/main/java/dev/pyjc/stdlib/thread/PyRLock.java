package dev.pyjc.stdlib.thread;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Identity;
import dev.pyjc.runtime.thread.Blocking;
import dev.pyjc.runtime.thread.RecursiveMutex;

/** A lock that the thread which holds it may take again, and must then release as often. */
final class PyRLock extends PyObject {
    static final PyType TYPE =
            PyType.builtin("_thread.RLock", PyRLock.class).subclassable().weakReferable();

    private final RecursiveMutex mutex = new RecursiveMutex();

    private PyRLock(PyType type) {
        super(type);
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        return new PyRLock(cls);
    }

    /** Take the lock, waiting for it unless blocking is false. Return whether it was taken. */
    @Method("blocking=True, timeout=-1")
    boolean acquire(boolean blocking, Object timeout) {
        return mutex.acquire(PyLock.timeoutNanos(blocking, timeout));
    }

    /** Undo one acquire() of the calling thread. */
    @Method
    void release() {
        if (!mutex.release()) {
            throw notAcquired();
        }
    }

    private static PyError notAcquired() {
        return Errors.runtimeError("cannot release un-acquired lock");
    }

    /** Return whether any thread holds the lock. */
    @Method
    boolean locked() {
        return mutex.isHeld();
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
    boolean _is_owned() {
        return mutex.isOwned();
    }

    @Method
    long _recursion_count() {
        return mutex.isOwned() ? mutex.depth() : 0;
    }

    @Method
    Object _release_save() {
        if (!mutex.isHeld()) {
            throw notAcquired();
        }
        PyTuple state = PyTuple.of(mutex.depth(), mutex.owner());
        mutex.releaseFully();
        return state;
    }

    @Method
    void _acquire_restore(PyTuple state) {
        if (state.size() != 2) {
            throw Errors.typeError("_acquire_restore() argument 1 must be tuple of length 2, not " + state.size());
        }
        mutex.restore(Convert.toLong(state.get(1)), Convert.toLong(state.get(0)));
    }

    @Method
    void _at_fork_reinit() {
        mutex.releaseFully();
    }

    @Method
    String __repr__() {
        return "<" + (locked() ? "locked " : "unlocked ") + Types.name(this) + " object owner=" + mutex.owner()
                + " count=" + mutex.depth() + " at " + Identity.address(this) + ">";
    }
}
