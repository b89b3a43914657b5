package dev.pyjc.stdlib.pickle;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import java.util.function.Supplier;

/** Gives access to the memo of a pickler or unpickler. */
final class MemoProxy extends PyObject {
    static final PyType TYPE =
            PyType.builtin("_pickle.MemoProxy", MemoProxy.class).unhashable();

    private final Supplier<PyDict> snapshot;
    private final Runnable reset;

    MemoProxy(Supplier<PyDict> snapshot, Runnable reset) {
        super(TYPE);
        this.snapshot = snapshot;
        this.reset = reset;
    }

    /** Returns what is assigned to a memo attribute as a dict. */
    static PyDict contents(Object value, String proxyName) {
        if (value instanceof MemoProxy proxy) {
            return proxy.copy();
        }
        if (value instanceof PyDict dict) {
            return dict;
        }
        throw Errors.typeError("'memo' attribute must be " + proxyName + " object or dict, not " + Types.name(value));
    }

    /** Remove all items from memo. */
    @Method
    void clear() {
        reset.run();
    }

    /** Copy the memo to a new object. */
    @Method
    PyDict copy() {
        return snapshot.get();
    }

    /** Implement pickle support. */
    @Method
    Object __reduce__() {
        return PyTuple.of(PyDict.TYPE, PyTuple.of(copy()));
    }
}
