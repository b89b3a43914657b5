package dev.pyjc.runtime.builtins;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.number.IntMath;
import dev.pyjc.runtime.object.PyCell;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Arithmetic;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.system.Concurrency;

/** An iterator over pairs of a running count and an item. */
public final class PyEnumerate extends PyIterator {
    public static final PyType TYPE =
            PyType.builtin("enumerate", PyEnumerate.class).subclassable().generic();

    private final Object iterator;
    private Object count;

    private PyEnumerate(PyType type, Object start, Object iterator) {
        super(type);
        this.iterator = iterator;
        count = start;
    }

    @Constructor("iterable, start=0")
    static Object create(PyType cls, Object iterable, Object start) {
        return new PyEnumerate(cls, Convert.index(start), Iteration.iter(iterable));
    }

    @Override
    public Object next() {
        Object item = Iteration.next(iterator);
        if (item == null) {
            return null;
        }
        if (Concurrency.active) {
            synchronized (this) {
                return numbered(item);
            }
        }
        return numbered(item);
    }

    private PyTuple numbered(Object item) {
        Object index = count;
        count = IntMath.add(index, 1L);
        return PyTuple.of(index, item);
    }

    @Method
    PyTuple __reduce__() {
        return PyTuple.of(type(), PyTuple.of(iterator, count));
    }

    @Override
    public Object nextPair(PyCell second) {
        if (Concurrency.active) {
            return super.nextPair(second);
        }
        Object item = Iteration.next(iterator);
        if (item == null) {
            return null;
        }
        second.value = item;
        Object index = count;
        count = index instanceof Long number ? Arithmetic.addLongs(number, 1) : IntMath.add(index, 1L);
        return index;
    }
}
