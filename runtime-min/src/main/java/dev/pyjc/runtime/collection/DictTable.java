package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Shape;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.text.PyStr;
import java.util.HashMap;

/**
 * The hash table of a dict. Entries lie in insertion order, with null keys where one was removed. A small table is
 * searched by its hashes alone; a larger one has an index. Callers hold the lock once there are threads.
 */
abstract class DictTable extends PyObject {
    private static final Object[] NO_ENTRIES = {};
    private static final int[] NO_HASHES = {};
    private static final int UNINDEXED = 8;

    /** The folded hash of each entry. */
    int[] hashes = NO_HASHES;

    /** No entry lies before this position. */
    int first;

    /** No entry lies at or after this position. */
    int used;

    /** Keys at even places, each followed by its value or its {@link GlobalCell}. */
    Object[] entries = NO_ENTRIES;

    /** Null in a small dict; otherwise the table of a {@link HashIndex}, or if {@link #points}, of a {@link PointIndex}. */
    int[] index;

    /** The entries that can be added before the arrays are rebuilt. */
    private int room;

    int size;
    HashMap<PyStr, GlobalCell> cells;

    /** Whether there has been a key that is not its own hash, as a small int is. */
    private boolean mixed;

    boolean points;

    DictTable(PyType type) {
        super(type);
    }

    DictTable(Shape shape) {
        super(shape);
    }

    DictTable(Shape shape, int capacity) {
        super(shape);
        if (capacity > UNINDEXED) {
            rebuild(capacity);
        } else if (capacity > 0) {
            entries = new Object[2 * capacity];
            hashes = new int[capacity];
            room = capacity;
        }
    }

    final void store(Object key, int hash, Object value) {
        int position = locate(key, hash);
        if (position < 0) {
            insert(key, hash, value);
        } else if (cells != null && entries[2 * position + 1] instanceof GlobalCell cell) {
            cell.value = value;
        } else {
            entries[2 * position + 1] = value;
        }
    }

    /** Fills a dict that has no entries. */
    @OutOfLine
    final void copyInto(DictTable copy) {
        if (cells == null && size == used && hashes.length <= 2 * size + UNINDEXED) {
            copy.entries = entries.clone();
            copy.hashes = hashes.clone();
            copy.index = index == null ? null : index.clone();
            copy.mixed = mixed;
            copy.points = points;
            copy.first = 0;
            copy.used = used;
            copy.room = room;
            copy.size = size;
            return;
        }
        copy.points = points;
        copy.rebuild(size);
        for (int position = first; position < used; position++) {
            if (keyAt(position) != null) {
                copy.insert(keyAt(position), hashes[position], valueAt(position));
            }
        }
    }

    /** The key at a position below {@link #used}, or null where one was removed. */
    final Object keyAt(int position) {
        return entries[2 * position];
    }

    final Object valueAt(int position) {
        Object value = entries[2 * position + 1];
        return cells != null && value instanceof GlobalCell cell ? cell.get() : value;
    }

    final Object valueOrNull(int position) {
        return position < 0 ? null : valueAt(position);
    }

    /** The position of a key, or -1. The caller holds the lock if there are threads. */
    @OutOfLine
    final int locate(Object key, int hash) {
        int[] table = index;
        int[] codes = hashes;
        if (table == null) {
            for (int position = first; position < used; position++) {
                if (codes[position] == hash) {
                    Object candidate = entries[2 * position];
                    if (candidate == key) {
                        return position;
                    }
                    int found = candidate == null ? -1 : compare(position, candidate, key, hash);
                    if (found != -1) {
                        return Math.max(found, -1);
                    }
                }
            }
            return -1;
        }
        if (points) {
            return locatePoint(key, hash);
        }
        int mask = table.length - 1;
        int tag = HashIndex.tagOf(hash, mask);
        boolean byHash = !mixed && isOwnHash(key, hash);
        for (int place = hash & mask; table[place] != 0; place = place + HashIndex.strideOf(hash) & mask) {
            if ((table[place] & ~mask) == tag) {
                int position = (table[place] & mask) - 1;
                Object candidate = entries[2 * position];
                if (candidate == key || (byHash ? codes[position] == hash : arePlainlyEqual(candidate, key))) {
                    return position;
                }
                int found = codes[position] == hash ? compare(position, candidate, key, hash) : -1;
                if (found != -1) {
                    return Math.max(found, -1);
                }
            }
        }
        return -1;
    }

    /** Any other kind of key might equal a point, so it ends their special index. No entry moves. */
    @OutOfLine
    private int locatePoint(Object key, int hash) {
        int code = PointIndex.codeOf(key);
        if (code != PointIndex.NONE) {
            return PointIndex.find(index, code);
        }
        points = false;
        makeIndex();
        return locate(key, hash);
    }

    private static boolean isOwnHash(Object key, int hash) {
        return key instanceof Long number && number == hash;
    }

    /**
     * Gives the position if the keys are equal and -1 if they are not. If {@code __eq__} changed the dict, the search
     * starts afresh and its answer is final: -2 then stands for absent.
     */
    private int compare(int position, Object candidate, Object key, int hash) {
        Object[] before = entries;
        boolean equal = Comparisons.equal(candidate, key);
        if (entries == before && before[2 * position] == candidate) {
            return equal ? position : -1;
        }
        int found = locate(key, hash);
        return found < 0 ? -2 : found;
    }

    @OutOfLine
    final void insert(Object key, int hash, Object value) {
        if (room == 0) {
            points = size == UNINDEXED && index == null ? arePoints(key) : points;
            rebuild(size < 4 ? 4 : 2 * size);
        }
        GlobalCell cell = cells != null && key instanceof PyStr name ? cells.get(name) : null;
        if (cell != null) {
            cell.value = value;
        }
        mixed |= !isOwnHash(key, hash);
        int position = used;
        entries[2 * position] = key;
        entries[2 * position + 1] = cell != null ? cell : value;
        hashes[position] = hash;
        if (index != null) {
            link(position);
        }
        used = position + 1;
        room--;
        size++;
    }

    /** Tells whether a new key and all the others suit a {@link PointIndex}. */
    private boolean arePoints(Object key) {
        boolean suit = PointIndex.codeOf(key) != PointIndex.NONE;
        for (int position = first; suit && position < used; position++) {
            suit = keyAt(position) == null || PointIndex.codeOf(keyAt(position)) != PointIndex.NONE;
        }
        return suit;
    }

    /** Moves the entries, without gaps, into arrays that hold at least this many. */
    @OutOfLine
    private void rebuild(int wanted) {
        int capacity = wanted <= UNINDEXED ? wanted : Integer.highestOneBit(2 * wanted - 1);
        Object[] newEntries = new Object[2 * capacity];
        int[] newHashes = new int[capacity];
        if (size != used) {
            closeGaps(newEntries, newHashes);
        } else if (size > 0) {
            System.arraycopy(entries, 0, newEntries, 0, 2 * size);
            System.arraycopy(hashes, 0, newHashes, 0, size);
        }
        entries = newEntries;
        hashes = newHashes;
        first = 0;
        used = size;
        room = capacity - size;
        if (capacity > UNINDEXED) {
            makeIndex();
        } else {
            index = null;
            points = false;
        }
    }

    @OutOfLine
    private void closeGaps(Object[] newEntries, int[] newHashes) {
        for (int position = first, count = 0; position < used; position++) {
            if (keyAt(position) != null) {
                newEntries[2 * count] = keyAt(position);
                newEntries[2 * count + 1] = entries[2 * position + 1];
                newHashes[count++] = hashes[position];
            }
        }
    }

    @OutOfLine
    private void makeIndex() {
        index = new int[(points ? 4 : 2) * hashes.length];
        for (int position = first; position < used; position++) {
            if (keyAt(position) != null) {
                link(position);
            }
        }
    }

    private void link(int position) {
        if (points) {
            PointIndex.link(index, PointIndex.codeOf(keyAt(position)), position);
        } else {
            HashIndex.link(index, hashes[position], position);
        }
    }

    /** Removes the entry at a position and returns its value; returns null for a negative position. */
    @OutOfLine
    final Object removeAt(int position) {
        if (position < 0) {
            return null;
        }
        Object value = valueAt(position);
        if (entries[2 * position + 1] instanceof GlobalCell cell) {
            cell.value = null;
        }
        if (points) {
            PointIndex.unlink(index, PointIndex.codeOf(keyAt(position)));
        } else if (index != null) {
            HashIndex.unlink(index, hashes[position], position);
        }
        entries[2 * position] = null;
        entries[2 * position + 1] = null;
        size--;
        while (first < used && keyAt(first) == null) {
            first++;
        }
        return value;
    }

    /** Tells whether two keys are equal ints or strings, or pairs of the same objects. False decides nothing. */
    static boolean arePlainlyEqual(Object left, Object right) {
        if (left instanceof Pair one && right instanceof Pair other) {
            return one.first == other.first && one.second == other.second;
        }
        if (left instanceof PyStr first && right instanceof PyStr second) {
            return first.shape.builtin && second.shape.builtin && first.equals(second);
        }
        return left instanceof Long first && right instanceof Long second && first.longValue() == second.longValue();
    }

    final void removeEntries() {
        entries = NO_ENTRIES;
        hashes = NO_HASHES;
        index = null;
        points = false;
        first = 0;
        used = 0;
        room = 0;
        size = 0;
    }
}
