package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Shape;

/** An iterator over a tuple. */
public final class TupleIterator extends PyIterator {
    public static final PyType TYPE = PyType.builtin("tuple_iterator", TupleIterator.class);

    private static final Shape SHAPE = TYPE.rootShape();

    /** Null once the iterator has ended. */
    private PyTuple tuple;

    private int index;

    public TupleIterator(PyTuple tuple) {
        super(SHAPE);
        this.tuple = tuple;
    }

    @Override
    public Object next() {
        PyTuple source = tuple;
        int at = index;
        if (source == null || at >= source.size()) {
            tuple = null;
            return null;
        }
        index = at + 1;
        return source.get(at);
    }

    @Method
    int __length_hint__() {
        PyTuple source = tuple;
        return source == null ? 0 : source.size() - index;
    }

    @Method
    PyTuple __reduce__() {
        return IteratorPickling.byPosition(IteratorPickling.builtin("iter"), tuple, index, PyTuple.EMPTY);
    }

    @Method
    void __setstate__(long position) {
        PyTuple source = tuple;
        if (source != null) {
            index = (int) Math.max(0, Math.min(position, source.size()));
        }
    }
}
