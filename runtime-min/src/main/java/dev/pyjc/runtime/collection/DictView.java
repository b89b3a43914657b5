package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;

/** A live view of the keys, values or items of a dict. */
public abstract class DictView extends PyObject {
    final PyDict dict;
    private final int kind;

    DictView(PyType type, PyDict dict, int kind) {
        super(type);
        this.dict = dict;
        this.kind = kind;
    }

    final DictIterator iterator(boolean backwards) {
        return new DictIterator(dict, kind, backwards);
    }

    /** What iterating would give, read in one step. */
    final Object[] toArray() {
        synchronized (dict) {
            Object[] elements = new Object[dict.size()];
            DictIterator iterator = iterator(false);
            for (int i = 0; i < elements.length; i++) {
                elements[i] = iterator.next();
            }
            return elements;
        }
    }
}
