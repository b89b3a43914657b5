package dev.pyjc.stdlib.collections;

import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.text.PyStr;

/** {@code <} for the usual items of heaps and sorted lists: numbers, and tuples that differ in a number or a str. */
final class QuickOrder {
    /** What {@link #order} gives for values that need the general comparison. */
    private static final int UNKNOWN = 2;

    private QuickOrder() {}

    static boolean less(Object left, Object right) {
        int order;
        if (left instanceof PyTuple x && right instanceof PyTuple y && x.shape.builtin && y.shape.builtin) {
            order = order(x.items(), y.items());
        } else {
            order = order(left, right);
        }
        return order == UNKNOWN ? Comparisons.less(left, right) : order < 0;
    }

    private static int order(Object[] left, Object[] right) {
        for (int i = 0; i < left.length && i < right.length; i++) {
            int order = order(left[i], right[i]);
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(left.length, right.length);
    }

    private static int order(Object left, Object right) {
        if (left instanceof Long x && right instanceof Long y) {
            return Long.compare(x, y);
        }
        if (left instanceof Double x && right instanceof Double y) {
            return x < y ? -1 : x > y ? 1 : x.doubleValue() == y.doubleValue() ? 0 : UNKNOWN;
        }
        if (left instanceof PyStr x && right instanceof PyStr y && x.shape.builtin && y.shape.builtin) {
            return Integer.signum(x.compareTo(y));
        }
        return UNKNOWN;
    }
}
