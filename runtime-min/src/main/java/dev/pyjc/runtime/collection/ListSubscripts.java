package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.system.Concurrency;

/** Reading, assigning and deleting the items and slices of a list. */
final class ListSubscripts {
    private ListSubscripts() {}

    /** Return self[index]. */
    @Method("index, /")
    static Object __getitem__(PyList self, Object key) {
        if (!(key instanceof PySlice slice)) {
            return self.get(position(self, key));
        }
        PySlice bounds = slice.resolved();
        if (Concurrency.active) {
            synchronized (self) {
                return select(self, bounds);
            }
        }
        return select(self, bounds);
    }

    private static PyList select(PyList list, PySlice bounds) {
        SliceRange range = bounds.range(list.size);
        return range.step == 1
                ? list.slice(range.start, range.start + range.count)
                : PyList.wrap(Sequences.select(list.objects(), range));
    }

    private static int position(PyList list, Object key) {
        long index = Sequences.subscript("list", key);
        return Sequences.position(index, list.size());
    }

    @Method
    static void __setitem__(PyList self, Object key, Object value) {
        if (!(key instanceof PySlice slice)) {
            self.set(position(self, key), value);
            return;
        }
        PySlice bounds = slice.resolved();
        if (!Iteration.isIterable(value)) {
            throw Errors.typeError("must assign iterable to extended slice");
        }
        Object[] replacement = value == self ? self.toArray() : Iteration.toArray(value);
        synchronized (self) {
            SliceRange range = bounds.range(self.size);
            if (range.step == 1) {
                self.replace(range.start, range.stop, replacement);
                return;
            }
            if (replacement.length != range.count) {
                throw Errors.valueError("attempt to assign sequence of size " + replacement.length
                        + " to extended slice of size " + range.count);
            }
            for (int i = 0; i < range.count; i++) {
                self.objects()[range.start + i * range.step] = replacement[i];
            }
        }
    }

    @Method
    static void __delitem__(PyList self, Object key) {
        if (key instanceof PySlice slice) {
            PySlice bounds = slice.resolved();
            synchronized (self) {
                delete(self, bounds.range(self.size));
            }
            return;
        }
        long index = Sequences.subscript("list", key);
        synchronized (self) {
            if (index < -self.size || index >= self.size) {
                throw Errors.indexError("list assignment index out of range");
            }
            self.pop(index);
        }
    }

    private static void delete(PyList list, SliceRange range) {
        if (range.count == 0) {
            return;
        }
        int stride = Math.abs(range.step);
        int first = range.step > 0 ? range.start : range.start + (range.count - 1) * range.step;
        // Close each gap between two doomed items, and then the rest of the list.
        for (int removed = 1; removed <= range.count; removed++) {
            int from = first + (removed - 1) * stride + 1;
            int length = removed == range.count ? list.size - from : stride - 1;
            System.arraycopy(list.objects(), from, list.items, from - removed, length);
        }
        list.resizeTo(list.size - range.count);
    }
}
