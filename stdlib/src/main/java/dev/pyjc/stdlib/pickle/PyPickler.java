package dev.pyjc.stdlib.pickle;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Identity;
import java.util.IdentityHashMap;
import java.util.Map;

/** This takes a binary file for writing a pickle data stream. */
final class PyPickler extends PyObject {
    static final PyType TYPE =
            PyType.builtin("_pickle.Pickler", PyPickler.class).subclassable().withDict();

    int protocol;
    boolean fixImports;
    /** Null if all buffers are written in band. */
    Object bufferCallback;

    int fast;
    Map<Object, Integer> memo = new IdentityHashMap<>();
    private Object write;
    private boolean running;

    PyPickler(PyType cls) {
        super(cls);
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        return new PyPickler(cls);
    }

    @Method("file, protocol=None, fix_imports=True, buffer_callback=None")
    void __init__(Object file, Object version, boolean fix, Object callback) {
        requireIdle();
        configure(version, fix, callback);
        write = Attributes.find(file, "write");
        if (write == null) {
            throw Errors.typeError("file must have a 'write' attribute");
        }
        fast = 0;
        memo.clear();
    }

    void configure(Object version, boolean fix, Object callback) {
        long number = version == Py.NONE ? -1 : Convert.toLong(version);
        if (number > PickleOp.HIGHEST_PROTOCOL) {
            throw Errors.valueError("pickle protocol must be <= " + PickleOp.HIGHEST_PROTOCOL);
        }
        protocol = number < 0 ? PickleOp.HIGHEST_PROTOCOL : (int) number;
        fixImports = fix && protocol < 3;
        bufferCallback = callback == Py.NONE ? null : callback;
        if (bufferCallback != null && protocol < 5) {
            throw Errors.valueError("buffer_callback needs protocol >= 5");
        }
    }

    private void requireIdle() {
        if (running) {
            throw Errors.runtimeError("Pickler object is already used");
        }
    }

    /** Write a pickled representation of the given object to the open file. */
    @Method
    void dump(Object obj) {
        if (write == null) {
            throw PickleModule.picklingError(
                    "Pickler.__init__() was not called by " + Types.name(this) + ".__init__()");
        }
        synchronized (this) {
            requireIdle();
            running = true;
        }
        try {
            new PickleSaver(this, new PickleOutput(write)).dump(obj);
        } finally {
            running = false;
        }
    }

    /** Return a persistent ID for the object, or None to pickle it as usual. */
    @Method
    Object persistent_id(Object obj) {
        return Py.NONE;
    }

    /** Clears the pickler's memo, which remembers the objects that it has already seen. */
    @Method
    void clear_memo() {
        memo.clear();
    }

    @Getter
    int bin() {
        return protocol > 0 ? 1 : 0;
    }

    @Getter
    int fast() {
        return fast;
    }

    @Setter
    void fast(Object value) {
        fast = Convert.toInt(value);
    }

    @Getter
    Object memo() {
        return new MemoProxy(this::memoAsDict, this::clear_memo);
    }

    private PyDict memoAsDict() {
        PyDict copy = new PyDict();
        memo.forEach((object, index) -> copy.put(Identity.id(object), PyTuple.of((long) index, object)));
        return copy;
    }

    @Setter
    void memo(Object value) {
        Map<Object, Integer> replacement = new IdentityHashMap<>();
        for (DictCursor entry = MemoProxy.contents(value, "a PicklerMemoProxy").cursor(); entry.advance(); ) {
            if (!(entry.value instanceof PyTuple pair) || pair.size() != 2) {
                throw Errors.typeError("'memo' values must be 2-item tuples");
            }
            replacement.put(pair.get(1), Convert.toInt(pair.get(0)));
        }
        memo = replacement;
    }
}
