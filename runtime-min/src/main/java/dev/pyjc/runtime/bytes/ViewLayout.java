package dev.pyjc.runtime.bytes;

import dev.pyjc.runtime.collection.SliceRange;
import dev.pyjc.runtime.error.Errors;

/** Where the items of a memoryview lie in an array, and what they are. Offsets and strides are in bytes. */
final class ViewLayout {
    final int offset;
    final String format;
    final int itemSize;
    final int[] shape;
    final int[] strides;

    /** The native type of the items, or 0 if the format names none. */
    final char code;

    private ViewLayout(int offset, String format, int itemSize, int[] shape, int[] strides) {
        this.offset = offset;
        this.format = format;
        this.itemSize = itemSize;
        this.shape = shape;
        this.strides = strides;
        this.code = nativeCode(format);
    }

    /** Items that follow one another, with the last index varying fastest. */
    static ViewLayout contiguous(int offset, String format, int itemSize, int... shape) {
        int[] strides = new int[shape.length];
        int stride = itemSize;
        for (int dimension = shape.length - 1; dimension >= 0; dimension--) {
            strides[dimension] = stride;
            stride *= shape[dimension];
        }
        return new ViewLayout(offset, format, itemSize, shape, strides);
    }

    static char nativeCode(String format) {
        int at = format.startsWith("@") ? 1 : 0;
        return format.length() == at + 1 && NativeItems.size(format.charAt(at)) > 0 ? format.charAt(at) : 0;
    }

    static boolean isByteCode(char code) {
        return code == 'B' || code == 'b' || code == 'c';
    }

    /** A slice of the first dimension. */
    ViewLayout slice(SliceRange range) {
        int[] newShape = shape.clone();
        int[] newStrides = strides.clone();
        newShape[0] = range.count;
        newStrides[0] *= range.step;
        return new ViewLayout(offset + Math.max(range.start, 0) * strides[0], format, itemSize, newShape, newStrides);
    }

    int itemCount() {
        int count = 1;
        for (int extent : shape) {
            count *= extent;
        }
        return count;
    }

    int byteCount() {
        return itemCount() * itemSize;
    }

    /** Whether the items follow one another, in C's order or in Fortran's. */
    boolean isContiguous(boolean fortran) {
        int expected = itemSize;
        for (int i = 0; i < shape.length; i++) {
            int dimension = fortran ? i : shape.length - 1 - i;
            if (shape[dimension] > 1 && strides[dimension] != expected) {
                return itemCount() == 0;
            }
            expected *= shape[dimension];
        }
        return true;
    }

    /** The position of the item that comes at {@code ordinal} in C's order or in Fortran's. */
    int position(int ordinal, boolean fortran) {
        int position = offset;
        int rest = ordinal;
        for (int i = 0; i < shape.length; i++) {
            int dimension = fortran ? i : shape.length - 1 - i;
            position += rest % shape[dimension] * strides[dimension];
            rest /= shape[dimension];
        }
        return position;
    }

    /** How far an index, counted from either end, moves along a dimension. */
    int displacement(int dimension, long index) {
        long position = index < 0 ? index + shape[dimension] : index;
        if (position < 0 || position >= shape[dimension]) {
            throw Errors.indexError("index out of bounds on dimension " + (dimension + 1));
        }
        return (int) position * strides[dimension];
    }

    /** A copy of the items, packed together. */
    byte[] gather(byte[] array, boolean fortran) {
        byte[] packed = new byte[byteCount()];
        if (packed.length > 0 && isContiguous(fortran)) {
            System.arraycopy(array, offset, packed, 0, packed.length);
            return packed;
        }
        for (int i = 0, count = itemCount(); i < count; i++) {
            System.arraycopy(array, position(i, fortran), packed, i * itemSize, itemSize);
        }
        return packed;
    }

    /** Overwrites the items from packed ones, which may overlap them only if the items are contiguous. */
    void scatter(Buffer packed, byte[] array) {
        if (packed.length > 0 && isContiguous(false)) {
            System.arraycopy(packed.array, packed.offset, array, offset, packed.length);
            return;
        }
        for (int i = 0, count = itemCount(); i < count; i++) {
            System.arraycopy(packed.array, packed.offset + i * itemSize, array, position(i, false), itemSize);
        }
    }
}
