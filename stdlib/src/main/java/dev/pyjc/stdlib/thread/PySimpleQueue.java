package dev.pyjc.stdlib.thread;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.thread.Blocking;
import dev.pyjc.runtime.thread.WaitQueue;
import java.util.ArrayDeque;

/** A simple, unbounded, reentrant FIFO queue. */
final class PySimpleQueue extends PyObject {
    static final PyType TYPE = PyType.builtin("_queue.SimpleQueue", PySimpleQueue.class)
            .subclassable()
            .weakReferable()
            .generic();

    private final ArrayDeque<Object> items = new ArrayDeque<>();
    private final WaitQueue consumers = new WaitQueue();

    private PySimpleQueue(PyType type) {
        super(type);
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        if (cls == TYPE && args.length > 0) {
            throw Errors.typeError("SimpleQueue() takes no positional arguments");
        }
        if (cls == TYPE && kwargs.size() > 0) {
            throw Errors.typeError("SimpleQueue() takes no keyword arguments");
        }
        return new PySimpleQueue(cls);
    }

    /** Add the item. This never blocks; block and timeout exist for compatibility with queue.Queue. */
    @Method("item, block=True, timeout=None")
    void put(Object item, boolean block, Object timeout) {
        put_nowait(item);
    }

    /** Add the item. */
    @Method("item")
    void put_nowait(Object item) {
        synchronized (items) {
            items.add(item);
        }
        consumers.wake();
    }

    /** Remove and return the oldest item, waiting for one if block is true. Raise Empty if none comes in time. */
    @Method("block=True, timeout=None")
    Object get(boolean block, Object timeout) {
        long nanos = block ? Blocking.FOREVER : 0;
        if (block && timeout != Py.NONE) {
            nanos = Blocking.toNanos(timeout);
            if (nanos < 0) {
                throw Errors.valueError("'timeout' must be a non-negative number");
            }
        }
        Object[] taken = new Object[1];
        if (!takeInto(taken) && (nanos == 0 || !consumers.await(() -> takeInto(taken), nanos))) {
            throw Errors.withArgs(QueueModule.EMPTY);
        }
        return taken[0];
    }

    private boolean takeInto(Object[] taken) {
        synchronized (items) {
            taken[0] = items.poll();
        }
        return taken[0] != null;
    }

    /** Remove and return the oldest item, or raise Empty. */
    @Method
    Object get_nowait() {
        return get(false, Py.NONE);
    }

    /** Return whether the queue is empty at this moment. */
    @Method
    boolean empty() {
        return qsize() == 0;
    }

    /** Return the number of items at this moment. */
    @Method
    int qsize() {
        synchronized (items) {
            return items.size();
        }
    }
}
