package dev.pyjc.runtime.bytes;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.collection.PyTuple;

/** The attributes that describe a memoryview. */
final class MemoryViewAttributes {
    private MemoryViewAttributes() {}

    /** The object whose memory is shown. */
    @Getter
    static Object obj(PyMemoryView self) {
        self.checkUsable();
        return self.owner;
    }

    /** Whether the memory cannot be changed through this view. */
    @Getter
    static boolean readonly(PyMemoryView self) {
        self.checkUsable();
        return self.readOnly;
    }

    /** The size of all the items together, in bytes. */
    @Getter
    static int nbytes(PyMemoryView self) {
        return layout(self).byteCount();
    }

    /** The size of one item, in bytes. */
    @Getter
    static int itemsize(PyMemoryView self) {
        return layout(self).itemSize;
    }

    /** The format of one item, as the struct module spells it. */
    @Getter
    static String format(PyMemoryView self) {
        return layout(self).format;
    }

    /** The number of dimensions. */
    @Getter
    static int ndim(PyMemoryView self) {
        return layout(self).shape.length;
    }

    /** The number of items along each dimension. */
    @Getter
    static PyTuple shape(PyMemoryView self) {
        return tuple(layout(self).shape);
    }

    /** The distance in bytes from one item to the next, along each dimension. */
    @Getter
    static PyTuple strides(PyMemoryView self) {
        return tuple(layout(self).strides);
    }

    /** Always empty, as no view is indirect. */
    @Getter
    static PyTuple suboffsets(PyMemoryView self) {
        self.checkUsable();
        return PyTuple.EMPTY;
    }

    /** Whether the items follow one another in C's order. */
    @Getter("c_contiguous")
    static boolean inCOrder(PyMemoryView self) {
        return layout(self).isContiguous(false);
    }

    /** Whether the items follow one another in Fortran's order. */
    @Getter("f_contiguous")
    static boolean inFortranOrder(PyMemoryView self) {
        return layout(self).isContiguous(true);
    }

    /** Whether the items follow one another in either order. */
    @Getter
    static boolean contiguous(PyMemoryView self) {
        return inCOrder(self) || inFortranOrder(self);
    }

    private static ViewLayout layout(PyMemoryView self) {
        self.checkUsable();
        return self.layout;
    }

    private static PyTuple tuple(int[] numbers) {
        Object[] items = new Object[numbers.length];
        for (int i = 0; i < items.length; i++) {
            items[i] = (long) numbers[i];
        }
        return PyTuple.of(items);
    }
}
