package dev.pyjc.runtime.ops;

import dev.pyjc.runtime.collection.AnySet;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.TypeFlags;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrSearch;
import dev.pyjc.runtime.typing.GenericAlias;
import java.math.BigInteger;

/** Subscripts, membership and length. */
public final class Items {
    private Items() {}

    public static Object get(Object container, Object key) {
        if (container instanceof PyList list && list.shape.builtin && key instanceof Long index) {
            Object item = list.find(position(index, list.size()));
            if (item != null) {
                return item;
            }
        }
        return getFromOther(container, key);
    }

    /** An index counted from the start, or a negative number if it cannot be one. */
    private static int position(long index, int length) {
        return (int) index != index ? -1 : index < 0 ? (int) index + length : (int) index;
    }

    @OutOfLine
    private static Object getFromOther(Object container, Object key) {
        if (container instanceof PyDict dict && dict.type() == PyDict.TYPE) {
            Object value = dict.get(key);
            if (value == null) {
                throw Errors.keyError(key);
            }
            return value;
        }
        if (key instanceof Long index) {
            if (container instanceof PyTuple tuple && tuple.shape.builtin) {
                int at = position(index, tuple.size());
                if (at >= 0 && at < tuple.size()) {
                    return tuple.get(at);
                }
            } else if (container instanceof PyStr text && text.shape.builtin) {
                int at = position(index, text.length());
                if (at >= 0 && at < text.length()) {
                    return PyStr.ofCodePoint(text.codePointAt(at));
                }
            }
        }
        Object method = Types.of(container).slot(Slot.GETITEM);
        return method != null ? Descriptors.call(method, container, key) : getFromClass(container, key);
    }

    @OutOfLine
    private static Object getFromClass(Object container, Object key) {
        if (!(container instanceof PyType cls)) {
            throw Errors.typeError("'" + Types.name(container) + "' object is not subscriptable");
        }
        if (cls == PyType.TYPE) {
            return GenericAlias.of(cls, key);
        }
        Object hook = Attributes.find(cls, "__class_getitem__");
        if (hook == null || hook == Py.NONE) {
            throw Errors.typeError("type '" + cls.fullName() + "' is not subscriptable");
        }
        return Calls.call(hook, key);
    }

    public static void set(Object container, Object key, Object value) {
        if (container instanceof PyList list && list.shape.builtin && key instanceof Long index) {
            list.set(position(index, list.size()), value);
        } else {
            setInOther(container, key, value);
        }
    }

    @OutOfLine
    private static void setInOther(Object container, Object key, Object value) {
        if (container instanceof PyDict dict && dict.type() == PyDict.TYPE) {
            dict.put(key, value);
            return;
        }
        Object method = Types.of(container).slot(Slot.SETITEM);
        if (method == null) {
            throw Errors.typeError("'" + Types.name(container) + "' object does not support item assignment");
        }
        Descriptors.call(method, container, key, value);
    }

    public static void delete(Object container, Object key) {
        PyType type = Types.of(container);
        Object method = type.slot(Slot.DELITEM);
        if (method == null && type.isHeap() && type.slot(Slot.SETITEM) != null) {
            throw Errors.attributeError("__delitem__");
        }
        if (method == null) {
            String verb = Convert.hasIndex(key) && type.slot(Slot.LEN) != null ? "doesn't" : "does not";
            throw Errors.typeError("'" + type.fullName() + "' object " + verb + " support item deletion");
        }
        Descriptors.call(method, container, key);
    }

    /** {@code item in container}. */
    @OutOfLine
    public static boolean contains(Object container, Object item) {
        if (container instanceof PyDict dict && dict.type() == PyDict.TYPE) {
            return dict.containsKey(item);
        }
        if (container instanceof PyObject object && object.shape.builtin) {
            if (container instanceof AnySet set && !(item instanceof AnySet)) {
                return set.contains(item);
            }
            if (container instanceof PyStr text && item instanceof PyStr) {
                return StrSearch.__contains__(text, item);
            }
            if (container instanceof PyTuple tuple) {
                return isAmong(tuple, item);
            }
        }
        Object method = Types.of(container).slot(Slot.CONTAINS);
        if (method == Py.NONE) {
            throw Errors.typeError("'" + Types.name(container) + "' object is not a container");
        }
        return method != null ? Convert.truth(Descriptors.call(method, container, item)) : search(container, item);
    }

    private static boolean isAmong(PyTuple items, Object wanted) {
        for (int i = 0; i < items.size(); i++) {
            if (Comparisons.equal(items.get(i), wanted)) {
                return true;
            }
        }
        return false;
    }

    private static boolean search(Object iterable, Object wanted) {
        if (!Iteration.isIterable(iterable)) {
            throw Errors.typeError("argument of type '" + Types.name(iterable) + "' is not a container or iterable");
        }
        Object iterator = Iteration.iter(iterable);
        for (Object item = Iteration.next(iterator); item != null; item = Iteration.next(iterator)) {
            if (Comparisons.equal(item, wanted)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a value counts as a sequence: CPython's {@code PySequence_Check}. */
    public static boolean isSequence(Object value) {
        PyType type = Types.of(value);
        return type.slot(Slot.GETITEM) != null
                && !(value instanceof PyDict)
                && (type.isHeap() || !type.has(TypeFlags.MAPPING | TypeFlags.KEYED));
    }

    /** The length of a container that fits in memory. */
    public static int length(Object container) {
        long length = longLength(container);
        if (length > Integer.MAX_VALUE) {
            throw Errors.memoryError();
        }
        return (int) length;
    }

    /** Python's {@code len()}. */
    public static long longLength(Object container) {
        if (container instanceof PyList list && list.shape.builtin) {
            return list.size();
        }
        if (container instanceof PyStr text && text.shape.builtin) {
            return text.length();
        }
        if (container instanceof PyTuple tuple && tuple.shape.builtin) {
            return tuple.size();
        }
        return askLength(container);
    }

    @OutOfLine
    private static long askLength(Object container) {
        Object method = Types.of(container).slot(Slot.LEN);
        if (method == null) {
            throw Errors.typeError("object of type '" + Types.name(container) + "' has no len()");
        }
        Object length = Convert.index(Descriptors.call(method, container));
        if (length instanceof Long small ? small < 0 : ((BigInteger) length).signum() < 0) {
            throw Errors.valueError("__len__() should return >= 0");
        }
        if (!(length instanceof Long small)) {
            throw Errors.overflowError("cannot fit 'int' into an index-sized integer");
        }
        return small;
    }

    /** An estimate of how many items iterating will give. */
    public static int lengthHint(Object value, int fallback) {
        return (int) Math.min(longLengthHint(value, fallback), Integer.MAX_VALUE);
    }

    @OutOfLine
    public static long longLengthHint(Object value, long fallback) {
        PyType type = Types.of(value);
        if (type.slot(Slot.LEN) != null) {
            try {
                return longLength(value);
            } catch (PyError error) {
                rethrowUnlessTypeError(error);
            }
        }
        Object hint = Py.NOT_IMPLEMENTED;
        try {
            hint = type.slot(Slot.LENGTH_HINT) == null ? hint : Descriptors.call(type.slot(Slot.LENGTH_HINT), value);
        } catch (PyError error) {
            rethrowUnlessTypeError(error);
        }
        if (hint == Py.NOT_IMPLEMENTED) {
            return fallback;
        }
        if (Ints.unwrap(hint) == null) {
            throw Errors.typeError("__length_hint__ must be an integer, not " + Types.name(hint));
        }
        if (Convert.toLong(hint) < 0) {
            throw Errors.valueError("__length_hint__() should return >= 0");
        }
        return Convert.toLong(hint);
    }

    private static void rethrowUnlessTypeError(PyError error) {
        if (!error.matches(Exc.TypeError)) {
            throw error;
        }
    }
}
