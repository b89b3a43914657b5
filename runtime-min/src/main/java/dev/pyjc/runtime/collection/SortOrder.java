package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.text.PyStr;

/** The {@code <} of a sort. When all keys have one exact built-in type, it compares them without dispatch. */
final class SortOrder {
    static final int MIXED = 0;
    static final int INTEGERS = 1;
    static final int FLOATS = 2;
    static final int STRINGS = 3;
    static final int TUPLES = 4;

    private SortOrder() {}

    static int kindOf(Object[] keys, int count) {
        int kind = kindOf(keys[0]);
        for (int i = 1; i < count && kind != MIXED; i++) {
            kind = kindOf(keys[i]) == kind ? kind : MIXED;
        }
        return kind;
    }

    /** Whether comparing these keys is sure not to call any Python code. */
    static boolean runsNoPython(Object[] keys, int count) {
        int kind = kindOf(keys, count);
        return kind != MIXED && kind != TUPLES;
    }

    private static int kindOf(Object key) {
        if (key instanceof PyObject object) {
            return object.type() == PyStr.TYPE ? STRINGS : object.type() == PyTuple.TYPE ? TUPLES : MIXED;
        }
        return key instanceof Long ? INTEGERS : key instanceof Double ? FLOATS : MIXED;
    }

    static boolean less(int kind, Object left, Object right) {
        return switch (kind) {
            case INTEGERS -> (Long) left < (Long) right;
            case FLOATS -> (Double) left < (Double) right;
            case STRINGS -> ((PyStr) left).compareTo((PyStr) right) < 0;
            case TUPLES -> lessTuple((PyTuple) left, (PyTuple) right);
            default -> Comparisons.less(left, right);
        };
    }

    private static boolean lessTuple(PyTuple left, PyTuple right) {
        int order = QuickOrder.compare(left, right);
        if (order != QuickOrder.UNKNOWN) {
            return order < 0;
        }
        for (int i = 0; i < left.size() && i < right.size(); i++) {
            if (!Comparisons.equal(left.get(i), right.get(i))) {
                return Comparisons.less(left.get(i), right.get(i));
            }
        }
        return left.size() < right.size();
    }
}
