package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.ClassMethod;
import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.ops.ReprGuard;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;

/** The Python methods of dict. */
public final class DictMethods {
    private DictMethods() {}

    @Constructor
    static Object create(PyType cls, Object[] args, PyStr[] names) {
        return new PyDict(cls);
    }

    @Method("iterable=?, /, **kwargs")
    static void __init__(PyDict self, Object source, PyDict kwargs) {
        update(self, source, kwargs);
    }

    /** Add the items of a mapping or of an iterable of pairs, and then the keyword arguments. */
    @Method("other=?, /, **kwargs")
    static void update(PyDict self, Object source, PyDict kwargs) {
        if (source != null) {
            DictUpdates.update(self, source);
        }
        if (kwargs.size() > 0) {
            self.putAll(kwargs);
        }
    }

    /** Make a dictionary in which every key from the iterable has the same value. */
    @ClassMethod("iterable, value=None, /")
    static Object fromkeys(PyType cls, Object iterable, Object value) {
        Object result = Calls.call(cls);
        PyType source = Types.of(iterable);
        if (Types.of(result) == PyDict.TYPE && (source == PySet.TYPE || source == PyFrozenSet.TYPE)) {
            for (AnySet.Cursor cursor = ((AnySet) iterable).cursor(); cursor.advance(); ) {
                ((PyDict) result).put(cursor.key, PyDict.fold(cursor.hash), value);
            }
        } else if (Types.of(result) == PyDict.TYPE && source == PyDict.TYPE) {
            for (DictCursor cursor = ((PyDict) iterable).cursor(); cursor.advance(); ) {
                ((PyDict) result).put(cursor.key, cursor.hash, value);
            }
        } else {
            Object iterator = Iteration.iter(iterable);
            for (Object key = Iteration.next(iterator); key != null; key = Iteration.next(iterator)) {
                Items.set(result, key, value);
            }
        }
        return result;
    }

    @Method
    static int __len__(PyDict self) {
        return self.size();
    }

    /** Return self[key]. */
    @Method
    static Object __getitem__(PyDict self, Object key) {
        Object value = self.get(key);
        if (value != null) {
            return value;
        }
        Object missing = self.type().slot(Slot.MISSING);
        if (missing == null) {
            throw Errors.keyError(key);
        }
        return Descriptors.call(missing, self, key);
    }

    @Method
    static void __setitem__(PyDict self, Object key, Object value) {
        self.put(key, value);
    }

    @Method
    static void __delitem__(PyDict self, Object key) {
        if (self.remove(key) == null) {
            throw Errors.keyError(key);
        }
    }

    /** Return whether the dictionary has the key. */
    @Method
    static boolean __contains__(PyDict self, Object key) {
        return self.containsKey(key);
    }

    /** Return the value for key, or default if there is none. */
    @Method("key, default=None, /")
    static Object get(PyDict self, Object key, Object fallback) {
        Object value = self.get(key);
        return value == null ? fallback : value;
    }

    /** Return the value for key, after setting it to default if there is none. */
    @Method("key, default=None, /")
    static Object setdefault(PyDict self, Object key, Object fallback) {
        return self.setDefault(key, fallback);
    }

    /** Remove a key and return its value. If it is absent, return default if given, or else raise KeyError. */
    @Method("key, default=?, /")
    static Object pop(PyDict self, Object key, Object fallback) {
        Object value = self.size() == 0 ? null : self.remove(key);
        if (value == null && fallback == null) {
            throw Errors.keyError(key);
        }
        return value == null ? fallback : value;
    }

    /** Remove and return the (key, value) pair that was added last; raise KeyError if there is none. */
    @Method
    static PyTuple popitem(PyDict self) {
        PyTuple pair = self.removeEnd(true);
        if (pair == null) {
            throw Errors.keyError(PyStr.of("popitem(): dictionary is empty"));
        }
        return pair;
    }

    /** Remove all items. */
    @Method
    static void clear(PyDict self) {
        self.clear();
    }

    /** Return a shallow copy. */
    @Method
    static PyDict copy(PyDict self) {
        if (DictUpdates.iteratesAsDict(self)) {
            return self.copy();
        }
        PyDict copy = new PyDict();
        DictUpdates.update(copy, self);
        return copy;
    }

    /** Return a set-like view of the keys. */
    @Method
    static Object keys(PyDict self) {
        return new DictKeys(self);
    }

    /** Return a view of the values. */
    @Method
    static Object values(PyDict self) {
        return new DictValues(self);
    }

    /** Return a set-like view of the (key, value) pairs. */
    @Method
    static Object items(PyDict self) {
        return new DictItems(self);
    }

    @Method
    static Object __iter__(PyDict self) {
        return new DictIterator(self, DictIterator.KEYS, false);
    }

    /** Return an iterator over the keys, from last to first. */
    @Method
    static Object __reversed__(PyDict self) {
        return new DictIterator(self, DictIterator.KEYS, true);
    }

    @Method
    static Object __or__(PyDict self, Object other) {
        return other instanceof PyDict ? __ior__(copy(self), other) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __ror__(PyDict self, Object other) {
        return other instanceof PyDict dict ? __or__(dict, self) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __ior__(PyDict self, Object other) {
        DictUpdates.update(self, other);
        return self;
    }

    @RichCompare
    static Object compare(PyDict self, CompareOp op, Object other) {
        if (!(other instanceof PyDict dict) || !op.isEquality()) {
            return Py.NOT_IMPLEMENTED;
        }
        return equal(self, dict) == (op == CompareOp.EQ);
    }

    /** Whether two dicts have equal values for the same keys, in any order. */
    public static boolean equal(PyDict left, PyDict right) {
        if (left.size() != right.size()) {
            return false;
        }
        for (DictCursor cursor = left.cursor(); cursor.advance(); ) {
            Object other = right.get(cursor.key, cursor.hash);
            if (other == null || !Comparisons.equal(cursor.value, other)) {
                return false;
            }
        }
        return true;
    }

    @Method
    public static PyStr __repr__(PyDict self) {
        if (!ReprGuard.enter(self)) {
            return PyStr.of("{...}");
        }
        try {
            StrBuilder out = new StrBuilder().append('{');
            String separator = "";
            for (DictCursor cursor = self.cursor(); cursor.advance(); separator = ", ") {
                out.append(separator).append(Convert.repr(cursor.key));
                out.append(": ").append(Convert.repr(cursor.value));
            }
            return out.append('}').build();
        } finally {
            ReprGuard.leave(self);
        }
    }

    /** Return an estimate of the size in memory, in bytes. */
    @Method
    static long __sizeof__(PyDict self) {
        return 56 + 20L * self.hashes.length;
    }
}
