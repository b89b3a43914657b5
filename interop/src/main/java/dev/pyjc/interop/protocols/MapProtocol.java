package dev.pyjc.interop.protocols;

import dev.pyjc.interop.types.JavaObject;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import java.util.Map;

/** Gives a Java Map the indexing and the methods of a Python dict. */
final class MapProtocol {
    private MapProtocol() {}

    @Method
    static Object __len__(Object self) {
        return Calls.method(self, "size");
    }

    @Method
    static boolean __contains__(Object self, Object key) {
        return Convert.truth(Calls.method(self, "containsKey", key));
    }

    @Method
    static Object __iter__(Object self) {
        return Iteration.iter(keys(self));
    }

    @Method
    static Object __getitem__(Object self, Object key) {
        Object value = Calls.method(self, "get", key);
        if (value == Py.NONE && !__contains__(self, key)) {
            throw Errors.keyError(key);
        }
        return value;
    }

    @Method
    static void __setitem__(Object self, Object key, Object value) {
        Calls.method(self, "put", key, value);
    }

    @Method
    static void __delitem__(Object self, Object key) {
        pop(self, key, null);
    }

    /** A map equals a dict, or another map, whose entries are equal as Python sees them. */
    @Method
    static Object __eq__(Object self, Object other) {
        if (other instanceof PyDict) {
            return Comparisons.equal(Calls.call(PyDict.TYPE, items(self)), other);
        }
        return JavaObject.targetOf(other) instanceof Map ? Calls.method(self, "equals", other) : Py.NOT_IMPLEMENTED;
    }

    /** A live view of the keys. */
    @Method
    static Object keys(Object self) {
        return Calls.method(self, "keySet");
    }

    /** A list of the pairs of key and value. */
    @Method
    static Object items(Object self) {
        PyList pairs = new PyList();
        for (Object entry : Iteration.toArray(Calls.method(self, "entrySet"))) {
            pairs.append(Iteration.toTuple(entry));
        }
        return pairs;
    }

    /** Removes a key and returns its value, or the default if one is given. */
    @Method("key, default=?, /")
    static Object pop(Object self, Object key, Object fallback) {
        if (__contains__(self, key)) {
            return Calls.method(self, "remove", key);
        }
        if (fallback == null) {
            throw Errors.keyError(key);
        }
        return fallback;
    }

    /** The value of a key, which is first set to the default if it is absent. */
    @Method("key, default=None, /")
    static Object setdefault(Object self, Object key, Object fallback) {
        if (!__contains__(self, key)) {
            __setitem__(self, key, fallback);
        }
        return __getitem__(self, key);
    }

    /** Adds entries, given as dict() takes them. */
    @Method
    static void update(Object self, Object[] args, PyStr[] names) {
        for (DictCursor cursor = ((PyDict) Calls.apply(PyDict.TYPE, args, names)).cursor(); cursor.advance(); ) {
            __setitem__(self, cursor.key, cursor.value);
        }
    }
}
