package dev.pyjc.runtime.bytes;

import dev.pyjc.runtime.collection.PySlice;
import dev.pyjc.runtime.collection.SliceRange;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.text.Extents;

/**
 * The storage of {@code bytearray} and {@code array.array}: a window on a larger array, so that appending and deleting
 * from the front both take constant time. Positions are in bytes. Callers that hold the object's monitor may combine
 * these methods into one atomic change.
 */
public abstract class ResizableBuffer extends PyObject implements BufferSource {
    private static final byte[] NO_BYTES = {};
    private static final int MIN_SPARE = 16;

    protected byte[] array = NO_BYTES;
    protected int offset;
    protected int size;

    /** Null until the first view is made. */
    private Exports exports;

    protected ResizableBuffer(PyType type) {
        super(type);
    }

    /** The message of the {@code BufferError} for resizing while a view is in use. */
    protected abstract String resizeRefusal();

    /** The number of bytes in use. */
    public final int size() {
        return size;
    }

    @Override
    public final Buffer buffer() {
        if (Concurrency.active) {
            synchronized (this) {
                return new Buffer(array, offset, size, false);
            }
        }
        return new Buffer(array, offset, size, false);
    }

    /** The record of the views that this object has handed out. */
    public final synchronized Exports exports() {
        if (exports == null) {
            exports = new Exports();
        }
        return exports;
    }

    /** Changes the size. Bytes that are added have no particular value. */
    public final void setSize(long newSize) {
        if (newSize == size) {
            return;
        }
        checkResizable();
        if (newSize > array.length - offset || newSize < array.length / 4 - MIN_SPARE) {
            reallocate(Extents.allocatable(newSize));
        }
        size = (int) newSize;
    }

    /** Replaces a range, which is clamped to the size, by other bytes. */
    public final synchronized void splice(int from, int to, Buffer source) {
        int start = Math.min(from, size);
        int end = Math.max(start, Math.min(to, size));
        Buffer inserted = source.array == array ? Buffer.of(source.toBytes()) : source;
        int growth = inserted.length - (end - start);
        int tail = size - end;
        if (growth > 0) {
            setSize((long) size + growth);
            System.arraycopy(array, offset + end, array, offset + end + growth, tail);
        } else if (growth < 0) {
            checkResizable();
            if (start == 0) {
                offset -= growth;
            } else {
                System.arraycopy(array, offset + end, array, offset + end + growth, tail);
            }
            setSize(size + growth);
        }
        System.arraycopy(inserted.array, inserted.offset, array, offset + start, inserted.length);
    }

    /** Adds bytes at the end. */
    public final void append(Buffer source) {
        splice(Integer.MAX_VALUE, Integer.MAX_VALUE, source);
    }

    /** Removes a range. */
    public final void delete(int from, int to) {
        splice(from, to, Buffer.EMPTY);
    }

    /** Removes the items that a slice selects. */
    public final synchronized void delete(SliceRange range, int itemSize) {
        if (range.count == 0) {
            return;
        }
        int step = Math.abs(range.step);
        int first = range.step > 0 ? range.start : range.start + (range.count - 1) * range.step;
        if (step == 1) {
            delete(first * itemSize, (first + range.count) * itemSize);
            return;
        }
        checkResizable();
        for (int i = 0; i < range.count; i++) {
            int from = (first + i * step + 1) * itemSize;
            int to = i == range.count - 1 ? size : from + (step - 1) * itemSize;
            System.arraycopy(array, offset + from, array, offset + from - (i + 1) * itemSize, to - from);
        }
        setSize(size - (long) range.count * itemSize);
    }

    /** Overwrites the items that a slice selects, from as many packed items. */
    public final synchronized void assign(SliceRange range, int itemSize, byte[] items) {
        for (int i = 0; i < range.count; i++) {
            System.arraycopy(items, i * itemSize, array, offset + (range.start + i * range.step) * itemSize, itemSize);
        }
    }

    /** Turns the contents into {@code count} copies of themselves. */
    public final synchronized void repeat(long count) {
        int unit = size;
        setSize(Extents.repeated(unit, count, null));
        Buffer.fillWithCopies(array, offset, unit, size);
    }

    /** Reverses the order of the items, or with a {@code groupSize} that of the items within each group. */
    public final synchronized void reverse(int itemSize, int groupSize) {
        for (int group = offset; group < offset + size; group += groupSize) {
            for (int low = group, high = group + groupSize - itemSize; low < high; low += itemSize, high -= itemSize) {
                for (int i = 0; i < itemSize; i++) {
                    byte saved = array[low + i];
                    array[low + i] = array[high + i];
                    array[high + i] = saved;
                }
            }
        }
    }

    /** Reads the bounds of a slice, which may run Python code, so that resolving it afterwards cannot. */
    public static PySlice settle(PySlice slice) {
        return new PySlice(settle(slice.start), settle(slice.stop), settle(slice.step));
    }

    private static Object settle(Object bound) {
        return bound == Py.NONE || bound instanceof Long ? bound : (Object) (long) PySlice.bound(bound, 0);
    }

    private void checkResizable() {
        if (exports != null && !exports.allowResize()) {
            throw Errors.of(Exc.BufferError, resizeRefusal());
        }
    }

    private void reallocate(int newSize) {
        boolean gradual = newSize <= size + size / 2 + MIN_SPARE;
        long capacity = gradual ? newSize + newSize / 2L + MIN_SPARE : newSize;
        byte[] moved = new byte[(int) Math.min(capacity, Extents.MAX_LENGTH)];
        System.arraycopy(array, offset, moved, 0, Math.min(size, newSize));
        offset = 0;
        array = moved;
    }
}
