package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.number.IntMath;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Shape;

/** An iterator over a range whose items all fit in 64 bits. */
public final class RangeIterator extends PyIterator {
    public static final PyType TYPE = PyType.builtin("range_iterator", RangeIterator.class);

    private static final Shape SHAPE = TYPE.rootShape();

    private final long step;
    private long current;
    private long remaining;

    RangeIterator(long start, long step, long count) {
        super(SHAPE);
        this.step = step;
        current = start;
        remaining = count;
    }

    @Override
    public Object next() {
        if (remaining <= 0) {
            return null;
        }
        remaining--;
        long item = current;
        current = item + step;
        return item;
    }

    @Method
    long __length_hint__() {
        return Math.max(remaining, 0);
    }

    @Method
    PyTuple __reduce__() {
        Object iter = IteratorPickling.builtin("iter");
        // One past the last item, unlike a whole step past it, stays within 64 bits.
        Object stop = IntMath.add(current, IntMath.multiply(remaining, step));
        if (!(stop instanceof Long)) {
            stop = IntMath.add(current + (remaining - 1) * step, (long) Long.signum(step));
        }
        return PyTuple.of(iter, PyTuple.of(new PyRange(current, stop, step)), Py.NONE);
    }

    @Method
    void __setstate__(long position) {
        long skipped = Math.max(0, Math.min(position, remaining));
        current += skipped * step;
        remaining -= skipped;
    }
}
