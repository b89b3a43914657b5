package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;

/** An iterator over a list, from the last item to the first. */
final class ListReverseIterator extends PyIterator {
    static final PyType TYPE = PyType.builtin("list_reverseiterator", ListReverseIterator.class);

    /** Null once the iterator has ended. */
    private PyList list;

    private int index;

    ListReverseIterator(PyList list) {
        super(TYPE);
        this.list = list;
        index = list.size() - 1;
    }

    @Override
    public Object next() {
        PyList source = list;
        Object item = source == null ? null : source.find(index--);
        if (item == null) {
            list = null;
        }
        return item;
    }

    @Method
    int __length_hint__() {
        PyList source = list;
        return source == null || source.size() <= index ? 0 : index + 1;
    }

    @Method
    PyTuple __reduce__() {
        Object reversed = IteratorPickling.builtin("reversed");
        return IteratorPickling.byPosition(reversed, index < 0 ? null : list, index, new PyList());
    }

    @Method
    void __setstate__(long position) {
        PyList source = list;
        if (source != null) {
            index = (int) Math.max(-1, Math.min(position, source.size() - 1));
        }
    }
}
