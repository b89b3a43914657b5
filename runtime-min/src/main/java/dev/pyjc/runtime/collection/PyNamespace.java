package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.ReprGuard;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;

/** A plain holder of attributes, which shows them in its repr and compares by them. */
public final class PyNamespace extends PyObject {
    public static final PyType TYPE = PyType.builtin("types.SimpleNamespace", PyNamespace.class)
            .subclassable()
            .withDict()
            .unhashable();

    public PyNamespace() {
        super(TYPE);
    }

    private PyNamespace(PyType type) {
        super(type);
    }

    /** Sets an attribute, and returns this namespace. */
    public PyNamespace with(String name, Object value) {
        Attributes.set(this, name, value);
        return this;
    }

    @Constructor
    static Object create(PyType cls, Object[] args, PyStr[] names) {
        return new PyNamespace(cls);
    }

    @Method("mapping_or_iterable=?, /, **kwargs")
    void __init__(Object source, PyDict kwargs) {
        if (source != null) {
            PyDict initial = new PyDict();
            DictUpdates.update(initial, source);
            for (DictCursor cursor = initial.cursor(); cursor.advance(); ) {
                if (!(cursor.key instanceof PyStr)) {
                    throw Errors.typeError("keywords must be strings");
                }
            }
            DictUpdates.update(Attributes.dict(this), initial);
        }
        DictUpdates.update(Attributes.dict(this), kwargs);
    }

    @Method
    PyStr __repr__() {
        String name = type() == TYPE ? "namespace" : Types.name(this);
        if (!ReprGuard.enter(this)) {
            return PyStr.of(name + "(...)");
        }
        try {
            StrBuilder out = new StrBuilder().append(name).append('(');
            String separator = "";
            for (DictCursor cursor = Attributes.dict(this).copy().cursor(); cursor.advance(); ) {
                if (cursor.key instanceof PyStr key && key.length() > 0) {
                    out.append(separator).append(key).append('=').append(Convert.repr(cursor.value));
                    separator = ", ";
                }
            }
            return out.append(')').build();
        } finally {
            ReprGuard.leave(this);
        }
    }

    @RichCompare
    Object compare(CompareOp op, Object other) {
        if (!(other instanceof PyNamespace) || !op.isEquality()) {
            return Py.NOT_IMPLEMENTED;
        }
        return Comparisons.compare(op, Attributes.dict(this), Attributes.dict(other));
    }

    @Method
    PyTuple __reduce__() {
        return PyTuple.of(type(), PyTuple.EMPTY, Attributes.dict(this));
    }

    /** Return a copy with the given attributes changed. */
    @Method("**changes")
    Object __replace__(PyDict changes) {
        Object copy = Calls.call(type());
        if (!(copy instanceof PyNamespace)) {
            throw Errors.typeError("expect types.SimpleNamespace type, but " + type().displayName() + "() returned '"
                    + Types.of(copy).displayName() + "' object");
        }
        DictUpdates.update(Attributes.dict(copy), Attributes.dict(this));
        DictUpdates.update(Attributes.dict(copy), changes);
        return copy;
    }
}
