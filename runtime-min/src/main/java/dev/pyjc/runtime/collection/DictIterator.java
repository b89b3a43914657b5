package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyCell;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.system.Concurrency;

/** An iterator over the keys, values or items of a dict, in either direction. */
public final class DictIterator extends PyIterator {
    static final int KEYS = 0;
    static final int VALUES = 1;
    static final int ITEMS = 2;

    private static final PyType[] TYPES = {
        PyType.builtin("dict_keyiterator", DictIterator.class),
        PyType.builtin("dict_valueiterator", DictIterator.class),
        PyType.builtin("dict_itemiterator", DictIterator.class),
        PyType.builtin("dict_reversekeyiterator", DictIterator.class),
        PyType.builtin("dict_reversevalueiterator", DictIterator.class),
        PyType.builtin("dict_reverseitemiterator", DictIterator.class)
    };

    private final int kind;
    private final int direction;

    /** Null once the iterator has ended. */
    private PyDict dict;

    private int position;
    private int expectedSize;
    private int remaining;

    DictIterator(PyDict dict, int kind, boolean backwards) {
        super(TYPES[backwards ? kind + 3 : kind]);
        this.dict = dict;
        this.kind = kind;
        direction = backwards ? -1 : 1;
        position = backwards ? dict.used - 1 : dict.first;
        expectedSize = dict.size();
        remaining = expectedSize;
    }

    private DictIterator(DictIterator original) {
        super(original.type());
        dict = original.dict;
        kind = original.kind;
        direction = original.direction;
        position = original.position;
        expectedSize = original.expectedSize;
        remaining = original.remaining;
    }

    @Override
    public Object next() {
        PyDict source = dict;
        if (source == null) {
            return null;
        }
        if (Concurrency.active) {
            synchronized (source) {
                return step(source, null);
            }
        }
        return step(source, null);
    }

    @Override
    public Object nextPair(PyCell second) {
        PyDict source = dict;
        return source == null || kind != ITEMS || Concurrency.active ? super.nextPair(second) : step(source, second);
    }

    private Object step(PyDict source, PyCell second) {
        if (source.size() != expectedSize) {
            expectedSize = -1;
            throw Errors.runtimeError("dictionary changed size during iteration");
        }
        for (int at = position; at >= 0 && at < source.used; at += direction) {
            Object key = source.keyAt(at);
            if (key != null) {
                if (remaining-- == 0) {
                    dict = null;
                    throw Errors.runtimeError("dictionary keys changed during iteration");
                }
                position = at + direction;
                if (second != null) {
                    second.value = source.valueAt(at);
                    return key;
                }
                return kind == KEYS ? key : kind == VALUES ? source.valueAt(at) : PyTuple.of(key, source.valueAt(at));
            }
        }
        dict = null;
        return null;
    }

    @Method
    int __length_hint__() {
        PyDict source = dict;
        return source != null && source.size() == expectedSize ? remaining : 0;
    }

    @Method
    PyTuple __reduce__() {
        return IteratorPickling.byRemainingItems(new DictIterator(this));
    }
}
