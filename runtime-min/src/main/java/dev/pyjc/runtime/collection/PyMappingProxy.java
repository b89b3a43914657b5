package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Arithmetic;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;

/** A read-only view of a mapping. */
public final class PyMappingProxy extends PyObject {
    public static final PyType TYPE =
            PyType.builtin("mappingproxy", PyMappingProxy.class).generic().mapping();

    private final Object mapping;

    public PyMappingProxy(Object mapping) {
        super(TYPE);
        this.mapping = mapping;
    }

    /** The mapping behind the view. */
    public Object mapping() {
        return mapping;
    }

    @Constructor("mapping")
    static Object create(PyType cls, Object mapping) {
        if (Types.of(mapping).slot(Slot.GETITEM) == null || mapping instanceof PyList || mapping instanceof PyTuple) {
            throw Errors.typeError("mappingproxy() argument must be a mapping, not " + Types.name(mapping));
        }
        return new PyMappingProxy(mapping);
    }

    @Method
    int __len__() {
        return Items.length(mapping);
    }

    @Method
    Object __getitem__(Object key) {
        return Items.get(mapping, key);
    }

    @Method
    boolean __contains__(Object key) {
        return Items.contains(mapping, key);
    }

    @Method
    Object __iter__() {
        return Iteration.iter(mapping);
    }

    /** Return an iterator over the keys, from last to first. */
    @Method
    Object __reversed__() {
        return Calls.method(mapping, "__reversed__");
    }

    /** Return the value for key, or default if there is none. */
    @Method("key, default=None, /")
    Object get(Object key, Object fallback) {
        if (Types.of(mapping) == PyDict.TYPE) {
            return DictMethods.get((PyDict) mapping, key, fallback);
        }
        return Calls.method(mapping, "get", key, fallback);
    }

    /** Return a view of the keys. */
    @Method
    Object keys() {
        return Calls.method(mapping, "keys");
    }

    /** Return a view of the values. */
    @Method
    Object values() {
        return Calls.method(mapping, "values");
    }

    /** Return a view of the (key, value) pairs. */
    @Method
    Object items() {
        return Calls.method(mapping, "items");
    }

    /** Return a shallow copy of the mapping. */
    @Method
    Object copy() {
        return Calls.method(mapping, "copy");
    }

    private static Object unwrap(Object operand) {
        return operand instanceof PyMappingProxy proxy ? proxy.mapping : operand;
    }

    @Method
    Object __or__(Object other) {
        return Arithmetic.or(mapping, unwrap(other));
    }

    @Method
    Object __ror__(Object other) {
        return Arithmetic.or(unwrap(other), mapping);
    }

    @Method
    Object __ior__(Object other) {
        throw Errors.typeError("'|=' is not supported by mappingproxy; use '|' instead");
    }

    @RichCompare
    Object compare(CompareOp op, Object other) {
        return op.isEquality() ? Comparisons.compare(op, mapping, other) : Py.NOT_IMPLEMENTED;
    }

    @Method
    long __hash__() {
        return Hashing.hash(mapping);
    }

    @Method
    PyStr __str__() {
        return Convert.str(mapping);
    }

    @Method
    PyStr __repr__() {
        return PyStr.of("mappingproxy(").concat(Convert.repr(mapping)).concat(PyStr.of(")"));
    }
}
