package dev.pyjc.runtime.builtins;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.PyCell;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Iteration;

/**
 * An iterator over tuples that take one item from each iterable. It stops with the shortest; if strict is true, a
 * difference in length raises ValueError.
 */
public final class PyZip extends PyIterator {
    public static final PyType TYPE = PyType.builtin("zip", PyZip.class).subclassable();

    private final Object[] iterators;
    private boolean strict;

    private PyZip(PyType type, Object[] iterators, boolean strict) {
        super(type);
        this.iterators = iterators;
        this.strict = strict;
    }

    @Constructor("*iterables, strict=False")
    static Object create(PyType cls, Object[] iterables, boolean strict) {
        return new PyZip(cls, Lockstep.iterators(iterables, 0), strict);
    }

    @Override
    public Object next() {
        Object[] items = iterators.length == 0 ? null : Lockstep.next(iterators, strict, "zip");
        return items == null ? null : PyTuple.of(items);
    }

    @Method
    PyTuple __reduce__() {
        return Lockstep.reduce(type(), iterators, strict);
    }

    @Method
    void __setstate__(boolean state) {
        strict = state;
    }

    @Override
    public Object nextPair(PyCell second) {
        if (iterators.length != 2 || strict) {
            return super.nextPair(second);
        }
        Object first = Iteration.next(iterators[0]);
        second.value = first == null ? null : Iteration.next(iterators[1]);
        return second.value == null ? null : first;
    }
}
