package dev.pyjc.stdlib.collections;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.DictMethods;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.ops.ReprGuard;

/** A dict that calls default_factory without arguments to produce the value of a missing key, in __getitem__ only. */
final class PyDefaultDict extends PyDict {
    static final PyType TYPE = PyType.builtin("collections.defaultdict", PyDefaultDict.class)
            .base(PyDict.TYPE)
            .subclassable()
            .generic();

    /** Factory for default value called by __missing__(). */
    @Field(writable = true)
    Object default_factory;

    private PyDefaultDict(PyType cls) {
        super(cls);
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        return new PyDefaultDict(cls);
    }

    @Method("default_factory=None, /, *args, **kwargs")
    void __init__(Object factory, Object[] args, PyDict kwargs) {
        if (factory != Py.NONE && !Calls.isCallable(factory)) {
            throw Errors.typeError("first argument must be callable or None");
        }
        default_factory = factory;
        if (args.length > 0 || kwargs.size() > 0) {
            Calls.applyDict(Attributes.get(PyDict.TYPE, "__init__"), Calls.prepend(this, args), kwargs);
        }
    }

    private Object factory() {
        Object factory = default_factory;
        return factory == null ? Py.NONE : factory;
    }

    /** Called by __getitem__ for a missing key: store and return default_factory(), or raise KeyError without one. */
    @Method
    Object __missing__(Object key) {
        Object factory = factory();
        if (factory == Py.NONE) {
            throw Errors.keyError(key);
        }
        return setDefault(key, Calls.call(factory));
    }

    /** Return a shallow copy. */
    @Method(name = "copy")
    Object shallowCopy() {
        return Calls.call(type(), factory(), this);
    }

    @Method
    Object __copy__() {
        return shallowCopy();
    }

    @Method
    Object __or__(Object other) {
        return other instanceof PyDict ? merged(this, other) : Py.NOT_IMPLEMENTED;
    }

    @Method
    Object __ror__(Object other) {
        return other instanceof PyDict ? merged(other, this) : Py.NOT_IMPLEMENTED;
    }

    private Object merged(Object left, Object right) {
        Object result = Calls.call(type(), factory(), left);
        Calls.call(Attributes.get(PyDict.TYPE, "update"), result, right);
        return result;
    }

    /** Return state information for pickling. */
    @Method
    Object __reduce__() {
        Object args = factory() == Py.NONE ? PyTuple.EMPTY : PyTuple.of(factory());
        return PyTuple.of(type(), args, Py.NONE, Py.NONE, Iteration.iter(Calls.method(this, "items")));
    }

    @Method
    String __repr__() {
        Object contents = DictMethods.__repr__(this);
        Object factory = factory();
        String factoryText = "...";
        if (ReprGuard.enter(factory)) {
            try {
                factoryText = Convert.repr(factory).toString();
            } finally {
                ReprGuard.leave(factory);
            }
        }
        return type().name() + "(" + factoryText + ", " + contents + ")";
    }
}
