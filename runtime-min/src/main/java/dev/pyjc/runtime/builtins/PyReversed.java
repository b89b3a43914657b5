package dev.pyjc.runtime.builtins;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.IteratorPickling;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Items;

/** An iterator over the items of a sequence, from last to first. */
public final class PyReversed extends PyIterator {
    public static final PyType TYPE =
            PyType.builtin("reversed", PyReversed.class).subclassable();

    /** Null once the iterator has ended. */
    private Object sequence;

    private long index;

    private PyReversed(PyType type, Object sequence) {
        super(type);
        this.sequence = sequence;
        index = Items.longLength(sequence) - 1;
    }

    @Constructor("sequence, /")
    static Object create(PyType cls, Object sequence) {
        PyType type = Types.of(sequence);
        Object method = type.slot(Slot.REVERSED);
        if (method == Py.NONE || (method == null && type.slot(Slot.GETITEM) == null)) {
            throw Errors.typeError("'" + type.fullName() + "' object is not reversible");
        }
        return method != null ? Descriptors.call(method, sequence) : new PyReversed(cls, sequence);
    }

    @Override
    public Object next() {
        Object source = sequence;
        if (source != null && index >= 0) {
            try {
                return Items.get(source, (Object) index--);
            } catch (PyError e) {
                if (!e.matches(Exc.IndexError) && !e.matches(Exc.StopIteration)) {
                    sequence = null;
                    throw e;
                }
            }
        }
        sequence = null;
        return null;
    }

    @Method
    long __length_hint__() {
        Object source = sequence;
        return source == null || Items.longLength(source) <= index ? 0 : index + 1;
    }

    @Method
    PyTuple __reduce__() {
        return IteratorPickling.byPosition(type(), sequence, index, PyTuple.EMPTY);
    }

    @Method
    void __setstate__(long position) {
        Object source = sequence;
        if (source != null) {
            index = Math.max(-1, Math.min(position, Items.longLength(source) - 1));
        }
    }
}
