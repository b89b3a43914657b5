package dev.pyjc.runtime.builtins;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.IteratorPickling;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Comparisons;

/** What {@code iter(callable, sentinel)} returns. */
public final class CallableIterator extends PyIterator {
    static final PyType TYPE = PyType.builtin("callable_iterator", CallableIterator.class);

    private final Object callable;
    private final Object sentinel;
    private boolean finished;

    public CallableIterator(Object callable, Object sentinel) {
        super(TYPE);
        this.callable = callable;
        this.sentinel = sentinel;
    }

    @Override
    public Object next() {
        if (finished) {
            return null;
        }
        try {
            Object item = Calls.call(callable);
            if (!finished && !Comparisons.equal(sentinel, item)) {
                return item;
            }
        } catch (PyError e) {
            if (!e.matches(Exc.StopIteration)) {
                throw e;
            }
        }
        finished = true;
        return null;
    }

    @Method
    PyTuple __reduce__() {
        Object iter = IteratorPickling.builtin("iter");
        return PyTuple.of(iter, finished ? PyTuple.of(PyTuple.EMPTY) : PyTuple.of(callable, sentinel));
    }
}
