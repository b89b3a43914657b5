package dev.pyjc.stdlib.functional;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyMethod;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.text.PyStr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Create a cached callable that wraps another function. */
final class LruCache extends PyObject {
    static final PyType TYPE = PyType.builtin("functools._lru_cache_wrapper", LruCache.class)
            .withDict()
            .weakReferable();

    private static final Object KEYWORD_MARK = new PyObject(PyType.OBJECT);

    private final PyObject function;
    /** The greatest number of entries, or -1. */
    private final long limit;

    private final boolean typed;
    private final Object infoType;
    private CacheTable table;

    private LruCache(Object function, long limit, boolean typed, Object infoType) {
        super(TYPE);
        this.function = (PyObject) function;
        this.table = new CacheTable(limit);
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

    private static boolean isScalar(Object argument) {
        return argument instanceof Long || (argument instanceof PyStr text && text.type() == PyStr.TYPE);
    }

    private Object key(Object[] args, PyStr[] names) {
        if (names == null && !typed) {
            return args.length == 1 && isScalar(args[0]) ? args[0] : args.clone();
        }
        List<Object> parts = new ArrayList<>(Arrays.asList(args));
        if (names != null) {
            parts.add(KEYWORD_MARK);
            Collections.addAll(parts, names);
        }
        for (int i = 0; typed && i < args.length; i++) {
            parts.add(Types.of(args[i]));
        }
        return parts.toArray();
    }

    @Method
    Object __call__(Object[] args, PyStr[] names) {
        return call(args, names);
    }

    @Override
    public Object call(Object[] args, PyStr[] names) {
        Object key = limit == 0 ? Py.NO_ARGS : key(args, names);
        int hash = CacheTable.hash(key);
        Object result = find(key, hash);
        return result != null ? result : store(key, hash, function.call(args, names));
    }

    @Override
    public Object call1(Object first) {
        if (typed || limit == 0) {
            return super.call1(first);
        }
        Object key = isScalar(first) ? first : new Object[] {first};
        int hash = CacheTable.hash(key);
        Object result = find(key, hash);
        return result != null ? result : store(key, hash, function.call1(first));
    }

    @Override
    public Object call2(Object first, Object second) {
        if (typed || limit == 0) {
            return super.call2(first, second);
        }
        Object[] key = {first, second};
        int hash = CacheTable.hash(key);
        Object result = find(key, hash);
        return result != null ? result : store(key, hash, function.call2(first, second));
    }

    @OutOfLine
    private Object find(Object key, int hash) {
        if (Concurrency.active) {
            synchronized (this) {
                return table.find(key, hash);
            }
        }
        return table.find(key, hash);
    }

    @OutOfLine
    private Object store(Object key, int hash, Object result) {
        if (limit != 0 && Concurrency.active) {
            synchronized (this) {
                table.store(key, hash, result);
            }
        } else if (limit != 0) {
            table.store(key, hash, result);
        }
        return result;
    }

    /** Report cache statistics. */
    @Method
    Object cache_info() {
        return Calls.call(infoType, table.hits, table.misses, limit < 0 ? Py.NONE : (Object) limit, (long) table.size);
    }

    /** Clear the cache and cache statistics. */
    @Method
    synchronized void cache_clear() {
        table = new CacheTable(limit);
    }

    @Override
    public Object bind(Object instance, PyType owner) {
        return __get__(Py.noneIfNull(instance), owner);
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
