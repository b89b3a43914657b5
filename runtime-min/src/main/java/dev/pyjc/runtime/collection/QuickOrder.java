package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.text.PyStr;

/** {@code <} for the usual items of heaps and sorted lists: numbers, and tuples that differ in a number or a str. */
public final class QuickOrder {
    /** What {@link #order} gives for values that need the general comparison. */
    public static final int UNKNOWN = 2;

    private QuickOrder() {}

    public static boolean less(Object left, Object right) {
        int order = compare(left, right);
        return order == UNKNOWN ? Comparisons.less(left, right) : order < 0;
    }

    /** Returns -1, 0, 1 or {@link #UNKNOWN}, without running any Python code. */
    public static int compare(Object left, Object right) {
        Object leftLead = left instanceof Pair pair ? pair.first : left;
        Object rightLead = right instanceof Pair pair ? pair.first : right;
        if (leftLead instanceof Long x
                && rightLead instanceof Long y
                && x.longValue() != y.longValue()
                && left.getClass() == right.getClass()) {
            return x < y ? -1 : 1;
        }
        return compareFully(left, right);
    }

    @OutOfLine
    private static int compareFully(Object left, Object right) {
        if (!(left instanceof PyTuple x && right instanceof PyTuple y && x.shape.builtin && y.shape.builtin)) {
            return order(left, right);
        }
        for (int i = 0; i < x.size() && i < y.size(); i++) {
            int order = order(x.get(i), y.get(i));
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(x.size(), y.size());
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
        return nested(left, right);
    }

    /** Orders tuples of ints, such as coordinates, within a tuple. */
    private static int nested(Object left, Object right) {
        if (!(left instanceof PyTuple first
                && right instanceof PyTuple second
                && first.shape.builtin
                && second.shape.builtin)) {
            return UNKNOWN;
        }
        for (int i = 0; i < first.size() && i < second.size(); i++) {
            if (!(first.get(i) instanceof Long x && second.get(i) instanceof Long y)) {
                return UNKNOWN;
            }
            if (x.longValue() != y.longValue()) {
                return Long.compare(x, y);
            }
        }
        return Integer.compare(first.size(), second.size());
    }
}
