package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.system.Concurrency;

/**
 * The hash table of set and frozenset. It probes and grows as CPython's does, so that a set of numbers lists its
 * elements in the same order. No method holds the locks of two sets at once.
 */
public abstract class AnySet extends PyObject {
    static final int MIN_CAPACITY = 8;
    private static final int LINEAR_PROBES = 9;
    private static final int PERTURB_SHIFT = 5;
    private static final int LARGE = 50_000;

    /** The hash left in the slot of a removed element. No object has this hash. */
    private static final long REMOVED = -1;

    /** From {@link #probe}: an {@code __eq__} changed the table, so the search must start again. */
    private static final int STALE = Integer.MIN_VALUE;

    // All sets share these until they have an element.
    private static final Object[] NO_KEYS = new Object[MIN_CAPACITY];
    private static final long[] NO_HASHES = new long[MIN_CAPACITY];

    private Object[] keys = NO_KEYS;
    private long[] hashes = NO_HASHES;
    private int size;

    /** Slots in use, or once in use. */
    private int filled;

    /** Where {@code pop} looks first. */
    private int finger;

    AnySet(PyType type) {
        super(type);
    }

    /** A new empty set if this is a set, or frozenset if this is a frozenset. */
    abstract AnySet newEmpty();

    public final int size() {
        return size;
    }

    public final boolean contains(Object key) {
        return containsHashed(key, hashOf(key));
    }

    /** The elements, in iteration order. */
    public final synchronized Object[] toArray() {
        Object[] elements = new Object[size];
        int count = 0;
        for (Object key : keys) {
            if (key != null) {
                elements[count++] = key;
            }
        }
        return elements;
    }

    static long hashOf(Object key) {
        return Hashing.keyHash(key, "set element");
    }

    final boolean containsHashed(Object key, long hash) {
        if (Concurrency.active && this instanceof PySet) {
            synchronized (this) {
                return find(key, hash) >= 0;
            }
        }
        return find(key, hash) >= 0;
    }

    final void addHashed(Object key, long hash) {
        if (Concurrency.active) {
            synchronized (this) {
                insert(key, hash);
            }
        } else {
            insert(key, hash);
        }
    }

    /** Returns whether the element was there. */
    final boolean discardHashed(Object key, long hash) {
        if (Concurrency.active) {
            synchronized (this) {
                return vacate(find(key, hash));
            }
        }
        return vacate(find(key, hash));
    }

    private boolean vacate(int slot) {
        if (slot < 0) {
            return false;
        }
        keys[slot] = null;
        hashes[slot] = REMOVED;
        size--;
        return true;
    }

    private void insert(Object key, long hash) {
        int slot = ~find(key, hash);
        if (slot < 0) {
            return;
        }
        ownTable();
        boolean fresh = hashes[slot] != REMOVED;
        keys[slot] = key;
        hashes[slot] = hash;
        size++;
        if (fresh && ++filled * 5L >= (keys.length - 1) * 3L) {
            resize(size > LARGE ? size * 2L : size * 4L);
        }
    }

    private void ownTable() {
        if (keys == NO_KEYS) {
            hashes = new long[MIN_CAPACITY];
            keys = new Object[MIN_CAPACITY];
        }
    }

    /** The slot that holds the key, or else the complement of the slot where it belongs. */
    @OutOfLine
    private int find(Object key, long hash) {
        int slot;
        do {
            slot = probe(key, hash);
        } while (slot == STALE);
        return slot;
    }

    private int probe(Object key, long hash) {
        Object[] table = keys;
        long[] tableHashes = hashes;
        int mask = table.length - 1;
        int reusable = -1;
        long perturb = hash;
        int start = (int) hash & mask;
        while (true) {
            int last = start + LINEAR_PROBES <= mask ? start + LINEAR_PROBES : start;
            for (int slot = start; slot <= last; slot++) {
                Object present = table[slot];
                if (present == null) {
                    if (tableHashes[slot] != REMOVED) {
                        return ~(reusable >= 0 && table[reusable] == null ? reusable : slot);
                    }
                    reusable = slot;
                } else if (present == key) {
                    return slot;
                } else if (tableHashes[slot] == hash) {
                    boolean equal = DictTable.arePlainlyEqual(present, key) || Comparisons.equal(present, key);
                    if (table != keys || table[slot] != present) {
                        return STALE;
                    }
                    if (equal) {
                        return slot;
                    }
                }
            }
            perturb >>>= PERTURB_SHIFT;
            start = (start * 5 + 1 + (int) perturb) & mask;
        }
    }

    /** Stores a key that is known to be new, in a table that has no removed slots. */
    private void place(Object key, long hash) {
        int mask = keys.length - 1;
        long perturb = hash;
        int start = (int) hash & mask;
        while (true) {
            int last = start + LINEAR_PROBES <= mask ? start + LINEAR_PROBES : start;
            for (int slot = start; slot <= last; slot++) {
                if (keys[slot] == null) {
                    keys[slot] = key;
                    hashes[slot] = hash;
                    return;
                }
            }
            perturb >>>= PERTURB_SHIFT;
            start = (start * 5 + 1 + (int) perturb) & mask;
        }
    }

    private void resize(long moreThan) {
        if (moreThan >= 1 << 30) {
            throw Errors.memoryError();
        }
        int capacity = Math.max(MIN_CAPACITY, Integer.highestOneBit((int) moreThan) << 1);
        Object[] oldKeys = keys;
        long[] oldHashes = hashes;
        Object[] newKeys = new Object[capacity];
        hashes = new long[capacity];
        keys = newKeys;
        placeAll(oldKeys, oldHashes);
        filled = size;
    }

    private void placeAll(Object[] otherKeys, long[] otherHashes) {
        for (int slot = 0; slot < otherKeys.length; slot++) {
            if (otherKeys[slot] != null) {
                place(otherKeys[slot], otherHashes[slot]);
            }
        }
    }

    private void reserve(int more) {
        if ((filled + (long) more) * 5 >= (keys.length - 1) * 3L) {
            resize((size + (long) more) * 2);
        }
    }

    /** Rebuilds the table when more than a quarter of it is removed slots. */
    final void compact() {
        if (filled - size > (keys.length - 1) / 4) {
            synchronized (this) {
                resize(size > LARGE ? size * 2L : size * 4L);
            }
        }
    }

    /** Adds every element of an iterable. The stored hashes of a set are reused. */
    final void addAll(Object iterable) {
        if (iterable instanceof AnySet other) {
            if (other != this && other.size > 0) {
                addSet(other);
            }
        } else if (Types.of(iterable) == PyDict.TYPE) {
            addKeys(((PyDict) iterable).keyArray());
        } else {
            Object iterator = Iteration.iter(iterable);
            for (Object key = Iteration.next(iterator); key != null; key = Iteration.next(iterator)) {
                addHashed(key, hashOf(key));
            }
        }
    }

    private void addSet(AnySet other) {
        if (Concurrency.active) {
            AnySet stable = other.snapshot();
            synchronized (this) {
                merge(stable);
            }
        } else {
            merge(other);
        }
    }

    private void addKeys(Object[] dictKeys) {
        synchronized (this) {
            reserve(dictKeys.length);
        }
        for (Object key : dictKeys) {
            addHashed(key, hashOf(key));
        }
    }

    private synchronized AnySet snapshot() {
        AnySet copy = new PySet();
        copy.adopt(keys.clone(), hashes.clone(), size, filled);
        return copy;
    }

    private void merge(AnySet other) {
        reserve(other.size);
        if (filled > 0) {
            for (Cursor cursor = other.cursor(); cursor.advance(); ) {
                insert(cursor.key, cursor.hash);
            }
        } else if (keys.length == other.keys.length && other.filled == other.size) {
            adopt(other.keys.clone(), other.hashes.clone(), other.size, other.size);
        } else {
            ownTable();
            placeAll(other.keys, other.hashes);
            size = other.size;
            filled = size;
        }
    }

    private void adopt(Object[] newKeys, long[] newHashes, int newSize, int newFilled) {
        keys = newKeys;
        hashes = newHashes;
        size = newSize;
        filled = newFilled;
    }

    /** Takes over the table of a set that nothing else refers to. */
    final synchronized void replaceWith(AnySet donor) {
        adopt(donor.keys, donor.hashes, donor.size, donor.filled);
    }

    final synchronized void removeAll() {
        adopt(NO_KEYS, NO_HASHES, 0, 0);
    }

    /** Removes and returns some element; null if there is none. */
    final synchronized Object removeAny() {
        if (size == 0) {
            return null;
        }
        int mask = keys.length - 1;
        int slot = finger & mask;
        while (keys[slot] == null) {
            slot = (slot + 1) & mask;
        }
        Object key = keys[slot];
        vacate(slot);
        finger = slot + 1;
        return key;
    }

    final int capacity() {
        return keys.length;
    }

    /** A hash of the elements that ignores their order; the same value as CPython gives a frozenset. */
    final long hashOfElements() {
        long hash = 0;
        for (Cursor cursor = cursor(); cursor.advance(); ) {
            hash ^= ((cursor.hash ^ 89_869_747L) ^ (cursor.hash << 16)) * 3_644_798_167L;
        }
        hash ^= (size + 1L) * 1_927_868_237L;
        hash ^= (hash >>> 11) ^ (hash >>> 25);
        hash = hash * 69_069 + 907_133_923L;
        return hash == -1 ? 590_923_713L : hash;
    }

    final Cursor cursor() {
        return new Cursor(0);
    }

    /** Walks the table. It tolerates changes to the set, though it may then miss or repeat elements. */
    final class Cursor {
        Object key;
        long hash;
        private int slot;

        private Cursor(int slot) {
            this.slot = slot;
        }

        boolean advance() {
            if (Concurrency.active) {
                synchronized (AnySet.this) {
                    return step();
                }
            }
            return step();
        }

        private boolean step() {
            Object[] table = keys;
            for (int next = slot; next < table.length; next++) {
                if (table[next] != null) {
                    key = table[next];
                    hash = hashes[next];
                    slot = next + 1;
                    return true;
                }
            }
            return false;
        }

        Cursor copy() {
            return new Cursor(slot);
        }
    }
}
