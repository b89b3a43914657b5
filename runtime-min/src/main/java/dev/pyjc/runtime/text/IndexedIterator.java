package dev.pyjc.runtime.text;

import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;

/** An iterator that steps through a sequence by index, and can be pickled as that sequence and that index. */
public abstract class IndexedIterator extends PyIterator {
    /** The index of the next item. */
    protected int index;

    protected IndexedIterator(PyType type) {
        super(type);
    }

    /** The sequence, or null once the iterator is exhausted. */
    protected abstract Object sequence();

    /** The current length of the sequence, or 0 once the iterator is exhausted. */
    protected abstract int length();
}
