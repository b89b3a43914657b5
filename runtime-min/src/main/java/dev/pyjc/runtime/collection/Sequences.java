package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.ReprGuard;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;
import java.util.Arrays;

/** What lists, tuples and other sequences of objects have in common. */
public final class Sequences {
    private static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

    private Sequences() {}

    /** The position that a subscript names, counted from the start; negative if it lies outside any sequence. */
    static int position(long index, int length) {
        return (int) index != index ? -1 : index < 0 ? (int) index + length : (int) index;
    }

    /** The value of a subscript that is not a slice. */
    static long subscript(String typeName, Object key) {
        if (!Convert.hasIndex(key)) {
            throw badIndex(typeName, key);
        }
        return indexSized(key, Exc.IndexError);
    }

    static PyError badIndex(String typeName, Object key) {
        return Errors.typeError(typeName + " indices must be integers or slices, not " + Types.name(key));
    }

    private static long indexSized(Object value, PyType errorType) {
        if (Convert.index(value) instanceof Long small) {
            return small;
        }
        throw Errors.of(errorType, "cannot fit '" + Types.name(value) + "' into an index-sized integer");
    }

    /** The right operand of {@code sequence * count}, never below zero. */
    static long repeatCount(Object count) {
        return Math.max(indexSized(count, Exc.OverflowError), 0);
    }

    /** The start or stop of {@code index()}, before it is related to a length. */
    static int searchBound(Object bound) {
        if (!Convert.hasIndex(bound)) {
            throw Errors.typeError("slice indices must be integers or have an __index__ method");
        }
        return Convert.toClampedInt(bound);
    }

    static int fromStart(int bound, int length) {
        return bound < 0 ? Math.max(bound + length, 0) : bound;
    }

    static Object[] select(Object[] items, SliceRange range) {
        Object[] selected = new Object[range.count];
        if (range.step == 1) {
            System.arraycopy(items, range.start, selected, 0, range.count);
        } else {
            for (int i = 0; i < selected.length; i++) {
                selected[i] = items[range.start + i * range.step];
            }
        }
        return selected;
    }

    static Object[] concat(Object[] left, Object[] right) {
        if ((long) left.length + right.length > MAX_LENGTH) {
            throw Errors.memoryError();
        }
        Object[] joined = Arrays.copyOf(left, left.length + right.length, Object[].class);
        System.arraycopy(right, 0, joined, left.length, right.length);
        return joined;
    }

    static Object[] repeat(Object[] items, long count) {
        if (items.length == 0 || count == 0) {
            return Py.NO_ARGS;
        }
        if (count > MAX_LENGTH / items.length) {
            throw Errors.memoryError();
        }
        Object[] repeated = Arrays.copyOf(items, items.length * (int) count, Object[].class);
        for (int done = items.length; done < repeated.length; ) {
            int more = Math.min(done, repeated.length - done);
            System.arraycopy(repeated, 0, repeated, done, more);
            done += more;
        }
        return repeated;
    }

    static void reverse(Object[] items, int from, int to) {
        for (int low = from, high = to - 1; low < high; low++, high--) {
            Object moved = items[low];
            items[low] = items[high];
            items[high] = moved;
        }
    }

    /** The reprs of the items between brackets, or {@code nested} if {@code owner} is already being shown. */
    public static PyStr repr(Object owner, PyList items, String open, String close, String nested) {
        if (!ReprGuard.enter(owner)) {
            return PyStr.of(nested);
        }
        try {
            StrBuilder out = new StrBuilder().append(open);
            int index = 0;
            for (Object item = items.find(0); item != null; item = items.find(++index)) {
                out.append(index == 0 ? "" : ", ").append(Convert.repr(item));
            }
            return out.append(close).build();
        } finally {
            ReprGuard.leave(owner);
        }
    }
}
