package dev.pyjc.runtime.object;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;

/** The methods that the type of every {@link PyIterator} starts with. */
final class IteratorMethods {
    private IteratorMethods() {}

    /** Returns the iterator itself. */
    @Method
    static Object __iter__(Object self) {
        return self;
    }

    /** Returns the next item, or raises StopIteration. */
    @Method
    static Object __next__(PyIterator self) {
        Object item = self.next();
        if (item == null) {
            throw Errors.withArgs(Exc.StopIteration);
        }
        return item;
    }
}
