package dev.pyjc.stdlib.context;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** A mapping from context variables to their values. */
public final class PyContext extends PyObject {
    static final PyType TYPE = PyType.builtin("_contextvars.Context", PyContext.class)
            .weakReferable()
            .unhashable();

    volatile Bindings bindings;
    private boolean entered;

    private PyContext(Bindings bindings) {
        super(TYPE);
        this.bindings = bindings;
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        if (args.length > 0 || kwargs.size() > 0) {
            throw Errors.typeError("Context() does not accept any arguments");
        }
        return new PyContext(Bindings.EMPTY);
    }

    static PyContext current() {
        ThreadState thread = ThreadState.current();
        if (thread.context == null) {
            thread.context = new PyContext(Bindings.EMPTY);
        }
        return (PyContext) thread.context;
    }

    /** Call the first argument with the others, in this context, and return its result. */
    @Method
    Object run(Object[] args, PyStr[] names) {
        if (args.length == (names == null ? 0 : names.length)) {
            throw Errors.typeError("run() missing 1 required positional argument");
        }
        ThreadState thread = ThreadState.current();
        Object outer = enter(thread);
        try {
            if (names == null && args.length <= 2) {
                return args.length == 1 ? Calls.call(args[0]) : Calls.call(args[0], args[1]);
            }
            return Calls.apply(args[0], Arrays.copyOfRange(args, 1, args.length), names);
        } finally {
            leave(thread, outer);
        }
    }

    /** A copy of the calling thread's context. */
    public static Object snapshot() {
        return current().copy();
    }

    /** Makes this the thread's context, and returns what to pass to {@link #leave}. */
    public Object enter(ThreadState thread) {
        if (!(Concurrency.active ? claimAtomically() : claim())) {
            throw Errors.runtimeError("cannot enter context: " + Convert.repr(this) + " is already entered");
        }
        Object outer = thread.context;
        thread.context = this;
        return outer;
    }

    public void leave(ThreadState thread, Object outer) {
        thread.context = outer;
        entered = false;
    }

    private synchronized boolean claimAtomically() {
        return claim();
    }

    private boolean claim() {
        boolean wasFree = !entered;
        entered = true;
        return wasFree;
    }

    /** Return a shallow copy of the context. */
    @Method
    PyContext copy() {
        return new PyContext(bindings);
    }

    private Object find(Object key) {
        if (!(key instanceof PyContextVar variable)) {
            throw Errors.typeError("a ContextVar key was expected, got " + Convert.repr(key));
        }
        return bindings.get(variable);
    }

    /** Return the variable's value in this context, or the default. */
    @Method("key, default=None, /")
    Object get(Object key, Object fallback) {
        Object value = find(key);
        return value == null ? fallback : value;
    }

    @Method
    Object __getitem__(Object key) {
        Object value = find(key);
        if (value == null) {
            throw Errors.keyError(key);
        }
        return value;
    }

    @Method
    boolean __contains__(Object key) {
        return find(key) != null;
    }

    @Method
    int __len__() {
        return bindings.size();
    }

    @Method
    Object __iter__() {
        return Iteration.iter(toDict());
    }

    /** Return the variables of the context. */
    @Method
    Object keys() {
        return Calls.method(toDict(), "keys");
    }

    /** Return the values of the context's variables. */
    @Method
    Object values() {
        return Calls.method(toDict(), "values");
    }

    /** Return the variables of the context, paired with their values. */
    @Method
    Object items() {
        return Calls.method(toDict(), "items");
    }

    @Method
    Object __eq__(Object other) {
        return other instanceof PyContext context ? Comparisons.equal(toDict(), context.toDict()) : Py.NOT_IMPLEMENTED;
    }

    private PyDict toDict() {
        PyDict dict = new PyDict();
        bindings.forEach(dict::put);
        return dict;
    }
}
