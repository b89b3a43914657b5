package dev.pyjc.stdlib.process;

import dev.pyjc.runtime.bind.ClassMethod;
import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.OsErrors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.Poller;
import dev.pyjc.runtime.os.RemoteFile;
import dev.pyjc.runtime.thread.Blocking;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;

/** A semaphore or a recursive lock that several processes share. */
final class PySemLock extends PyObject {
    static final PyType TYPE =
            PyType.builtin("_multiprocessing.SemLock", PySemLock.class).subclassable();

    private static final int RECURSIVE_MUTEX = 0;
    private static final int SEMAPHORE = 1;

    private final OpenFile semaphore;
    private final String locator;
    private final int kind;
    private final long maximum;
    private final AtomicInteger count = new AtomicInteger();
    private volatile Thread owner;

    private PySemLock(PyType type, OpenFile semaphore, String locator, int kind, long maximum) {
        super(type);
        this.semaphore = semaphore;
        this.locator = locator;
        this.kind = kind;
        this.maximum = maximum;
    }

    @Init
    static void init(PyDict members) {
        members.putString("SEM_VALUE_MAX", (long) Integer.MAX_VALUE);
    }

    @Constructor("kind, value, maxvalue, name, unlink")
    static Object create(PyType cls, int kind, int value, int maxvalue, String name, boolean unlink) {
        if (kind != RECURSIVE_MUTEX && kind != SEMAPHORE) {
            throw Errors.valueError("unrecognized kind");
        }
        if (value < 0) {
            throw OsErrors.of(Errno.EINVAL);
        }
        OpenFile semaphore = new SemaphoreFile(value, maxvalue);
        try {
            FileServer server = FileServer.current();
            return new PySemLock(cls, semaphore, server.locator(server.offer(semaphore), semaphore), kind, maxvalue);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Joins the semaphore of another process. */
    @ClassMethod
    static Object _rebuild(PyType cls, String handle, int kind, int maxvalue, Object name) {
        return new PySemLock(cls, RemoteFile.of(handle), handle, kind, maxvalue);
    }

    /** Takes the semaphore, and returns whether that succeeded in time. */
    @Method("block=True, timeout=None")
    boolean acquire(boolean block, Object timeout) {
        if (kind == RECURSIVE_MUTEX && _is_mine()) {
            count.incrementAndGet();
            return true;
        }
        long nanos = !block ? 0 : timeout == Py.NONE ? Poller.FOREVER : Math.max(0, Blocking.toNanos(timeout));
        long start = System.nanoTime();
        try {
            while (!tryTake()) {
                if (Poller.await(semaphore, OpenFile.READABLE, Poller.remaining(nanos, start)) == 0) {
                    return false;
                }
            }
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
        owner = Thread.currentThread();
        count.incrementAndGet();
        return true;
    }

    private boolean tryTake() throws IOException {
        int taken = semaphore.tryRead(new byte[1], 0, 1);
        if (taken == 0) {
            throw new OsFailure(Errno.EPIPE, "the process that created this lock has ended");
        }
        return taken > 0;
    }

    /** Gives the semaphore back. */
    @Method
    void release() {
        if (kind == RECURSIVE_MUTEX && !_is_mine()) {
            throw Errors.of(Exc.AssertionError, "attempt to release recursive lock not owned by thread");
        }
        if (count.getAndDecrement() > 1 && kind == RECURSIVE_MUTEX) {
            return;
        }
        try {
            if (semaphore.tryWrite(new byte[1], 0, 1) == OpenFile.WOULD_BLOCK) {
                count.incrementAndGet();
                throw Errors.valueError("semaphore or lock released too many times");
            }
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    @Method
    boolean __enter__() {
        return acquire(true, Py.NONE);
    }

    @Method("*args")
    void __exit__(Object[] args) {
        release();
    }

    /** Returns how often this process has taken the semaphore, less how often it gave it back. */
    @Method
    int _count() {
        return count.get();
    }

    /** Returns whether the calling thread holds the lock. */
    @Method
    boolean _is_mine() {
        return count.get() > 0 && owner == Thread.currentThread();
    }

    @Method
    long _get_value() {
        try {
            return semaphore.status().size();
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    @Method
    boolean _is_zero() {
        return _get_value() == 0;
    }

    @Method
    void _after_fork() {
        count.set(0);
    }

    /** The text by which another process finds the semaphore. */
    @Getter
    String handle() {
        return locator;
    }

    @Getter
    int kind() {
        return kind;
    }

    @Getter
    long maxvalue() {
        return maximum;
    }

    /** None: the system holds nothing under a name, so there is nothing to clean up. */
    @Getter
    Object name() {
        return Py.NONE;
    }
}
