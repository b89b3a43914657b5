package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.IntMath;
import dev.pyjc.runtime.number.PyIntObject;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;

/** An iterator over a range that reaches beyond 64 bits. */
final class LongRangeIterator extends PyIterator {
    static final PyType TYPE = PyType.builtin("longrange_iterator", LongRangeIterator.class);

    private final Object step;
    private Object current;
    private Object remaining;

    LongRangeIterator(Object start, Object step, Object count) {
        super(TYPE);
        this.step = step;
        current = start;
        remaining = count;
    }

    @Override
    public synchronized Object next() {
        if (IntMath.signum(remaining) <= 0) {
            return null;
        }
        Object item = current;
        skip(1L);
        return item;
    }

    private void skip(Object count) {
        current = IntMath.add(current, IntMath.multiply(count, step));
        remaining = IntMath.subtract(remaining, count);
    }

    @Method
    Object __length_hint__() {
        return remaining;
    }

    @Method
    PyTuple __reduce__() {
        Object iter = IteratorPickling.builtin("iter");
        PyRange rest = new PyRange(current, IntMath.add(current, IntMath.multiply(remaining, step)), step);
        return PyTuple.of(iter, PyTuple.of(rest), Py.NONE);
    }

    @Method
    synchronized void __setstate__(Object position) {
        if (Types.of(position) != PyIntObject.TYPE) {
            throw Errors.typeError("state must be an int, not " + Types.name(position));
        }
        if (IntMath.signum(position) > 0) {
            skip(IntMath.compare(position, remaining) < 0 ? position : remaining);
        }
    }
}
