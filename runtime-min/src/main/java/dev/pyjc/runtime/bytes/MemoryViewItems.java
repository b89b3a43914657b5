package dev.pyjc.runtime.bytes;

import dev.pyjc.runtime.bind.Coerce;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PySlice;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.Extents;
import java.util.Arrays;

/** A memoryview as a sequence: reading, writing, searching and comparing its items. */
final class MemoryViewItems {
    private MemoryViewItems() {}

    @Method
    static int __len__(PyMemoryView self) {
        self.checkUsable();
        if (self.layout.shape.length == 0) {
            throw Errors.typeError("0-dim memory has no length");
        }
        return self.layout.shape[0];
    }

    @Method
    static Object __getitem__(PyMemoryView self, Object key) {
        self.checkUsable();
        ViewLayout layout = self.layout;
        if (key instanceof PySlice slice && layout.shape.length > 0) {
            PyMemoryView whole = self.view();
            try {
                return whole.derive(layout.slice(slice.range(layout.shape[0])), self.readOnly);
            } finally {
                whole.release();
            }
        }
        if (key == Py.ELLIPSIS && layout.shape.length == 0) {
            return self;
        }
        return read(self, locate(layout, key, false));
    }

    @Method
    static void __setitem__(PyMemoryView self, Object key, Object value) {
        checkWritable(self);
        ViewLayout layout = self.layout;
        if (key instanceof PySlice slice && layout.shape.length == 1) {
            assign(self, layout.slice(slice.range(layout.shape[0])), value);
            return;
        }
        int position = key == Py.ELLIPSIS && layout.shape.length == 0 ? layout.offset : locate(layout, key, true);
        long bits = pack(layout, value);
        self.checkUsable();
        if (self.mapped == null) {
            NativeItems.write(self.array, position, layout.itemSize, bits);
        } else {
            ByteOrders.write(self.mapped, position, layout.itemSize, bits);
        }
    }

    @Method
    static void __delitem__(PyMemoryView self, Object key) {
        checkWritable(self);
        throw Errors.typeError("cannot delete memory");
    }

    @Method
    static Object __iter__(PyMemoryView self) {
        checkOneDimension(self);
        return new MemoryIterator(self);
    }

    /** The items as a list, nested once per dimension. */
    @Method
    static Object tolist(PyMemoryView self) {
        self.checkUsable();
        checkFormat(self.layout);
        return nested(self, 0, self.layout.offset);
    }

    /** How many items equal the value. */
    @Method
    static int count(PyMemoryView self, Object value) {
        checkOneDimension(self);
        int count = 0;
        for (int i = 0; i < self.layout.shape[0]; i++) {
            count += Comparisons.equal(item(self, i), value) ? 1 : 0;
        }
        return count;
    }

    /** The index of the first item that equals the value; raises ValueError if there is none. */
    @Method("value, start=0, stop=?, /")
    static int index(PyMemoryView self, Object value, Object start, Object stop) {
        checkOneDimension(self);
        int length = self.layout.shape[0];
        for (int i = Extents.start(start, length), end = Extents.end(stop, length); i < end; i++) {
            if (Comparisons.equal(item(self, i), value)) {
                return i;
            }
        }
        throw Errors.valueError("memoryview.index(x): x not found");
    }

    @RichCompare
    static Object compare(PyMemoryView self, CompareOp op, Object other) {
        if (!op.isEquality()) {
            return Py.NOT_IMPLEMENTED;
        }
        if (self.isReleased() || (other instanceof PyMemoryView view && view.isReleased())) {
            return (self == other) == (op == CompareOp.EQ);
        }
        if (!Buffers.supports(other)) {
            return Py.NOT_IMPLEMENTED;
        }
        PyMemoryView view = PyMemoryView.of(other);
        try {
            return haveEqualItems(self, view) == (op == CompareOp.EQ);
        } finally {
            view.release();
        }
    }

    /** An item of a one-dimensional view. */
    static Object item(PyMemoryView view, int index) {
        return read(view, view.layout.offset + index * view.layout.strides[0]);
    }

    private static boolean haveEqualItems(PyMemoryView left, PyMemoryView right) {
        if (!Arrays.equals(left.layout.shape, right.layout.shape) || left.layout.code == 0 || right.layout.code == 0) {
            return false;
        }
        if (left.layout.code == 'B' && right.layout.code == 'B' && left.isContiguous() && right.isContiguous()) {
            return left.buffer().compareContents(right.buffer()) == 0;
        }
        for (int i = 0, count = left.layout.itemCount(); i < count; i++) {
            Object item = read(left, left.layout.position(i, false));
            if (!Comparisons.test(CompareOp.EQ, item, read(right, right.layout.position(i, false)))) {
                return false;
            }
        }
        return true;
    }

    private static Object nested(PyMemoryView view, int dimension, int position) {
        ViewLayout layout = view.layout;
        if (dimension == layout.shape.length) {
            return view.itemAt(position);
        }
        Object[] items = new Object[layout.shape[dimension]];
        for (int i = 0; i < items.length; i++) {
            items[i] = nested(view, dimension + 1, position + i * layout.strides[dimension]);
        }
        return PyList.wrap(items);
    }

    private static Object read(PyMemoryView view, int position) {
        view.checkUsable();
        checkFormat(view.layout);
        return view.itemAt(position);
    }

    /** The position of the one item that an index, or a tuple of them, selects. */
    private static int locate(ViewLayout layout, Object key, boolean assigning) {
        int dimensions = layout.shape.length;
        if (dimensions == 1 && key instanceof Long index) {
            return layout.offset + layout.displacement(0, index);
        }
        Object[] indices = key instanceof PyTuple tuple ? tuple.items() : new Object[] {key};
        if (dimensions == 0 && indices.length > 0) {
            throw Errors.typeError("invalid indexing of 0-dim memory");
        }
        checkIndices(indices, assigning);
        if (indices.length < dimensions) {
            boolean plain = assigning || key instanceof PyTuple;
            throw Errors.notImplementedError((plain ? "" : "multi-dimensional ") + "sub-views are not implemented");
        }
        if (indices.length > dimensions) {
            throw Errors.typeError(
                    "cannot index " + dimensions + "-dimension view with " + indices.length + "-element tuple");
        }
        int position = layout.offset;
        for (int dimension = 0; dimension < dimensions; dimension++) {
            position += layout.displacement(dimension, Extents.subscript(indices[dimension]));
        }
        return position;
    }

    private static void checkIndices(Object[] indices, boolean assigning) {
        int numbers = 0;
        int slices = 0;
        for (Object index : indices) {
            numbers += Convert.hasIndex(index) ? 1 : 0;
            slices += index instanceof PySlice ? 1 : 0;
        }
        if (slices > 0 && slices == indices.length) {
            throw Errors.notImplementedError(
                    assigning
                            ? "memoryview slice assignments are currently restricted to ndim = 1"
                            : "multi-dimensional slicing is not implemented");
        }
        if (numbers < indices.length) {
            throw Errors.typeError("memoryview: invalid slice key");
        }
    }

    private static void assign(PyMemoryView self, ViewLayout target, Object value) {
        if (!Buffers.supports(value)) {
            throw Buffers.unsupported(value);
        }
        PyMemoryView source = PyMemoryView.of(value);
        try {
            self.checkUsable();
            boolean sameFormat = target.code == source.layout.code
                    && (target.code != 0 || target.format.equals(source.layout.format));
            if (!sameFormat || !Arrays.equals(target.shape, source.layout.shape)) {
                throw Errors.valueError("memoryview assignment: lvalue and rvalue have different structures");
            }
            boolean direct = source.isContiguous() && target.isContiguous(false);
            Buffer packed = direct ? source.buffer() : Buffer.of(source.toBytes());
            if (self.mapped == null) {
                target.scatter(packed, self.array);
            } else {
                MappedItems.scatter(self.mapped, target, packed);
            }
        } finally {
            source.release();
        }
    }

    private static long pack(ViewLayout layout, Object value) {
        checkFormat(layout);
        try {
            return bitsOf(layout, value);
        } catch (PyError error) {
            if (error.matches(Exc.TypeError)) {
                throw Errors.typeError("memoryview: invalid type for format '" + layout.code + "'");
            }
            if (error.matches(Exc.OverflowError) || error.matches(Exc.ValueError)) {
                throw Errors.valueError("memoryview: invalid value for format '" + layout.code + "'");
            }
            throw error;
        }
    }

    private static long bitsOf(ViewLayout layout, Object value) {
        return switch (layout.code) {
            case '?' -> Convert.truth(value) ? 1 : 0;
            case 'e' -> NarrowFloats.toHalf(Convert.toDouble(value));
            case 'f' -> NarrowFloats.toSingle(Convert.toDouble(value));
            case 'd' -> Double.doubleToRawLongBits(Convert.toDouble(value));
            case 'c' -> {
                byte[] bytes = ((PyBytes) Coerce.instance(value, PyBytes.TYPE, "item")).bytes();
                if (bytes.length != 1) {
                    throw Errors.valueError("item must be a single byte");
                }
                yield bytes[0];
            }
            default -> {
                Object number = Convert.index(value);
                if (!ByteOrders.fits(number, layout.itemSize, Character.isLowerCase(layout.code))) {
                    throw Errors.overflowError("item is out of range");
                }
                yield ((Number) number).longValue();
            }
        };
    }

    private static void checkFormat(ViewLayout layout) {
        if (layout.code == 0) {
            throw Errors.notImplementedError("memoryview: format " + layout.format + " not supported");
        }
    }

    private static void checkWritable(PyMemoryView self) {
        self.checkUsable();
        if (self.readOnly) {
            throw Errors.typeError("cannot modify read-only memory");
        }
    }

    private static void checkOneDimension(PyMemoryView self) {
        self.checkUsable();
        if (self.layout.shape.length == 0) {
            throw Errors.typeError("invalid indexing of 0-dim memory");
        }
        if (self.layout.shape.length > 1) {
            throw Errors.notImplementedError("multi-dimensional sub-views are not implemented");
        }
    }
}
