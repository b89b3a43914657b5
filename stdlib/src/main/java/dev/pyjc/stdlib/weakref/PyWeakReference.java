package dev.pyjc.stdlib.weakref;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.text.PyStr;

/** A reference that does not keep its object alive. Calling it gives the object, or None once that is gone. */
final class PyWeakReference extends WeakHandle {
    static final PyType TYPE = PyType.builtin("weakref.ReferenceType", PyWeakReference.class)
            .subclassable()
            .generic();

    /** Kept so that a dead reference can still be found in a dict. */
    private volatile Long hash;

    PyWeakReference(PyType type, Referent referent, Object callback) {
        super(type, referent, callback);
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        checkCount("__new__", args);
        Referent referent = Referents.current().of(args[0]);
        Object callback = args.length == 2 && args[1] != Py.NONE ? args[1] : null;
        if (callback == null && cls == TYPE) {
            return referent.shared(TYPE);
        }
        return referent.add(new PyWeakReference(cls, referent, callback));
    }

    @Method("*args, **kwargs")
    void __init__(Object[] args, PyDict kwargs) {
        if (kwargs != null && kwargs.size() > 0) {
            throw Errors.typeError("ref() takes no keyword arguments");
        }
        checkCount("__init__", args);
    }

    private static void checkCount(String method, Object[] args) {
        if (args.length == 0) {
            throw Errors.typeError(method + " expected at least 1 argument, got 0");
        }
        if (args.length > 2) {
            throw Errors.typeError(method + " expected at most 2 arguments, got " + args.length);
        }
    }

    @Method
    Object __call__() {
        return referent.get();
    }

    @Getter
    Object __callback__() {
        return callback;
    }

    @Method
    long __hash__() {
        if (hash == null) {
            Object target = referent.get();
            if (target == null) {
                throw Errors.typeError("weak object has gone away");
            }
            hash = Hashing.hash(target);
        }
        return hash;
    }

    @Method
    Object __eq__(Object other) {
        return compare(CompareOp.EQ, other);
    }

    @Method
    Object __ne__(Object other) {
        return compare(CompareOp.NE, other);
    }

    private Object compare(CompareOp operator, Object other) {
        if (!(other instanceof PyWeakReference reference)) {
            return Py.NOT_IMPLEMENTED;
        }
        Object left = referent.get();
        Object right = reference.referent.get();
        if (left == null || right == null) {
            return (this == reference) == (operator == CompareOp.EQ);
        }
        return Comparisons.compare(operator, left, right);
    }

    @Method
    String __repr__() {
        Object target = referent.get();
        Object name = target == null ? null : Attributes.special(target, "__name__");
        return describe("weakref", target) + (name instanceof PyStr ? " (" + name + ")>" : ">");
    }
}
