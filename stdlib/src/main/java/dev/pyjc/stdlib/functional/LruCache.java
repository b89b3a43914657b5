package dev.pyjc.stdlib.functional;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyMethod;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.text.PyStr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Create a cached callable that wraps another function. */
final class LruCache extends PyObject {
    static final PyType TYPE = PyType.builtin("functools._lru_cache_wrapper", LruCache.class)
            .withDict()
            .weakReferable();

    private static final Object KEYWORD_MARK = new PyObject(PyType.OBJECT);

    /** The arguments of a call, hashed once, and their place in the ring of entries from oldest to newest. */
    private static final class Entry {
        final Object key;
        final int hash;
        Object result;
        Entry older = this;
        Entry newer = this;
        /** Set while the entry is evicted, so that finding it runs no Python code. */
        boolean evicting;

        Entry(Object key) {
            this.key = key;
            this.hash = Long.hashCode(Hashing.hash(key));
        }

        void unlink() {
            older.newer = newer;
            newer.older = older;
        }

        void linkBefore(Entry root) {
            older = root.older;
            newer = root;
            older.newer = this;
            root.older = this;
        }

        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Entry that && (evicting ? this == that : Comparisons.equal(that.key, key));
        }
    }

    private final Object function;
    /** The greatest number of entries, or -1. */
    private final long limit;

    private final boolean typed;
    private final Object infoType;
    private Map<Entry, Entry> entries = new HashMap<>();
    private Entry root = new Entry(Py.NONE);
    private long hits;
    private long misses;

    private LruCache(Object function, long limit, boolean typed, Object infoType) {
        super(TYPE);
        this.function = function;
        this.limit = limit;
        this.typed = typed;
        this.infoType = infoType;
    }

    @Constructor("user_function, maxsize, typed, cache_info_type")
    static Object create(PyType cls, Object function, Object maxsize, boolean typed, Object infoType) {
        if (!Calls.isCallable(function)) {
            throw Errors.typeError("the first argument must be callable");
        }
        if (maxsize != Py.NONE && !Convert.hasIndex(maxsize)) {
            throw Errors.typeError("maxsize should be integer or None");
        }
        return new LruCache(function, maxsize == Py.NONE ? -1 : Math.max(0, Convert.toLong(maxsize)), typed, infoType);
    }

    private Object key(Object[] args, PyStr[] names) {
        if (names == null && !typed) {
            boolean scalar = args.length == 1 && (args[0] instanceof Long || Types.of(args[0]) == PyStr.TYPE);
            return scalar ? args[0] : PyTuple.of(args.clone());
        }
        List<Object> parts = new ArrayList<>(Arrays.asList(args));
        if (names != null) {
            parts.add(KEYWORD_MARK);
            Collections.addAll(parts, names);
        }
        for (int i = 0; typed && i < args.length; i++) {
            parts.add(Types.of(args[i]));
        }
        return PyTuple.of(parts.toArray());
    }

    @Method
    Object __call__(Object[] args, PyStr[] names) {
        return call(args, names);
    }

    @Override
    public Object call(Object[] args, PyStr[] names) {
        Entry entry = limit == 0 ? null : new Entry(key(args, names));
        Object result = Concurrency.active ? lockedFind(entry) : find(entry);
        if (result == null) {
            result = Calls.apply(function, args, names);
            if (entry != null) {
                entry.result = result;
                store(entry);
            }
        }
        return result;
    }

    private synchronized Object lockedFind(Entry wanted) {
        return find(wanted);
    }

    private Object find(Entry wanted) {
        Entry ring = root;
        Entry found = wanted == null ? null : entries.get(wanted);
        if (found == null) {
            misses++;
            return null;
        }
        hits++;
        if (limit > 0 && ring == root && !found.evicting) {
            found.unlink();
            found.linkBefore(root);
        }
        return found.result;
    }

    private synchronized void store(Entry entry) {
        Entry ring = root;
        // The call may have stored the same key, and a comparison may have cleared the cache.
        if (entries.putIfAbsent(entry, entry) != null || limit < 0 || ring != root) {
            return;
        }
        entry.linkBefore(root);
        if (entries.size() > limit) {
            Entry oldest = root.newer;
            oldest.unlink();
            oldest.evicting = true;
            entries.remove(oldest);
        }
    }

    /** Report cache statistics. */
    @Method
    Object cache_info() {
        return Calls.call(infoType, hits, misses, limit < 0 ? Py.NONE : (Object) limit, (long) entries.size());
    }

    /** Clear the cache and cache statistics. */
    @Method
    synchronized void cache_clear() {
        entries = new HashMap<>();
        root = new Entry(Py.NONE);
        hits = 0;
        misses = 0;
    }

    @Method("instance, owner=None, /")
    Object __get__(Object instance, Object owner) {
        return instance == Py.NONE ? this : new PyMethod(this, instance);
    }

    @Method
    Object __reduce__() {
        return Attributes.get(this, "__qualname__");
    }

    @Method
    Object __copy__() {
        return this;
    }

    @Method
    Object __deepcopy__(Object memo) {
        return this;
    }
}
