package dev.pyjc.runtime.object;

import dev.pyjc.runtime.intrinsic.ItemOps;

/** An iterator written in Java. It ends without an exception, and its type gets the iterator methods by itself. */
public abstract class PyIterator extends PyObject {
    protected PyIterator(PyType type) {
        super(type);
    }

    protected PyIterator(Shape shape) {
        super(shape);
    }

    /** The next item, or null at the end. */
    public abstract Object next();

    /**
     * Returns the first half of the next item and leaves the second in a cell, or returns null at the end. An iterator of
     * pairs overrides this to spare the tuple.
     */
    public Object nextPair(PyCell second) {
        Object item = next();
        if (item == null) {
            return null;
        }
        Object[] halves = ItemOps.unpack(item, 2);
        second.value = halves[1];
        return halves[0];
    }
}
