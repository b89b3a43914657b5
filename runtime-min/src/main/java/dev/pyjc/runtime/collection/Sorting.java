package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Calls;
import java.util.Arrays;

/** Python's stable sort, which uses only {@code <}. */
public final class Sorting {
    /** Below this length, unboxing numbers to sort them costs more than it saves. */
    private static final int UNBOXING_THRESHOLD = 64;

    private Sorting() {}

    /** Sorts in ascending order. */
    public static void sort(Object[] items) {
        sort(items, items.length, null, false);
    }

    /**
     * Sorts the first {@code count} items, by the results of {@code keyFunction} unless that is null or None. If a
     * comparison raises, the array still holds every item once.
     */
    public static void sort(Object[] items, int count, Object keyFunction, boolean reverse) {
        Object[] keys = items;
        if (keyFunction != null && keyFunction != Py.NONE) {
            keys = new Object[count];
            for (int i = 0; i < count; i++) {
                keys[i] = Calls.call(keyFunction, items[i]);
            }
        }
        if (count < 2) {
            return;
        }
        int kind = SortOrder.kindOf(keys, count);
        MergeSort sorter = new MergeSort(keys, keys == items ? null : items, count, kind);
        // Reversing before and after keeps equal items in their original order.
        if (reverse) {
            sorter.reverse(0, count);
        }
        try {
            if (keys != items || count < UNBOXING_THRESHOLD || !sortUnboxed(items, count, kind)) {
                sorter.sort();
            }
        } finally {
            if (reverse) {
                sorter.reverse(0, count);
            }
        }
    }

    /** Sorts numbers as primitives when stability cannot be observed, and returns whether it did. */
    private static boolean sortUnboxed(Object[] items, int count, int kind) {
        if (kind == SortOrder.INTEGERS) {
            long[] numbers = new long[count];
            for (int i = 0; i < count; i++) {
                numbers[i] = (Long) items[i];
            }
            Arrays.sort(numbers);
            for (int i = 0; i < count; i++) {
                items[i] = numbers[i];
            }
            return true;
        }
        if (kind != SortOrder.FLOATS) {
            return false;
        }
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = (Double) items[i];
            if (Double.isNaN(numbers[i]) || Double.compare(numbers[i], -0.0) == 0) {
                return false;
            }
        }
        Arrays.sort(numbers);
        for (int i = 0; i < count; i++) {
            items[i] = numbers[i];
        }
        return true;
    }
}
