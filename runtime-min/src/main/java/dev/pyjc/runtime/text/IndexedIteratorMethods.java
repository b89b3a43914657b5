package dev.pyjc.runtime.text;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.IteratorPickling;
import dev.pyjc.runtime.collection.PyTuple;

/** The Python methods of an {@link IndexedIterator}. */
public final class IndexedIteratorMethods {
    private IndexedIteratorMethods() {}

    /** How many items are left. */
    @Method
    static int __length_hint__(IndexedIterator self) {
        return Math.max(0, self.length() - self.index);
    }

    /** The state for pickling. */
    @Method
    static Object __reduce__(IndexedIterator self) {
        Object iter = IteratorPickling.builtin("iter");
        Object sequence = self.sequence();
        if (sequence == null) {
            return PyTuple.of(iter, PyTuple.of(self instanceof StrIterator ? PyStr.EMPTY : PyTuple.EMPTY));
        }
        return PyTuple.of(iter, PyTuple.of(sequence), (long) self.index);
    }

    /** Restores the position after unpickling. */
    @Method
    static void __setstate__(IndexedIterator self, long index) {
        self.index = (int) Math.max(0, Math.min(index, self.length()));
    }
}
