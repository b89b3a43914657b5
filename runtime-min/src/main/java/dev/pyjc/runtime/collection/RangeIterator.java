package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;

/** An iterator over a range whose items all fit in 64 bits. */
public final class RangeIterator extends PyIterator {
    public static final PyType TYPE = PyType.builtin("range_iterator", RangeIterator.class);

    private final long step;
    private long current;
    private long remaining;

    RangeIterator(long start, long step, long count) {
        super(TYPE);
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
        return new LongRangeIterator(current, step, remaining).__reduce__();
    }

    @Method
    void __setstate__(long position) {
        long skipped = Math.max(0, Math.min(position, remaining));
        current += skipped * step;
        remaining -= skipped;
    }
}
