package dev.pyjc.stdlib.collections;

import dev.pyjc.runtime.collection.QuickOrder;
import dev.pyjc.runtime.jit.OutOfLine;

/**
 * Moves an item through the array of a min-heap for as long as {@link QuickOrder} can compare. No Python code runs
 * meanwhile, so the item need be stored only once. Each method returns where the item has got to.
 */
final class QuickHeap {
    private QuickHeap() {}

    /** Moves it towards the root. */
    @OutOfLine
    static int raise(Object[] heap, int root, int from) {
        Object item = heap[from];
        int at = from;
        while (at > root && QuickOrder.compare(item, heap[(at - 1) >> 1]) < 0) {
            heap[at] = heap[(at - 1) >> 1];
            at = (at - 1) >> 1;
        }
        if (at != from) {
            heap[at] = item;
        }
        return at;
    }

    /** Moves it down to a leaf. */
    @OutOfLine
    static int sink(Object[] heap, int root, int size) {
        Object item = heap[root];
        int at = root;
        while (at < size >> 1) {
            int child = 2 * at + 1;
            int order = child + 1 < size ? QuickOrder.compare(heap[child], heap[child + 1]) : -1;
            if (order == QuickOrder.UNKNOWN) {
                break;
            }
            child += 1 + (order >> 1);
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = item;
        return at;
    }
}
