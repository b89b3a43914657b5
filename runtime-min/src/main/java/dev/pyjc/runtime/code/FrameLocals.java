package dev.pyjc.runtime.code;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyCell;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Arithmetic;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.ops.ReprGuard;
import dev.pyjc.runtime.text.PyStr;

/** A view of the variables of a function's frame. Assigning to an item changes the variable. */
public final class FrameLocals extends PyObject {
    public static final PyType TYPE =
            PyType.builtin("FrameLocalsProxy", FrameLocals.class).mapping().unhashable();

    private final PyFrame frame;

    FrameLocals(PyFrame frame) {
        super(TYPE);
        this.frame = frame;
    }

    @Constructor
    static Object create(PyType cls, Object frame) {
        if (frame instanceof PyFrame given) {
            return new FrameLocals(given);
        }
        throw Errors.typeError("expect frame, not " + Types.name(frame));
    }

    /** Returns the slot that a name stands for at present, or -1. */
    private int slotOf(Object key) {
        Hashing.hash(key);
        PyStr[] names = frame.code().variableNames();
        CodeInfo info = frame.linked.info;
        int found = -1;
        for (int slot = 0; slot < names.length; slot++) {
            boolean visible = info.isHidden(slot) ? frame.heap != null && frame.heap[slot] != null : found < 0;
            if (visible && Comparisons.equal(names[slot], key)) {
                found = slot;
            }
        }
        return found;
    }

    private PyDict extras() {
        if (frame.extraLocals == null) {
            frame.extraLocals = new PyDict();
        }
        return frame.extraLocals;
    }

    @Method
    Object __getitem__(Object key) {
        Object value = copy().get(key);
        if (value == null) {
            throw Errors.keyError(key);
        }
        return value;
    }

    @Method
    void __setitem__(Object key, Object value) {
        int slot = slotOf(key);
        if (slot < 0) {
            extras().put(key, value);
        } else if (frame.heap == null) {
            throw Errors.notImplementedError("pyjc keeps the variables of " + frame.code().name
                    + "() out of reach; mention locals() in that function to make them accessible");
        } else if (frame.linked.info.isCell(slot) && frame.heap[slot] instanceof PyCell cell) {
            cell.value = value;
        } else {
            frame.heap[slot] = frame.linked.info.isCell(slot) ? new PyCell(value) : value;
        }
    }

    @Method
    void __delitem__(Object key) {
        pop(key, null);
    }

    /** Remove a key that is not a variable, and return its value. */
    @Method("key, default=?, /")
    Object pop(Object key, Object fallback) {
        if (slotOf(key) >= 0) {
            throw Errors.valueError("cannot remove local variables from FrameLocalsProxy");
        }
        Object value = extras().remove(key);
        if (value == null && fallback == null) {
            throw Errors.keyError(key);
        }
        return value != null ? value : fallback;
    }

    /** Return the value for a key, or the default. */
    @Method("key, default=None, /")
    Object get(Object key, Object fallback) {
        Object value = copy().get(key);
        return value != null ? value : fallback;
    }

    /** Return the value for a key, after storing the default if there is none. */
    @Method("key, default=None, /")
    Object setdefault(Object key, Object fallback) {
        if (!__contains__(key)) {
            __setitem__(key, fallback);
        }
        return __getitem__(key);
    }

    /** Assign each item of a dict. */
    @Method
    void update(Object other) {
        PyDict items = asDict(other);
        if (items == null) {
            throw Errors.typeError("update() argument must be dict or another FrameLocalsProxy");
        }
        for (DictCursor cursor = items.cursor(); cursor.advance(); ) {
            __setitem__(cursor.key, cursor.value);
        }
    }

    private static PyDict asDict(Object value) {
        return value instanceof FrameLocals other ? other.copy() : value instanceof PyDict dict ? dict : null;
    }

    /** Return the variables as a new dict. */
    @Method
    PyDict copy() {
        return frame.variables();
    }

    /** Return a list of the names. */
    @Method
    PyList keys() {
        return Iteration.toList(copy());
    }

    /** Return a list of the values. */
    @Method(name = "values")
    PyList valueList() {
        return Iteration.toList(Calls.method(copy(), "values"));
    }

    /** Return a list of the (name, value) pairs. */
    @Method
    PyList items() {
        return Iteration.toList(Calls.method(copy(), "items"));
    }

    @Method
    boolean __contains__(Object key) {
        return copy().containsKey(key);
    }

    @Method
    int __len__() {
        return copy().size();
    }

    @Method
    Object __iter__() {
        return Iteration.iter(keys());
    }

    @Method
    Object __reversed__() {
        PyList names = keys();
        names.reverse();
        return names;
    }

    @Method
    Object __eq__(Object other) {
        if (other instanceof FrameLocals that) {
            return frame == that.frame;
        }
        return other instanceof PyDict ? Comparisons.compare(CompareOp.EQ, copy(), other) : Py.NOT_IMPLEMENTED;
    }

    @Method
    Object __or__(Object other) {
        return asDict(other) == null ? Py.NOT_IMPLEMENTED : Arithmetic.or(copy(), asDict(other));
    }

    @Method
    Object __ror__(Object other) {
        return asDict(other) == null ? Py.NOT_IMPLEMENTED : Arithmetic.or(asDict(other), copy());
    }

    @Method
    Object __ior__(Object other) {
        if (asDict(other) == null) {
            return Py.NOT_IMPLEMENTED;
        }
        update(other);
        return this;
    }

    @Method
    Object __repr__() {
        if (!ReprGuard.enter(this)) {
            return PyStr.of("{...}");
        }
        try {
            return Convert.repr(copy());
        } finally {
            ReprGuard.leave(this);
        }
    }
}
