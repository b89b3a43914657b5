package dev.pyjc.runtime.text;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;

/** The arithmetic of positions and sizes that text and bytes share. */
public final class Extents {
    /** The longest array that every JVM can allocate. */
    public static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

    private Extents() {}

    /** The {@code start} argument of a search. It is not clamped to the length, as nothing is found past the end. */
    public static int start(Object argument, int length) {
        return argument == null || argument == Py.NONE ? 0 : position(argument, length);
    }

    /** The {@code end} argument of a search. */
    public static int end(Object argument, int length) {
        return argument == null || argument == Py.NONE ? length : Math.min(position(argument, length), length);
    }

    /** A size that is about to be allocated; raises {@code MemoryError} if no array can have it. */
    public static int allocatable(long size) {
        if (size > MAX_LENGTH) {
            throw Errors.memoryError();
        }
        return (int) size;
    }

    /** The size of {@code count} copies of something; {@code overflow} is the message if 64 bits cannot hold it. */
    public static int repeated(int length, long count, String overflow) {
        if (count <= 0 || length == 0) {
            return 0;
        }
        if (count > Long.MAX_VALUE / length) {
            throw overflow == null ? Errors.memoryError() : Errors.overflowError(overflow);
        }
        return allocatable(length * count);
    }

    /** The right operand of a sequence's {@code *}. */
    public static long repeatCount(Object count) {
        if (count instanceof Long small) {
            return small;
        }
        if (!Convert.hasIndex(count)) {
            throw Errors.typeError("can't multiply sequence by non-int of type '" + Types.name(count) + "'");
        }
        if (Convert.index(count) instanceof Long converted) {
            return converted;
        }
        throw Errors.overflowError("cannot fit '" + Types.name(count) + "' into an index-sized integer");
    }

    /** A subscript that has {@code __index__}, before it is checked against any length. */
    public static long subscript(Object key) {
        if (Convert.index(key) instanceof Long index) {
            return index;
        }
        throw Errors.indexError("cannot fit '" + Types.name(key) + "' into an index-sized integer");
    }

    /** An index counted from either end; raises {@code IndexError} with the message if it is out of range. */
    public static int element(long index, int length, String message) {
        long position = index < 0 ? index + length : index;
        if (position < 0 || position >= length) {
            throw Errors.indexError(message);
        }
        return (int) position;
    }

    /** How much of the padding {@code center} puts on the left. */
    public static long leftMargin(long width, int length) {
        long margin = width - length;
        return margin / 2 + (margin & width & 1);
    }

    private static int position(Object argument, int length) {
        if (!(argument instanceof Long) && !Convert.hasIndex(argument)) {
            throw Errors.typeError("slice indices must be integers or None or have an __index__ method");
        }
        int index = Convert.toClampedInt(argument);
        return index < 0 ? Math.max(index + length, 0) : index;
    }
}
