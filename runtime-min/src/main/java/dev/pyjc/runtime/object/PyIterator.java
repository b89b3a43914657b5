package dev.pyjc.runtime.object;

/** An iterator written in Java. It ends without an exception, and its type gets the iterator methods by itself. */
public abstract class PyIterator extends PyObject {
    protected PyIterator(PyType type) {
        super(type);
    }

    /** The next item, or null at the end. */
    public abstract Object next();
}
