package dev.pyjc.runtime.builtins;

import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Iteration;

/** Advances several iterators together, for {@code zip} and {@code map}. */
final class Lockstep {
    private Lockstep() {}

    static Object[] iterators(Object[] iterables, int from) {
        Object[] iterators = new Object[iterables.length - from];
        for (int i = 0; i < iterators.length; i++) {
            iterators[i] = Iteration.iter(iterables[from + i]);
        }
        return iterators;
    }

    /** One item from each iterator, or null once any has ended. If {@code strict}, all must end together. */
    static Object[] next(Object[] iterators, boolean strict, String function) {
        Object[] items = new Object[iterators.length];
        for (int i = 0; i < items.length; i++) {
            Object item = Iteration.next(iterators[i]);
            if (item == null) {
                if (strict) {
                    checkAllEnded(iterators, i, function);
                }
                return null;
            }
            items[i] = item;
        }
        return items;
    }

    private static void checkAllEnded(Object[] iterators, int ended, String function) {
        if (ended > 0) {
            throw mismatch(function, ended, "shorter");
        }
        for (int i = 1; i < iterators.length; i++) {
            if (Iteration.next(iterators[i]) != null) {
                throw mismatch(function, i, "longer");
            }
        }
    }

    private static PyError mismatch(String function, int index, String relation) {
        return Errors.valueError(function + "() argument " + (index + 1) + " is " + relation + " than argument"
                + (index == 1 ? " 1" : "s 1-" + index));
    }

    static PyTuple reduce(PyType type, Object[] arguments, boolean strict) {
        return strict ? PyTuple.of(type, PyTuple.of(arguments), true) : PyTuple.of(type, PyTuple.of(arguments));
    }
}
