package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;

/** An iterator over a set or frozenset. */
final class SetIterator extends PyIterator {
    static final PyType TYPE = PyType.builtin("set_iterator", SetIterator.class);

    private final AnySet set;
    private AnySet.Cursor cursor;
    private int expectedSize;
    private int remaining;

    SetIterator(AnySet set) {
        super(TYPE);
        this.set = set;
        cursor = set.cursor();
        expectedSize = set.size();
        remaining = expectedSize;
    }

    @Override
    public Object next() {
        AnySet.Cursor active = cursor;
        if (active == null) {
            return null;
        }
        if (set.size() != expectedSize) {
            expectedSize = -1;
            throw Errors.runtimeError("Set changed size during iteration");
        }
        if (!active.advance()) {
            cursor = null;
            return null;
        }
        remaining--;
        return active.key;
    }

    @Method
    int __length_hint__() {
        return cursor != null && set.size() == expectedSize ? Math.max(remaining, 0) : 0;
    }

    @Method
    PyTuple __reduce__() {
        SetIterator twin = new SetIterator(set);
        AnySet.Cursor active = cursor;
        twin.cursor = active == null ? null : active.copy();
        twin.expectedSize = expectedSize;
        return IteratorPickling.byRemainingItems(twin);
    }
}
