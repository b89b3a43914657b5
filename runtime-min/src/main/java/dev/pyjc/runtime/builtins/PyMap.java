package dev.pyjc.runtime.builtins;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Iteration;

/**
 * An iterator over the results of a function, called with one item from each iterable. It stops with the shortest; if
 * strict is true, a difference in length raises ValueError.
 */
public final class PyMap extends PyIterator {
    public static final PyType TYPE = PyType.builtin("map", PyMap.class).subclassable();

    private final Object function;
    private final Object[] iterators;
    private boolean strict;

    private PyMap(PyType type, Object function, Object[] iterators, boolean strict) {
        super(type);
        this.function = function;
        this.iterators = iterators;
        this.strict = strict;
    }

    @Constructor("*args, strict=False")
    static Object create(PyType cls, Object[] args, boolean strict) {
        if (args.length < 2) {
            throw Errors.typeError("map() must have at least two arguments.");
        }
        return new PyMap(cls, args[0], Lockstep.iterators(args, 1), strict);
    }

    @Override
    public Object next() {
        try {
            if (iterators.length == 1) {
                Object item = Iteration.next(iterators[0]);
                return item == null ? null : Calls.call(function, item);
            }
            Object[] items = Lockstep.next(iterators, strict, "map");
            return items == null ? null : Calls.apply(function, items);
        } catch (PyError e) {
            if (e.matches(Exc.StopIteration)) {
                return null;
            }
            throw e;
        }
    }

    @Method
    PyTuple __reduce__() {
        return Lockstep.reduce(type(), Calls.prepend(function, iterators), strict);
    }

    @Method
    void __setstate__(boolean state) {
        strict = state;
    }
}
