package dev.pyjc.stdlib.binary;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.IndexedIterator;
import dev.pyjc.runtime.text.IndexedIteratorMethods;

/** An iterator over the items of an array. */
@Members(IndexedIteratorMethods.class)
final class ArrayIterator extends IndexedIterator {
    static final PyType TYPE = PyType.builtin("array.arrayiterator", ArrayIterator.class);

    private PyArray array;

    ArrayIterator(PyArray array) {
        super(TYPE);
        this.array = array;
    }

    @Override
    public Object next() {
        PyArray source = array;
        Object item = source == null ? null : source.item(index);
        if (item == null) {
            array = null;
        } else {
            index++;
        }
        return item;
    }

    @Override
    protected Object sequence() {
        return array;
    }

    @Override
    protected int length() {
        PyArray source = array;
        return source == null ? 0 : source.__len__();
    }
}
