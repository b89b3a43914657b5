package dev.pyjc.stdlib.collections;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;

/** The descriptor for one field of a named tuple. */
final class TupleGetter extends PyObject {
    static final PyType TYPE = PyType.builtin("collections._tuplegetter", TupleGetter.class);

    @Field(writable = true)
    Object __doc__;

    private final long index;

    private TupleGetter(long index, Object doc) {
        super(TYPE);
        this.index = index;
        this.__doc__ = doc;
    }

    @Constructor("index, doc, /")
    static Object create(PyType cls, long index, Object doc) {
        return new TupleGetter(index, doc);
    }

    @Override
    public Object bind(Object instance, PyType owner) {
        return __get__(instance, owner);
    }

    @Method("instance, owner=None, /")
    Object __get__(Object instance, Object owner) {
        if (instance instanceof PyTuple tuple) {
            if (index < 0 || index >= tuple.size()) {
                throw Errors.indexError("tuple index out of range");
            }
            return tuple.get((int) index);
        }
        if (instance == Py.NONE || instance == null) {
            return this;
        }
        throw Errors.typeError("descriptor for index '" + index + "' for tuple subclasses doesn't apply to a '"
                + Types.name(instance) + "' object");
    }

    @Method
    void __set__(Object instance, Object value) {
        throw Errors.attributeError("can't set attribute");
    }

    @Method
    void __delete__(Object instance) {
        throw Errors.attributeError("can't delete attribute");
    }

    @Method
    Object __reduce__() {
        return PyTuple.of(TYPE, PyTuple.of(index, __doc__ == null ? Py.NONE : __doc__));
    }

    @Method
    String __repr__() {
        return "_tuplegetter(" + index + ", " + Convert.repr(__doc__ == null ? Py.NONE : __doc__) + ")";
    }
}
