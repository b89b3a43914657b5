package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Shape;

/** An iterator over a list. */
public final class ListIterator extends PyIterator {
    public static final PyType TYPE = PyType.builtin("list_iterator", ListIterator.class);

    private static final Shape SHAPE = TYPE.rootShape();

    /** Null once the iterator has ended. */
    private PyList list;

    private int index;

    public ListIterator(PyList list) {
        super(SHAPE);
        this.list = list;
    }

    @Override
    public Object next() {
        PyList source = list;
        Object item = source == null ? null : source.find(index++);
        if (item == null) {
            list = null;
        }
        return item;
    }

    @Method
    int __length_hint__() {
        PyList source = list;
        return source == null ? 0 : Math.max(source.size() - index, 0);
    }

    @Method
    PyTuple __reduce__() {
        return IteratorPickling.byPosition(IteratorPickling.builtin("iter"), list, index, new PyList());
    }

    @Method
    void __setstate__(long position) {
        PyList source = list;
        if (source != null) {
            index = (int) Math.max(-1, Math.min(position, source.size()));
        }
    }
}
