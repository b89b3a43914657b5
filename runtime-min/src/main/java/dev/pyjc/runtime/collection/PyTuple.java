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

    /** Null in a {@link Pair}. */
    private final Object[] items;

    PyTuple() {
        this(null);
    }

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

    /** Makes a {@link Pair}. */
    public static PyTuple of(Object first, Object second) {
        return new Pair(first, second);
    }

    /** The items, in an array that may be the tuple's own and is not to be changed. */
    public final Object[] items() {
        return this instanceof Pair pair ? new Object[] {pair.first, pair.second} : items;
    }

    public final int size() {
        return items == null ? 2 : items.length;
    }

    public final Object get(int index) {
        return items != null ? items[index] : index == 0 ? ((Pair) this).first : ((Pair) this).second;
    }
}
