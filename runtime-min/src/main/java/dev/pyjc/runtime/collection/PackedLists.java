package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.number.Boxes;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.system.Concurrency;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Array;
import java.util.Arrays;

/**
 * Keeps the items of a list in a {@code long[]}, {@code double[]} or {@code boolean[]}, which spares numeric loops their
 * boxes and the collector's write barrier. A list is packed when it is made by repeating a number, or when generated code
 * stores an unboxed one in it. Whatever a packed list cannot do unpacks it, once and for all.
 *
 * <p>While a list is packed, its {@code items} are empty, so the ordinary fast paths fall through to here.
 */
public final class PackedLists {
    /** In {@code PyList.packed}: the list is not to be packed again. */
    static final Object REFUSED = new Object();

    /** Shorter repetitions are not worth packing. */
    static final int MIN_REPEATED = 16;

    private PackedLists() {}

    public static boolean isPacked(PyList list) {
        return list.packed != null && list.packed != REFUSED;
    }

    /** Returns a place in the array, or -1. A racing thread may have made the size too large for this array. */
    private static int place(PyList list, long index, int capacity) {
        return isWithin(list, index, capacity)
                ? (int) index
                : isFromEnd(list, index, capacity) ? (int) index + list.size : -1;
    }

    private static boolean isWithin(PyList list, long index, int capacity) {
        int at = (int) index;
        return at == index && at >= 0 && at < capacity && at < list.size;
    }

    private static boolean isFromEnd(PyList list, long index, int capacity) {
        return index < 0 && index + list.size >= 0 && index + list.size < capacity;
    }

    /** Returns an item if it is an int that fits, and otherwise {@code absent}. */
    public static long longAt(PyList list, long index, long absent) {
        if (holdsIntegers(list)) {
            return packedLongAt(list, index, absent);
        }
        return objectAt(list, index) instanceof Long number ? number : absent;
    }

    public static boolean holdsIntegers(PyList list) {
        return list.packed instanceof long[];
    }

    /** Like {@link #longAt}, but gives {@code absent} for any list that is not packed so. */
    public static long packedLongAt(PyList list, long index, long absent) {
        if (list.packed instanceof long[] numbers) {
            int at = (int) index;
            return isWithin(list, index, numbers.length)
                    ? numbers[at]
                    : isFromEnd(list, index, numbers.length) ? numbers[at + list.size] : absent;
        }
        return absent;
    }

    /** Returns an item if it is a float, and otherwise NaN. */
    public static double doubleAt(PyList list, long index) {
        if (holdsReals(list)) {
            return packedDoubleAt(list, index);
        }
        return objectAt(list, index) instanceof Double number ? number : Double.NaN;
    }

    public static boolean holdsReals(PyList list) {
        return list.packed instanceof double[];
    }

    /** Like {@link #doubleAt}, but gives NaN for any list that is not packed so. */
    public static double packedDoubleAt(PyList list, long index) {
        if (list.packed instanceof double[] numbers) {
            int at = (int) index;
            return isWithin(list, index, numbers.length)
                    ? numbers[at]
                    : isFromEnd(list, index, numbers.length) ? numbers[at + list.size] : Double.NaN;
        }
        return Double.NaN;
    }

    private static Object objectAt(PyList list, long index) {
        Object[] items = list.items;
        int at = place(list, index, items.length);
        return at < 0 ? null : items[at];
    }

    /** Replaces an item, or does nothing and returns false. */
    public static boolean trySet(PyList list, long index, long value) {
        if (list.packed instanceof long[] numbers && !Concurrency.active) {
            int at = place(list, index, numbers.length);
            if (at >= 0) {
                numbers[at] = value;
            }
            return at >= 0;
        }
        return list.packed == null && pack(list, true) && trySet(list, index, value);
    }

    /** The same for a float, which is not NaN. */
    public static boolean trySet(PyList list, long index, double value) {
        if (list.packed instanceof double[] numbers && !Concurrency.active) {
            int at = place(list, index, numbers.length);
            if (at >= 0) {
                numbers[at] = value;
            }
            return at >= 0;
        }
        return list.packed == null && pack(list, false) && trySet(list, index, value);
    }

    /** Copies an item from one packed list to another of the same kind, or does nothing and returns false. */
    public static boolean tryMove(PyList source, long from, PyList target, long to) {
        if (holdsIntegers(source) && holdsIntegers(target)) {
            long item = packedLongAt(source, from, Long.MIN_VALUE);
            return item != Long.MIN_VALUE && trySet(target, to, item);
        }
        double item = holdsReals(target) ? packedDoubleAt(source, from) : Double.NaN;
        return !Double.isNaN(item) && trySet(target, to, item);
    }

    @OutOfLine
    private static boolean pack(PyList list, boolean integers) {
        if (Concurrency.active || list.size == 0) {
            return false;
        }
        list.packed = REFUSED;
        for (int i = 0; i < list.size; i++) {
            if (!(integers ? list.items[i] instanceof Long : isPackableReal(list.items[i]))) {
                return false;
            }
        }
        Object array = integers ? new long[list.size] : new double[list.size];
        for (int i = 0; i < list.size; i++) {
            put(array, i, list.items[i]);
        }
        list.packed = array;
        list.items = Py.NO_ARGS;
        return true;
    }

    /** A NaN has an identity, which it would lose. */
    private static boolean isPackableReal(Object item) {
        return item instanceof Double number && !number.isNaN();
    }

    /** Moves the items back into boxes. The caller holds the lock if there are threads. */
    @OutOfLine
    static void unpack(PyList list) {
        list.items = boxed(list);
        VarHandle.releaseFence();
        list.packed = REFUSED;
    }

    @OutOfLine
    static Object[] boxed(PyList list) {
        Object[] items = new Object[list.size];
        for (int i = 0; i < items.length; i++) {
            items[i] = find(list, i);
        }
        return items;
    }

    /** Returns the item at a non-negative index or null, also if another thread has just unpacked the list. */
    @OutOfLine
    static Object find(PyList list, int index) {
        Object array = list.packed;
        if (index < 0 || index >= list.size) {
            return null;
        }
        if (array instanceof long[] numbers) {
            return index < numbers.length ? Boxes.of(numbers[index]) : null;
        }
        if (array instanceof double[] numbers) {
            return index < numbers.length ? (Object) numbers[index] : null;
        }
        if (array instanceof boolean[] truths) {
            return index < truths.length ? (Object) truths[index] : null;
        }
        VarHandle.acquireFence();
        return objectAt(list, index);
    }

    /** Stores an item, if it is of the array's kind. */
    static boolean put(Object array, int index, Object item) {
        if (array instanceof boolean[] truths && item instanceof Boolean truth) {
            truths[index] = truth;
        } else if (array instanceof long[] numbers && item instanceof Long number) {
            numbers[index] = number;
        } else if (array instanceof double[] numbers && isPackableReal(item)) {
            numbers[index] = (Double) item;
        } else {
            return false;
        }
        return true;
    }

    /** Returns the sum of a packed list of ints or bools if that fits in a long, and otherwise null. */
    @OutOfLine
    public static Long sum(PyList list) {
        Object array = list.packed;
        long sum = 0;
        if (array instanceof boolean[] truths) {
            for (int i = Math.min(list.size, truths.length) - 1; i >= 0; i--) {
                sum += truths[i] ? 1 : 0;
            }
            return sum;
        }
        if (!(array instanceof long[] numbers)) {
            return null;
        }
        for (int i = Math.min(list.size, numbers.length) - 1; i >= 0; i--) {
            long next = sum + numbers[i];
            if (((sum ^ next) & (numbers[i] ^ next)) < 0) {
                return null;
            }
            sum = next;
        }
        return sum;
    }

    /** Appends an item to a packed list, if it is of the list's kind. */
    static boolean tryAppend(PyList list, Object item) {
        if (list.size == Array.getLength(list.packed)) {
            list.packed = copy(list.packed, 0, list.size, PyList.grown(list.size, list.size + 1L));
        }
        if (!put(list.packed, list.size, item)) {
            return false;
        }
        list.size++;
        return true;
    }

    private static Object copy(Object array, int from, int count, int capacity) {
        Object copy = array instanceof long[]
                ? new long[capacity]
                : array instanceof double[] ? new double[capacity] : new boolean[capacity];
        System.arraycopy(array, from, copy, 0, count);
        return copy;
    }

    /** Returns a new list of some consecutive items of a packed one. */
    static PyList slice(PyList list, int from, int count) {
        if (count == 0) {
            return new PyList();
        }
        // Unlike a new array, a copy is not cleared first.
        Object array = list.packed;
        return wrap(
                array instanceof double[] reals
                        ? Arrays.copyOfRange(reals, from, from + count)
                        : array instanceof long[] integers
                                ? Arrays.copyOfRange(integers, from, from + count)
                                : copy(array, from, count, count),
                count);
    }

    /** Returns a packed list that repeats an item, or null if that cannot be packed. */
    static PyList repeat(Object item, int count) {
        Object array = item instanceof Long
                ? new long[count]
                : item instanceof Boolean ? new boolean[count] : isPackableReal(item) ? new double[count] : null;
        if (array == null) {
            return null;
        }
        // Bulk copies are quick even before anything has been compiled.
        put(array, 0, item);
        for (int done = 1; done < count; done *= 2) {
            System.arraycopy(array, 0, array, done, Math.min(done, count - done));
        }
        return wrap(array, count);
    }

    private static PyList wrap(Object array, int count) {
        PyList list = new PyList();
        list.packed = array;
        list.size = count;
        return list;
    }
}
