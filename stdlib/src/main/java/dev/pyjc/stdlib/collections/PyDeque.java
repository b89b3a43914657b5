package dev.pyjc.stdlib.collections;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.system.Concurrency;

/** A list-like sequence optimized for data accesses near its endpoints. */
@Members({DequeSequence.class})
final class PyDeque extends PyObject {
    static final PyType TYPE = PyType.builtin("collections.deque", PyDeque.class)
            .subclassable()
            .weakReferable()
            .unhashable()
            .generic()
            .sequence();

    private static final int MIN_CAPACITY = 8;
    private static final int MAX_CAPACITY = 1 << 30;

    int size;
    /** The greatest size, or -1. */
    long limit = -1;
    /** Changes whenever items move, so that iterators can tell. */
    int state;

    /** A ring whose length is a power of two. */
    private Object[] ring = new Object[MIN_CAPACITY];

    private int head;

    PyDeque(PyType cls) {
        super(cls);
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        return new PyDeque(cls);
    }

    @Method("iterable=?, maxlen=None")
    void __init__(Object iterable, Object maxlen) {
        if (maxlen != Py.NONE && Ints.unwrap(maxlen) == null) {
            throw Errors.typeError("an integer is required");
        }
        if (maxlen != Py.NONE && Convert.toLong(maxlen) < 0) {
            throw Errors.valueError("maxlen must be non-negative");
        }
        limit = maxlen == Py.NONE ? -1 : Convert.toLong(maxlen);
        if (size > 0) {
            clear();
        }
        if (iterable != null) {
            extend(iterable);
        }
    }

    /** Maximum size of a deque or None if unbounded. */
    @Getter
    Object maxlen() {
        return limit < 0 ? Py.NONE : (Object) limit;
    }

    @Method
    int __len__() {
        return size;
    }

    private int slot(int index) {
        return (head + index) & (ring.length - 1);
    }

    /** Returns an item, or null if the index is out of range. */
    Object item(int index) {
        if (Concurrency.active) {
            synchronized (this) {
                return index >= 0 && index < size ? ring[slot(index)] : null;
            }
        }
        return index >= 0 && index < size ? ring[slot(index)] : null;
    }

    synchronized Object[] toArray() {
        return unrolled(size);
    }

    private Object[] unrolled(int capacity) {
        Object[] items = new Object[capacity];
        int firstPart = Math.min(size, ring.length - head);
        System.arraycopy(ring, head, items, 0, firstPart);
        System.arraycopy(ring, 0, items, firstPart, size - firstPart);
        return items;
    }

    private void resize(int capacity) {
        ring = unrolled(capacity);
        head = 0;
    }

    /** Add an element to the right side of the deque. */
    @Method
    void append(Object item) {
        add(item, true);
    }

    /** Add an element to the left side of the deque. */
    @Method
    void appendleft(Object item) {
        add(item, false);
    }

    /** Remove and return the rightmost element. */
    @Method
    Object pop() {
        return take(true);
    }

    /** Remove and return the leftmost element. */
    @Method
    Object popleft() {
        return take(false);
    }

    private void add(Object item, boolean right) {
        if (Concurrency.active) {
            synchronized (this) {
                addUnlocked(item, right);
            }
        } else {
            addUnlocked(item, right);
        }
    }

    private Object take(boolean right) {
        if (Concurrency.active) {
            synchronized (this) {
                return takeUnlocked(right);
            }
        }
        return takeUnlocked(right);
    }

    private void addUnlocked(Object item, boolean right) {
        if (size == ring.length) {
            if (size == MAX_CAPACITY) {
                throw Errors.memoryError();
            }
            resize(size * 2);
        }
        if (!right) {
            head = slot(-1);
        }
        ring[right ? slot(size) : head] = item;
        size++;
        state++;
        if (limit >= 0 && size > limit) {
            takeUnlocked(!right);
        }
    }

    private Object takeUnlocked(boolean right) {
        if (size == 0) {
            throw Errors.indexError("pop from an empty deque");
        }
        int slot = right ? slot(size - 1) : head;
        Object item = ring[slot];
        ring[slot] = null;
        if (!right) {
            head = slot(1);
        }
        size--;
        state++;
        if (size < ring.length >> 3 && ring.length > 64 * MIN_CAPACITY) {
            resize(ring.length >> 2);
        }
        return item;
    }

    /** Extend the right side of the deque with elements from the iterable. */
    @Method
    void extend(Object iterable) {
        addAll(iterable, true);
    }

    /** Extend the left side of the deque with elements from the iterable. */
    @Method
    void extendleft(Object iterable) {
        addAll(iterable, false);
    }

    private void addAll(Object iterable, boolean right) {
        Object items = Iteration.iter(iterable == this ? Iteration.toList(iterable) : iterable);
        for (Object item; (item = Iteration.next(items)) != null; ) {
            if (limit != 0) {
                add(item, right);
            }
        }
    }

    /** Remove all elements from the deque. */
    @Method
    synchronized void clear() {
        if (size > 0) {
            state++;
        }
        size = 0;
        head = 0;
        ring = new Object[MIN_CAPACITY];
    }

    /** Rotate the deque n steps to the right. If n is negative, rotates left. */
    @Method("n=1, /")
    synchronized void rotate(long steps) {
        if (size <= 1) {
            return;
        }
        int rightwards = Math.floorMod(steps, size);
        boolean right = rightwards <= size / 2;
        for (int i = right ? rightwards : size - rightwards; i > 0; i--) {
            addUnlocked(takeUnlocked(right), !right);
        }
        state++;
    }

    /** Reverse *IN PLACE*. */
    @Method
    synchronized void reverse() {
        for (int left = 0, right = size - 1; left < right; left++, right--) {
            Object item = ring[slot(left)];
            ring[slot(left)] = ring[slot(right)];
            ring[slot(right)] = item;
        }
        state++;
    }

    /** Insert value before index. */
    @Method
    synchronized void insert(long index, Object value) {
        if (size == limit) {
            throw Errors.indexError("deque already at its maximum size");
        }
        int at = (int) (index < 0 ? Math.max(0, index + size) : Math.min(index, size));
        boolean right = at > size / 2;
        addUnlocked(value, right);
        shift(right ? size - 1 : 0, at);
        ring[slot(at)] = value;
    }

    /** Moves the gap at one index to another, by shifting the items between them. */
    private void shift(int from, int to) {
        int step = from < to ? 1 : -1;
        for (int i = from; i != to; i += step) {
            ring[slot(i)] = ring[slot(i + step)];
        }
    }

    synchronized void removeAt(int index) {
        boolean right = index > size / 2;
        shift(checked(index), right ? size - 1 : 0);
        takeUnlocked(right);
    }

    private int checked(long index) {
        if (index < 0 || index >= size) {
            throw Errors.indexError("deque index out of range");
        }
        return (int) index;
    }

    private int position(Object index) {
        if (!(index instanceof Long) && !Convert.hasIndex(index)) {
            throw Errors.typeError("sequence index must be integer, not '" + Types.name(index) + "'");
        }
        if (!(Convert.index(index) instanceof Long at)) {
            throw Errors.indexError("cannot fit '" + Types.name(index) + "' into an index-sized integer");
        }
        return checked(at < 0 ? at + size : at);
    }

    @Method
    Object __getitem__(Object index) {
        Object item = item(position(index));
        if (item == null) {
            throw Errors.indexError("deque index out of range");
        }
        return item;
    }

    @Method
    synchronized void __setitem__(Object index, Object value) {
        int at = position(index);
        ring[slot(at)] = value;
    }

    @Method
    void __delitem__(Object index) {
        removeAt(position(index));
    }

    @Method
    Object __iter__() {
        return new DequeIterator.Forward(this);
    }

    /** Return a reverse iterator over the deque. */
    @Method
    Object __reversed__() {
        return new DequeIterator.Reverse(this);
    }
}
