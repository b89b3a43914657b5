package dev.pyjc.stdlib.collections;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.QuickOrder;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;

/** Bisection algorithms, for keeping a list in sorted order without sorting it after each insertion. */
@NativeModule("_bisect")
final class BisectModule {
    private BisectModule() {}

    /** Return the index where to insert item x in list a, to the right of any equal items. */
    @Export("a, x, lo=0, hi=None, *, key=None")
    static long bisect_right(Object sequence, Object item, long lo, Object hi, Object key) {
        return search(sequence, item, lo, hi, key, true);
    }

    /** Return the index where to insert item x in list a, to the left of any equal items. */
    @Export("a, x, lo=0, hi=None, *, key=None")
    static long bisect_left(Object sequence, Object item, long lo, Object hi, Object key) {
        return search(sequence, item, lo, hi, key, false);
    }

    /** Insert item x in list a, to the right of any equal items, and keep it sorted assuming a is sorted. */
    @Export("a, x, lo=0, hi=None, *, key=None")
    static void insort_right(Object sequence, Object item, long lo, Object hi, Object key) {
        insert(sequence, search(sequence, keyOf(item, key), lo, hi, key, true), item);
    }

    /** Insert item x in list a, to the left of any equal items, and keep it sorted assuming a is sorted. */
    @Export("a, x, lo=0, hi=None, *, key=None")
    static void insort_left(Object sequence, Object item, long lo, Object hi, Object key) {
        insert(sequence, search(sequence, keyOf(item, key), lo, hi, key, false), item);
    }

    private static void insert(Object sequence, long index, Object item) {
        if (sequence instanceof PyList list && list.shape.builtin) {
            list.insert(index, item);
        } else {
            Calls.method(sequence, "insert", index, item);
        }
    }

    private static Object keyOf(Object item, Object key) {
        return key == Py.NONE ? item : Calls.call(key, item);
    }

    private static long search(Object sequence, Object wanted, long lo, Object hi, Object key, boolean right) {
        if (hi != Py.NONE && !Convert.hasIndex(hi)) {
            throw Errors.typeError("argument should be integer or None, not '" + Types.name(hi) + "'");
        }
        if (lo < 0) {
            throw Errors.valueError("lo must be non-negative");
        }
        long low = lo;
        long high = hi == Py.NONE ? -1 : Convert.toLong(hi);
        if (high == -1) {
            high = length(sequence);
        }
        PyList list = sequence instanceof PyList exact && exact.shape.builtin ? exact : null;
        while (low < high) {
            long middle = (low + high) >>> 1;
            Object listed = list == null || middle > Integer.MAX_VALUE ? null : list.find((int) middle);
            Object item = keyOf(listed != null ? listed : Items.get(sequence, middle), key);
            if (QuickOrder.less(right ? wanted : item, right ? item : wanted) != right) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static long length(Object sequence) {
        if (sequence instanceof PyDict) {
            throw Errors.typeError(Types.name(sequence) + " is not a sequence");
        }
        return Items.longLength(sequence);
    }
}
