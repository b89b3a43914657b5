package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Shape;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.text.PyStr;
import java.util.HashMap;

/** A mapping from hashable keys to values, in insertion order. */
@Members({DictMethods.class})
public class PyDict extends DictTable {
    // Every operation locks the dict once there are threads.

    public static final PyType TYPE = PyType.builtin("dict", PyDict.class)
            .subclassable()
            .mapping()
            .matchesSelf()
            .generic()
            .unhashable();

    private static final Shape SHAPE = TYPE.rootShape();

    public PyDict() {
        super(SHAPE);
    }

    /** Makes a dict with room for so many entries. */
    public PyDict(int capacity) {
        super(SHAPE, capacity);
    }

    public PyDict(PyType type) {
        super(type);
    }

    public final int size() {
        return size;
    }

    /** The hash that entries are stored under. */
    public static int hashOf(Object key) {
        return key instanceof PyStr text && text.shape.builtin ? text.hashCode() : foldedHash(key);
    }

    private static int foldedHash(Object key) {
        return fold(Hashing.keyHash(key, "dict key"));
    }

    static int fold(long hash) {
        return (int) hash == hash ? (int) hash : (int) (hash ^ hash >>> 32);
    }

    /** The value of a key, or null. */
    public final Object get(Object key) {
        return points ? getPoint(key) : get(key, hashOf(key));
    }

    @OutOfLine
    private Object getPoint(Object key) {
        int code = PointIndex.codeOf(key);
        return code == PointIndex.NONE || Concurrency.active
                ? get(key, hashOf(key))
                : valueOrNull(PointIndex.find(index, code));
    }

    public final Object get(Object key, int hash) {
        if (Concurrency.active) {
            synchronized (this) {
                return valueOrNull(locate(key, hash));
            }
        }
        return valueOrNull(locate(key, hash));
    }

    public final boolean containsKey(Object key) {
        return get(key) != null;
    }

    public final Object getString(String key) {
        return get(PyStr.intern(key));
    }

    public final void putString(String key, Object value) {
        put(PyStr.intern(key), value);
    }

    public final void put(Object key, Object value) {
        put(key, hashOf(key), value);
    }

    public final void put(Object key, int hash, Object value) {
        if (Concurrency.active) {
            synchronized (this) {
                store(key, hash, value);
            }
        } else {
            store(key, hash, value);
        }
    }

    /** The value of a key, which is first set to {@code fallback} if it is absent. */
    public final Object setDefault(Object key, Object fallback) {
        int hash = hashOf(key);
        if (Concurrency.active) {
            synchronized (this) {
                return storeIfAbsent(key, hash, fallback);
            }
        }
        return storeIfAbsent(key, hash, fallback);
    }

    private Object storeIfAbsent(Object key, int hash, Object fallback) {
        int position = locate(key, hash);
        if (position >= 0) {
            return valueAt(position);
        }
        insert(key, hash, fallback);
        return fallback;
    }

    /** Removes a key and returns its value, or null if it was absent. */
    public final Object remove(Object key) {
        int hash = hashOf(key);
        if (Concurrency.active) {
            synchronized (this) {
                return removeAt(locate(key, hash));
            }
        }
        return removeAt(locate(key, hash));
    }

    /** Removes the newest or the oldest entry and returns it as a pair, or null if there is none. */
    public final synchronized PyTuple removeEnd(boolean newest) {
        if (size == 0) {
            return null;
        }
        while (newest && keyAt(used - 1) == null) {
            used--;
        }
        int position = newest ? used - 1 : first;
        return PyTuple.of(keyAt(position), removeAt(position));
    }

    public final synchronized void clear() {
        if (cells != null) {
            for (GlobalCell cell : cells.values()) {
                cell.value = null;
            }
        }
        removeEntries();
    }

    /** An exact dict with the same entries. */
    public final PyDict copy() {
        PyDict copy = new PyDict();
        if (Concurrency.active) {
            synchronized (this) {
                copyInto(copy);
            }
        } else if (size > 0) {
            copyInto(copy);
        }
        return copy;
    }

    /** Adds the entries of another dict, as they stand in its table. */
    public final void putAll(PyDict other) {
        if (used == 0 && cells == null && other.size > 0 && !Concurrency.active) {
            other.copyInto(this);
            return;
        }

        for (DictCursor cursor = (Concurrency.active ? other.copy() : other).cursor(); cursor.advance(); ) {
            put(cursor.key, cursor.hash, cursor.value);
        }
    }

    /** Writes the keys as the names of a call, and the values as its last arguments. No other thread may have the dict. */
    public final void spread(PyStr[] names, Object[] args) {
        for (int position = first, count = 0; position < used; position++) {
            if (keyAt(position) instanceof PyStr name) {
                args[args.length - names.length + count] = valueAt(position);
                names[count++] = name;
            } else if (keyAt(position) != null) {
                throw Errors.typeError("keywords must be strings");
            }
        }
    }

    public final DictCursor cursor() {
        return new DictCursor(this);
    }

    /** A new array of the keys. */
    public final synchronized Object[] keyArray() {
        Object[] keys = new Object[size];
        for (int position = first, count = 0; position < used; position++) {
            if (keyAt(position) != null) {
                keys[count++] = keyAt(position);
            }
        }
        return keys;
    }

    /** The cell of a global name, bound or not. It stays the same for the life of the dict. */
    @OutOfLine
    public final synchronized GlobalCell cell(PyStr name) {
        if (cells == null) {
            cells = new HashMap<>();
        }
        GlobalCell cell = cells.get(name);
        if (cell == null) {
            cell = new GlobalCell(this, name);
            int position = locate(name, name.hashCode());
            if (position >= 0) {
                cell.value = valueAt(position);
                entries[2 * position + 1] = cell;
            }
            cells.put(name, cell);
        }
        return cell;
    }
}
