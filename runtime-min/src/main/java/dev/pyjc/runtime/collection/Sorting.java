package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Calls;

/** Python's stable sort, which uses only {@code <}. */
public final class Sorting {
    /** Below this length, ranking the keys costs more than it saves. */
    private static final int RANKING_THRESHOLD = 64;

    private static final int SAMPLE = 24;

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
        Object[] payload = keys == items ? null : items;
        MergeSort sorter = new MergeSort(keys, payload, count, kind);
        // Reversing before and after keeps equal items in their original order.
        if (reverse) {
            sorter.reverse(0, count);
        }
        try {
            if (count < RANKING_THRESHOLD || !isShuffled(keys, count) || !RankSort.sort(keys, payload, count, kind)) {
                sorter.sort();
            }
        } finally {
            if (reverse) {
                sorter.reverse(0, count);
            }
        }
    }

    /** Tells whether a sample of neighbours is far from ordered, either way. The merge sort is quick where it is not. */
    private static boolean isShuffled(Object[] keys, int count) {
        int falls = 0;
        for (int i = 1, step = (count - 1) / SAMPLE; i <= SAMPLE; i++) {
            falls += QuickOrder.compare(keys[i * step], keys[i * step - 1]) < 0 ? 1 : 0;
        }
        return falls > 1 && falls < SAMPLE - 1;
    }
}
