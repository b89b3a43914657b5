package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.generator.Sink;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Shape;
import dev.pyjc.runtime.ops.Calls;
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

    private static final Shape SHAPE = TYPE.rootShape();

    private static final Object[] NO_ITEMS = {};

    /** Stands in for the items during a sort, so that any change to the list shows. */
    private static final Object[] BEING_SORTED = {};

    /** An array no longer than this is never replaced by a shorter one. */
    private static final int SHRINK_THRESHOLD = 64;

    /** So few items are copied sooner by a loop than by the JVM's bulk copy. */
    private static final int SHORT = 8;

    private static final int MAX_TRUSTED_HINT = 1 << 24;

    Object[] items = NO_ITEMS;
    int size;

    /** Null, or see {@link PackedLists}. */
    Object packed;

    public PyList() {
        super(SHAPE);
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
        return index >= 0 && index < array.length
                ? array[index]
                : packed == null ? null : PackedLists.find(this, index);
    }

    /** The array of the items as objects, for changing them in place. The caller holds the lock if there are threads. */
    public Object[] objects() {
        if (PackedLists.isPacked(this)) {
            PackedLists.unpack(this);
        }
        return items;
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
        if (index < items.length) {
            items[index] = item;
        } else if (!PackedLists.put(packed, index, item)) {
            objects()[index] = item;
        }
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
        if (at >= items.length && !makeRoomFor(item)) {
            return;
        }
        items[at] = item;
        size = at + 1;
    }

    /** Returns false if it has added the item itself. */
    @OutOfLine
    private boolean makeRoomFor(Object item) {
        if (PackedLists.isPacked(this) && PackedLists.tryAppend(this, item)) {
            return false;
        }
        reserve(size + 1L);
        return true;
    }

    /** Makes room for this many items. */
    @OutOfLine
    void reserve(long needed) {
        if (needed > objects().length) {
            int capacity = grown(items.length, needed);
            items = items.length == 0 ? new Object[capacity] : Arrays.copyOf(items, capacity);
        }
    }

    /** The capacity that follows another. */
    static int grown(int capacity, long needed) {
        if (needed > Integer.MAX_VALUE - 8) {
            throw Errors.memoryError();
        }
        return (int) Math.max(needed, Math.min(capacity + (capacity >> 1) + 4L, Integer.MAX_VALUE - 8));
    }

    /** Add all the items of an iterable at the end. */
    @Method
    @OutOfLine
    public void extend(Object iterable) {
        Object[] known = iterable == this ? toArray() : snapshotOf(iterable);
        if (known != null
                && items == NO_ITEMS
                && size == 0
                && packed == null
                && !(iterable instanceof PyTuple)
                && !Concurrency.active
                && known.getClass() == Object[].class
                && known.length > 0) {
            // Only a tuple gives its own array.
            items = known;
            size = known.length;
            return;
        }
        if (known != null) {
            replace(Integer.MAX_VALUE, Integer.MAX_VALUE, known);
            return;
        }
        Object iterator = Iteration.iter(iterable);
        expect(Items.longLengthHint(iterable, 0));
        Sink sink = new Sink() {
            @Override
            public boolean take(Object item) {
                append(item);
                return true;
            }
        };
        for (Object item = sink.next(iterator); item != null; item = sink.next(iterator)) {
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
        int last = size - 1;
        if (items.length == 0) {
            Object number = find((int) at);
            System.arraycopy(packed, (int) at + 1, packed, (int) at, last - (int) at);
            size = last;
            return number;
        }
        Object item = items[(int) at];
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
        if (items.length > SHRINK_THRESHOLD) {
            items = NO_ITEMS;
        } else if (PackedLists.isPacked(this)) {
            packed = PackedLists.REFUSED;
        } else {
            Arrays.fill(items, 0, size, null);
        }
        size = 0;
    }

    /** Reverse the order in place. */
    @Method
    public synchronized void reverse() {
        Sequences.reverse(objects(), 0, size);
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

    @OutOfLine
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
    @OutOfLine
    public void sort(Object key, boolean reverse) {
        Object[] taken;
        int count;
        synchronized (this) {
            taken = objects();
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
                packed = packed == null ? null : PackedLists.REFUSED;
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
                return snapshot();
            }
        }
        return snapshot();
    }

    @OutOfLine
    private Object[] snapshot() {
        return size > items.length
                ? PackedLists.boxed(this)
                : size < SHORT ? Calls.slice(items, 0, size) : Arrays.copyOfRange(items, 0, size);
    }

    /** A new list of the items between two positions, which are clamped to the list. */
    public PyList slice(int from, int to) {
        if (Concurrency.active) {
            synchronized (this) {
                return copyOfRange(from, to);
            }
        }
        return copyOfRange(from, to);
    }

    @OutOfLine
    private PyList copyOfRange(int from, int to) {
        int end = Math.min(to, size);
        int start = Math.min(from, end);
        return size > items.length
                ? PackedLists.slice(this, start, end - start)
                : wrap(Arrays.copyOfRange(items, start, end));
    }
}
