package dev.pyjc.runtime.collection;

/** A mutable sequence of objects. */
public final class PyList extends PyObject {
    // Writers lock the list once there are threads. Readers of one item never do: places past the end hold null, so a
    // reader that loses a race sees the index as out of range.

    public static final PyType TYPE = PyType.builtin("list", PyList.class)
            .subclassable().sequence().matchesSelf().generic().unhashable();

    private static final Object[] NO_ITEMS = {};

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
    void reserve(long needed) {
        if (needed > Integer.MAX_VALUE - 8) {
            throw Errors.memoryError();
        }
        if (needed > items.length) {
            long grown = Math.min(items.length + (items.length >> 1) + 4L, Integer.MAX_VALUE - 8);
            items = Arrays.copyOf(items, (int) Math.max(needed, grown));
        }
    }

    public void extend(Object iterable) {
        Object[] known = iterable == this ? toArray() : Iteration.itemsOf(iterable);
        if (known != null) {
            synchronized (this) {
                reserve((long) size + known.length);
                System.arraycopy(known, 0, items, size, known.length);
                size += known.length;
            }
            return;
        }
        Object iterator = Iteration.iter(iterable);
        for (Object item = Iteration.next(iterator); item != null; item = Iteration.next(iterator)) {
            append(item);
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
