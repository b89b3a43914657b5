package dev.pyjc.runtime.object;

/** Stands for a Java object. Two of these for one Java object are the same to {@code is} and {@code id}. */
public abstract class Foreign extends PyObject {
    protected Foreign(PyType type) {
        super(type);
    }

    /** The object that decides identity. */
    public abstract Object identity();
}
