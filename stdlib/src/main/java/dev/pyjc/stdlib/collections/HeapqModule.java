package dev.pyjc.stdlib.collections;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.QuickOrder;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.system.Concurrency;

/** Heap queue algorithm (a.k.a. priority queue). */
@NativeModule("_heapq")
final class HeapqModule {
    private HeapqModule() {}

    /** Push item onto heap, maintaining the heap invariant. */
    @Export("heap, item, /")
    static void heappush(PyList heap, Object item) {
        push(heap, item, false);
    }

    /** Push item onto max heap, maintaining the heap invariant. */
    @Export("heap, item, /")
    static void heappush_max(PyList heap, Object item) {
        push(heap, item, true);
    }

    /** Pop the smallest item off the heap, maintaining the heap invariant. */
    @Export("heap, /")
    static Object heappop(PyList heap) {
        return pop(heap, false);
    }

    /** Maxheap variant of heappop. */
    @Export("heap, /")
    static Object heappop_max(PyList heap) {
        return pop(heap, true);
    }

    /** Pop and return the current smallest value, and add the new item. */
    @Export("heap, item, /")
    static Object heapreplace(PyList heap, Object item) {
        return replace(heap, item, false);
    }

    /** Maxheap variant of heapreplace. */
    @Export("heap, item, /")
    static Object heapreplace_max(PyList heap, Object item) {
        return replace(heap, item, true);
    }

    /** Push item on the heap, then pop and return the smallest item from the heap. */
    @Export("heap, item, /")
    static Object heappushpop(PyList heap, Object item) {
        return heap.size() > 0 && precedes(heap.get(0), item, false) ? replace(heap, item, false) : item;
    }

    /** Maxheap variant of heappushpop. */
    @Export("heap, item, /")
    static Object heappushpop_max(PyList heap, Object item) {
        return heap.size() > 0 && precedes(heap.get(0), item, true) ? replace(heap, item, true) : item;
    }

    /** Transform list into a heap, in-place, in O(len(heap)) time. */
    @Export("heap, /")
    static void heapify(PyList heap) {
        build(heap, false);
    }

    /** Maxheap variant of heapify. */
    @Export("heap, /")
    static void heapify_max(PyList heap) {
        build(heap, true);
    }

    private static void push(PyList heap, Object item, boolean max) {
        if (Concurrency.active) {
            synchronized (heap) {
                heap.append(item);
                raise(heap, 0, heap.size() - 1, max);
                return;
            }
        }
        heap.append(item);
        raise(heap, 0, heap.size() - 1, max);
    }

    private static Object pop(PyList heap, boolean max) {
        if (Concurrency.active) {
            synchronized (heap) {
                return removeTop(heap, max);
            }
        }
        return removeTop(heap, max);
    }

    private static Object removeTop(PyList heap, boolean max) {
        requireItems(heap);
        Object last = heap.pop(heap.size() - 1);
        return heap.size() == 0 ? last : replaceTop(heap, last, max);
    }

    private static Object replace(PyList heap, Object item, boolean max) {
        if (Concurrency.active) {
            synchronized (heap) {
                return replaceTop(heap, item, max);
            }
        }
        return replaceTop(heap, item, max);
    }

    private static Object replaceTop(PyList heap, Object item, boolean max) {
        requireItems(heap);
        Object top = heap.get(0);
        heap.set(0, item);
        sink(heap, 0, max);
        return top;
    }

    private static void build(PyList heap, boolean max) {
        synchronized (heap) {
            for (int i = heap.size() / 2 - 1; i >= 0; i--) {
                sink(heap, i, max);
            }
        }
    }

    private static void requireItems(PyList heap) {
        if (heap.size() == 0) {
            throw Errors.indexError("index out of range");
        }
    }

    private static boolean precedes(Object left, Object right, boolean max) {
        return QuickOrder.less(max ? right : left, max ? left : right);
    }

    @OutOfLine
    private static boolean precedes(PyList heap, int left, int right, boolean max) {
        int size = heap.size();
        boolean result = precedes(heap.get(left), heap.get(right), max);
        if (heap.size() != size) {
            throw Errors.runtimeError("list changed size during iteration");
        }
        return result;
    }

    private static void swap(PyList heap, int left, int right) {
        Object item = heap.get(left);
        heap.set(left, heap.get(right));
        heap.set(right, item);
    }

    /** Moves an item towards the root; {@code siftdown} in CPython. */
    private static void raise(PyList heap, int root, int from, boolean max) {
        int start = max || Concurrency.active ? from : QuickHeap.raise(heap.objects(), root, from);
        for (int at = start; at > root && precedes(heap, at, (at - 1) >> 1, max); at = (at - 1) >> 1) {
            swap(heap, at, (at - 1) >> 1);
        }
    }

    /** Moves an item down to a leaf and then back up to its place; {@code siftup} in CPython. */
    private static void sink(PyList heap, int root, boolean max) {
        int size = heap.size();
        int at = max || Concurrency.active ? root : QuickHeap.sink(heap.objects(), root, size);
        while (at < size >> 1) {
            int child = 2 * at + 1;
            if (child + 1 < size && !precedes(heap, child, child + 1, max)) {
                child++;
            }
            swap(heap, at, child);
            at = child;
        }
        raise(heap, root, at, max);
    }
}
