package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Shape;

/** An immutable sequence of objects. */
@Members({TupleMethods.class})
public class PyTuple extends PyObject {
    public static final PyType TYPE = PyType.builtin("tuple", PyTuple.class)
            .subclassable()
            .sequence()
            .matchesSelf()
            .generic();

    private static final Shape SHAPE = TYPE.rootShape();
    public static final PyTuple EMPTY = new PyTuple(new Object[0]);

    private final Object[] items;

    private PyTuple(Object[] items) {
        super(SHAPE);
        this.items = items;
    }

    /** Takes over the array. */
    public PyTuple(PyType type, Object[] items) {
        super(type);
        this.items = items;
    }

    /** Takes over the array. */
    public static PyTuple of(Object... items) {
        return items.length == 0 ? EMPTY : new PyTuple(items);
    }

    /** The tuple's own array, not to be changed. */
    public final Object[] items() {
        return items;
    }

    public final int size() {
        return items.length;
    }

    public final Object get(int index) {
        return items[index];
    }
}
