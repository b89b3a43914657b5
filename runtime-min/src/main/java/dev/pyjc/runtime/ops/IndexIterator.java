package dev.pyjc.runtime.ops;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.IteratorPickling;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;

/** Iterates over an object that has only __getitem__, until that raises IndexError. */
public final class IndexIterator extends PyIterator {
    public static final PyType TYPE = PyType.builtin("iterator", IndexIterator.class);

    private Object sequence;
    private long index;

    public IndexIterator(Object sequence) {
        super(TYPE);
        this.sequence = sequence;
    }

    @Override
    public Object next() {
        Object source = sequence;
        if (source == null) {
            return null;
        }
        if (index == Long.MAX_VALUE) {
            throw Errors.overflowError("iter index too large");
        }
        try {
            Object item = Items.get(source, index);
            index++;
            return item;
        } catch (PyError error) {
            if (!error.matches(Exc.IndexError) && !error.matches(Exc.StopIteration)) {
                throw error;
            }
            sequence = null;
            return null;
        }
    }

    @Method
    Object __length_hint__() {
        Object source = sequence;
        if (source != null && Types.of(source).slot(Slot.LEN) == null) {
            return Py.NOT_IMPLEMENTED;
        }
        return source == null ? 0L : Math.max(Items.longLength(source) - index, 0);
    }

    @Method
    Object __reduce__() {
        Object iter = IteratorPickling.builtin("iter");
        Object source = sequence;
        return source == null
                ? PyTuple.of(iter, PyTuple.of(PyTuple.EMPTY))
                : PyTuple.of(iter, PyTuple.of(source), index);
    }

    @Method
    void __setstate__(long position) {
        index = Math.max(position, 0);
    }
}
