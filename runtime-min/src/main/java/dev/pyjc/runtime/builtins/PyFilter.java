package dev.pyjc.runtime.builtins;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;

/** An iterator over the items for which function(item) is true, or which are true themselves if function is None. */
public final class PyFilter extends PyIterator {
    public static final PyType TYPE = PyType.builtin("filter", PyFilter.class).subclassable();

    private final Object predicate;
    private final Object iterator;

    private PyFilter(PyType type, Object predicate, Object iterator) {
        super(type);
        this.predicate = predicate;
        this.iterator = iterator;
    }

    @Constructor("function, iterable, /")
    static Object create(PyType cls, Object predicate, Object iterable) {
        return new PyFilter(cls, predicate, Iteration.iter(iterable));
    }

    @Override
    public Object next() {
        try {
            for (Object item = Iteration.next(iterator); item != null; item = Iteration.next(iterator)) {
                if (Convert.truth(predicate == Py.NONE ? item : Calls.call(predicate, item))) {
                    return item;
                }
            }
        } catch (PyError e) {
            if (!e.matches(Exc.StopIteration)) {
                throw e;
            }
        }
        return null;
    }

    @Method
    PyTuple __reduce__() {
        return PyTuple.of(type(), PyTuple.of(predicate, iterator));
    }
}
