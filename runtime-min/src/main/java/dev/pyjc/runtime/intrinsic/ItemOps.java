package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.bytes.PyByteArray;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.collection.PackedLists;
import dev.pyjc.runtime.collection.Pair;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PySlice;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.number.Boxes;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** Subscripts, and the unpacking of an iterable into several targets. */
public final class ItemOps {
    private ItemOps() {}

    @OutOfLine
    public static Object get(Object container, Object key, Frame frame, int site) {
        frame.reach(site, container, key);
        return Items.get(container, key);
    }

    /** Returns an item whose index is a literal. */
    @OutOfLine
    public static Object getAt(Object container, int index, Frame frame, int site) {
        frame.reach(site, container, Boxes.of(0));
        Object item = peek(container, index);
        return item != null ? item : Items.get(container, (long) index);
    }

    /** Returns an item of a built-in sequence, or null. This runs no Python code. */
    public static Object peek(Object container, long index) {
        if (container instanceof PyList list && list.shape.builtin && (int) index == index) {
            return list.find(index < 0 ? (int) index + list.size() : (int) index);
        }
        return peekOther(container, index);
    }

    @OutOfLine
    private static Object peekOther(Object container, long index) {
        if (container instanceof PyTuple tuple && tuple.shape.builtin) {
            int at = position(index, tuple.size());
            return at < 0 ? null : tuple.get(at);
        }
        if (container instanceof PyStr text && text.shape.builtin) {
            int at = position(index, text.length());
            return at < 0 ? null : PyStr.ofCodePoint(text.codePointAt(at));
        }
        if (container instanceof PyBytes bytes && bytes.shape.builtin) {
            int at = position(index, bytes.bytes().length);
            return at < 0 ? null : Boxes.of(bytes.bytes()[at] & 0xFFL);
        }
        if (container instanceof PyByteArray bytes && bytes.shape.builtin && !Concurrency.active) {
            int at = position(index, bytes.length());
            return at < 0 ? null : Boxes.of(bytes.byteAt(at));
        }
        return null;
    }

    /** Returns an index counted from the start, or -1 if it is out of range. */
    private static int position(long index, int length) {
        long at = index < 0 ? index + length : index;
        return at >= 0 && at < length ? (int) at : -1;
    }

    /** Replaces an item of a list or bytearray, or does nothing and returns false. */
    public static boolean trySet(Object value, Object container, long index) {
        if (container instanceof PyList list && list.shape.builtin && index >= 0 && index < list.size()) {
            list.set((int) index, value);
            return true;
        }
        return trySetByte(value, container, index);
    }

    /** Does {@code target[to] = source[from]} if that would otherwise box a number, and else returns false. */
    public static boolean tryMove(Object source, long from, Object target, long to) {
        return source instanceof PyList first
                && target instanceof PyList second
                && first.shape.builtin
                && second.shape.builtin
                && PackedLists.tryMove(first, from, second, to);
    }

    @OutOfLine
    private static boolean trySetByte(Object value, Object container, long index) {
        if (container instanceof PyByteArray bytes
                && bytes.shape.builtin
                && value instanceof Long number
                && number >>> Byte.SIZE == 0
                && index >= 0
                && index < bytes.length()) {
            bytes.set(index, number.intValue());
            return true;
        }
        return false;
    }

    @OutOfLine
    public static void set(Object value, Object container, Object key, Frame frame, int site) {
        frame.reach(site, container, key);
        Items.set(container, key, value);
    }

    public static void delete(Object container, Object key, Frame frame, int site) {
        frame.position = site;
        Items.delete(container, key);
    }

    /** Returns exactly {@code count} items, in an array that the caller must not change. */
    public static Object[] unpack(Object iterable, int count, Frame frame, int site) {
        if (iterable instanceof PyTuple tuple && tuple.shape.builtin && tuple.size() == count) {
            return tuple.items();
        }
        frame.position = site;
        return unpack(iterable, count);
    }

    @OutOfLine
    public static Object[] unpack(Object iterable, int count) {
        Object[] items = Iteration.itemsOf(iterable);
        if (items != null && items.length == count) {
            return items;
        }
        items = new Object[count];
        Object iterator = take(iterable, items, count, "");
        if (Iteration.next(iterator) == null) {
            return items;
        }
        PyType type = Types.of(iterable);
        boolean sized = type == PyList.TYPE || type == PyTuple.TYPE || type == PyDict.TYPE;
        String got = sized && Items.length(iterable) > count ? ", got " + Items.length(iterable) : "";
        throw Errors.valueError("too many values to unpack (expected " + count + got + ")");
    }

    /** Returns {@code count} values, of which the one at {@code star} is a list of the items left over. */
    public static Object[] unpackAround(Object iterable, int count, int star, Frame frame, int site) {
        frame.position = site;
        Object[] values = new Object[count];
        PyList rest = Iteration.toList(take(iterable, values, star, "at least "));
        int after = count - 1 - star;
        if (rest.size() < after) {
            throw notEnough("at least " + (count - 1), star + rest.size());
        }
        for (int i = count - 1; i > star; i--) {
            values[i] = rest.pop(-1);
        }
        values[star] = rest;
        return values;
    }

    /** Fills the start of {@code values}, and returns the iterator. */
    private static Object take(Object iterable, Object[] values, int count, String qualifier) {
        if (!DisplayOps.mayIterate(iterable)) {
            throw Errors.typeError("cannot unpack non-iterable " + Types.name(iterable) + " object");
        }
        Object iterator = Iteration.iter(iterable);
        for (int i = 0; i < count; i++) {
            values[i] = Iteration.next(iterator);
            if (values[i] == null) {
                throw notEnough(qualifier + (qualifier.isEmpty() ? count : values.length - 1), i);
            }
        }
        return iterator;
    }

    private static PyError notEnough(String expected, int got) {
        return Errors.valueError("not enough values to unpack (expected " + expected + ", got " + got + ")");
    }

    /** The same as {@link #get}, but a missing key of a dict is thrown from here. */
    public static Object getInTry(Object container, Object key, Frame frame, int site) {
        Object value = find(container, key, frame, site);
        if (value == null) {
            throw Errors.keyError(key);
        }
        return value;
    }

    @OutOfLine
    private static Object find(Object container, Object key, Frame frame, int site) {
        frame.reach(site, container, key);
        return container instanceof PyDict dict && dict.type() == PyDict.TYPE
                ? dict.get(key)
                : Items.get(container, key);
    }

    /** Returns {@code container[lower:upper]}. */
    @OutOfLine
    public static Object slice(Object container, Object lower, Object upper, Frame frame, int site) {
        if ((lower instanceof Long || lower == Py.NONE) && (upper instanceof Long || upper == Py.NONE)) {
            if (container instanceof PyStr text && text.shape.builtin) {
                int from = bound(lower, 0, text.length());
                return text.substring(from, Math.max(from, bound(upper, text.length(), text.length())));
            }
            if (container instanceof PyTuple tuple && tuple.type() == PyTuple.TYPE) {
                int from = bound(lower, 0, tuple.size());
                int to = Math.max(from, bound(upper, tuple.size(), tuple.size()));
                return to - from == tuple.size() ? tuple : PyTuple.of(Arrays.copyOfRange(tuple.items(), from, to));
            }
            if (container instanceof PyList list && list.shape.builtin && !Concurrency.active) {
                return list.slice(bound(lower, 0, list.size()), bound(upper, list.size(), list.size()));
            }
        }
        return get(container, new PySlice(lower, upper, Py.NONE), frame, site);
    }

    private static int bound(Object given, int absent, int length) {
        if (!(given instanceof Long index)) {
            return absent;
        }
        return (int) (index < 0 ? Math.max(index + length, 0) : Math.min(index, length));
    }

    /** Returns the two values of an iterable, for {@link #first} and {@link #second}. */
    public static Object unpackPair(Object iterable, Frame frame, int site) {
        return iterable instanceof Pair ? iterable : pairOf(iterable, frame, site);
    }

    @OutOfLine
    private static Pair pairOf(Object iterable, Frame frame, int site) {
        Object[] items = unpack(iterable, 2, frame, site);
        return new Pair(items[0], items[1]);
    }

    public static Object first(Object pair) {
        return ((Pair) pair).first;
    }

    public static Object second(Object pair) {
        return ((Pair) pair).second;
    }
}
