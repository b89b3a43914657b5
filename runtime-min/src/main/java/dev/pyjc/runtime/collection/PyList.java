package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.system.Concurrency;
import java.util.Arrays;

/** A mutable sequence of objects. */
@Members({ListMethods.class, ListSubscripts.class})
public final class PyList extends PyObject {
    // Writers lock the list once there are threads. Readers of one item never do: places past the end hold null, so a
    // reader that loses a race sees the index as out of range.

    public static final PyType TYPE = PyType.builtin("list", PyList.class)
            .subclassable()
            .sequence()
            .matchesSelf()
            .generic()
            .unhashable();

    private static final Object[] NO_ITEMS = {};

    /** Stands in for the items during a sort, so that any change to the list shows. */
    private static final Object[] BEING_SORTED = {};

    /** An array no longer than this is never replaced by a shorter one. */
    private static final int SHRINK_THRESHOLD = 64;

    private static final int MAX_TRUSTED_HINT = 1 << 24;

    Object[] items = NO_ITEMS;
    int size;

    public PyList() {
        super(TYPE);
    }

    public PyList(PyType type) {
        super(type);
    }

    /** Takes over the array, whose class must be exactly {@code Object[]}. */
    public static PyList wrap(Object[] items) {
        PyList list = new PyList();
        list.items = items;
        list.size = items.length;
        return list;
    }

    public int size() {
        return size;
    }

    /** The item at a non-negative index, or null if there is none. */
    public Object find(int index) {
        Object[] array = items;
        return index >= 0 && index < array.length ? array[index] : null;
    }

    /** The item at a non-negative index; raises IndexError. */
    public Object get(int index) {
        Object item = find(index);
        if (item == null) {
            throw Errors.indexError("list index out of range");
        }
        return item;
    }

    /** Replaces the item at a non-negative index; raises IndexError. */
    public void set(int index, Object item) {
        if (Concurrency.active) {
            synchronized (this) {
                store(index, item);
            }
        } else {
            store(index, item);
        }
    }

    private void store(int index, Object item) {
        if (index < 0 || index >= size) {
            throw Errors.indexError("list assignment index out of range");
        }
        items[index] = item;
    }

    /** Add an object at the end. */
    @Method("object, /")
    public void append(Object item) {
        if (Concurrency.active) {
            synchronized (this) {
                add(item);
            }
        } else {
            add(item);
        }
    }

    private void add(Object item) {
        int at = size;
        if (at == items.length) {
            reserve(at + 1L);
        }
        items[at] = item;
        size = at + 1;
    }

    /** Makes room for this many items. */
    @OutOfLine
    void reserve(long needed) {
        if (needed > Integer.MAX_VALUE - 8) {
            throw Errors.memoryError();
        }
        if (needed > items.length) {
            long grown = Math.min(items.length + (items.length >> 1) + 4L, Integer.MAX_VALUE - 8);
            items = Arrays.copyOf(items, (int) Math.max(needed, grown));
        }
    }

    /** Add all the items of an iterable at the end. */
    @Method
    public void extend(Object iterable) {
        Object[] known = iterable == this ? toArray() : snapshotOf(iterable);
        if (known != null) {
            replace(Integer.MAX_VALUE, Integer.MAX_VALUE, known);
            return;
        }
        Object iterator = Iteration.iter(iterable);
        expect(Items.longLengthHint(iterable, 0));
        for (Object item = Iteration.next(iterator); item != null; item = Iteration.next(iterator)) {
            append(item);
        }
    }

    /** The items of a built-in container, read in one step so that other threads cannot interfere; or null. */
    private static Object[] snapshotOf(Object iterable) {
        if (!(iterable instanceof PyObject container) || !container.shape.builtin) {
            return null;
        }
        if (container instanceof AnySet set) {
            return set.toArray();
        }
        if (container instanceof DictView view && view.type().base() == PyType.OBJECT) {
            return view.toArray();
        }
        return container.type() == PyDict.TYPE ? ((PyDict) container).keyArray() : Iteration.itemsOf(container);
    }

    /** Makes room for a number of further items that may be a wild guess. */
    private void expect(long more) {
        if (more > 0 && more <= MAX_TRUSTED_HINT) {
            synchronized (this) {
                reserve(size + more);
            }
        }
    }

    /** Insert an object before an index. */
    @Method("index, object, /")
    public synchronized void insert(long index, Object item) {
        int at = (int) (index < 0 ? Math.max(index + size, 0) : Math.min(index, size));
        reserve(size + 1L);
        System.arraycopy(items, at, items, at + 1, size - at);
        items[at] = item;
        size++;
    }

    /** Remove and return the item at an index, by default the last. */
    @Method("index=-1, /")
    public Object pop(long index) {
        if (Concurrency.active) {
            synchronized (this) {
                return removeAt(index);
            }
        }
        return removeAt(index);
    }

    private Object removeAt(long index) {
        long at = index < 0 ? index + size : index;
        if (at < 0 || at >= size) {
            throw Errors.indexError(size == 0 ? "pop from empty list" : "pop index out of range");
        }
        Object item = items[(int) at];
        int last = size - 1;
        if (at < last) {
            System.arraycopy(items, (int) at + 1, items, (int) at, last - (int) at);
        }
        items[last] = null;
        size = last;
        return item;
    }

    /** Remove all items. */
    @Method
    public synchronized void clear() {
        if (items.length > 0) {
            items = NO_ITEMS;
            size = 0;
        }
    }

    /** Reverse the order in place. */
    @Method
    public synchronized void reverse() {
        Sequences.reverse(items, 0, size);
    }

    /** Replaces the items between two non-negative positions, which are clamped to the list. */
    public void replace(int from, int to, Object[] replacement) {
        if (Concurrency.active) {
            synchronized (this) {
                splice(from, to, replacement);
            }
        } else {
            splice(from, to, replacement);
        }
    }

    private void splice(int from, int to, Object[] replacement) {
        int start = Math.min(from, size);
        int end = Math.max(start, Math.min(to, size));
        long newSize = (long) size - (end - start) + replacement.length;
        reserve(newSize);
        if (newSize != size) {
            System.arraycopy(items, end, items, start + replacement.length, size - end);
        }
        System.arraycopy(replacement, 0, items, start, replacement.length);
        resizeTo((int) newSize);
    }

    /** Sets the size, and drops whatever lies beyond it. The caller holds the lock if there are threads. */
    void resizeTo(int newSize) {
        if (newSize < size) {
            Arrays.fill(items, newSize, size, null);
            if (items.length > SHRINK_THRESHOLD && newSize < items.length / 4) {
                items = Arrays.copyOf(items, 2 * newSize);
            }
        }
        size = newSize;
    }

    /** Sort in place, in ascending order of the items or of key(item). Equal items keep their order. */
    @Method("*, key=None, reverse=False")
    public void sort(Object key, boolean reverse) {
        Object[] taken;
        int count;
        synchronized (this) {
            taken = items;
            count = size;
            if (Concurrency.active && key == Py.NONE && count > 0 && SortOrder.runsNoPython(taken, count)) {
                // Other threads see the list before or after, and never empty.
                Object[] sorted = taken.clone();
                Sorting.sort(sorted, count, key, reverse);
                items = sorted;
                return;
            }
            items = BEING_SORTED;
            size = 0;
        }
        boolean modified;
        try {
            Sorting.sort(taken, count, key, reverse);
        } finally {
            synchronized (this) {
                modified = items != BEING_SORTED;
                items = taken;
                size = count;
            }
        }
        if (modified) {
            throw Errors.valueError("list modified during sort");
        }
    }

    /** A copy of the items. */
    public Object[] toArray() {
        if (Concurrency.active) {
            synchronized (this) {
                return Arrays.copyOf(items, size);
            }
        }
        return Arrays.copyOf(items, size);
    }
}
