package dev.pyjc.runtime.fast;

import dev.pyjc.runtime.collection.PackedLists;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.intrinsic.LongOps;
import dev.pyjc.runtime.text.PyStr;

/** Subscripts and membership for containers of an expected kind. */
public final class FastItems {
    private FastItems() {}

    public static Object listItem(Object container, long index) {
        if (container instanceof PyList list && list.shape.builtin) {
            long at = index < 0 ? index + list.size() : index;
            return at >= 0 && at < list.size() ? list.find((int) at) : null;
        }
        return null;
    }

    public static Object tupleItem(Object container, long index) {
        if (container instanceof PyTuple tuple && tuple.shape.builtin) {
            long at = index < 0 ? index + tuple.size() : index;
            return at >= 0 && at < tuple.size() ? tuple.get((int) at) : null;
        }
        return null;
    }

    public static Object textItem(Object container, long index) {
        if (container instanceof PyStr text && text.shape.builtin) {
            long at = index < 0 ? index + text.length() : index;
            return at >= 0 && at < text.length() ? PyStr.ofCodePoint(text.codePointAt((int) at)) : null;
        }
        return null;
    }

    public static long widen(int index) {
        return index;
    }

    public static boolean setListItem(Object value, Object container, Object key) {
        if (container instanceof PyList list && list.shape.builtin && key instanceof Long index) {
            long at = index < 0 ? index + list.size() : index;
            if (at >= 0 && at < list.size()) {
                list.set((int) at, value);
                return true;
            }
        }
        return false;
    }

    /** Throwing from here lets the JIT turn a KeyError that the caller catches into a jump. */
    public static Object dictItem(Object dict, Object key) {
        Object value = ((PyDict) dict).get(key);
        if (value == null) {
            throw Errors.keyError(key);
        }
        return value;
    }

    public static void setDictItem(Object value, Object dict, Object key) {
        ((PyDict) dict).put(key, value);
    }

    public static boolean isDict(Object container) {
        return container instanceof PyDict dict && dict.type() == PyDict.TYPE;
    }

    public static boolean holdsReals(Object container) {
        return container instanceof PyList list && list.shape.builtin && PackedLists.holdsReals(list);
    }

    public static boolean holdsIntegers(Object container) {
        return container instanceof PyList list && list.shape.builtin && PackedLists.holdsIntegers(list);
    }

    /** Returns an item of a list that {@link #holdsReals}, or NaN. */
    public static double realAt(Object list, long index) {
        return PackedLists.packedDoubleAt((PyList) list, index);
    }

    /** Returns an item of a list that {@link #holdsIntegers}, or {@link LongOps#NONE}. */
    public static long integerAt(Object list, long index) {
        return PackedLists.packedLongAt((PyList) list, index, LongOps.NONE);
    }
}
