package dev.pyjc.runtime.bytes;

import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;

/** An iterator over the items of a one-dimensional memoryview. */
final class MemoryIterator extends PyIterator {
    static final PyType TYPE = PyType.builtin("memory_iterator", MemoryIterator.class);

    private PyMemoryView view;
    private int index;

    MemoryIterator(PyMemoryView view) {
        super(TYPE);
        this.view = view;
    }

    @Override
    public Object next() {
        PyMemoryView source = view;
        int position = index;
        if (source != null && position < source.layout.shape[0]) {
            index = position + 1;
            return MemoryViewItems.item(source, position);
        }
        view = null;
        return null;
    }
}
