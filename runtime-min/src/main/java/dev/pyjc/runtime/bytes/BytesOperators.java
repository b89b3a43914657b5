package dev.pyjc.runtime.bytes;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.collection.PySlice;
import dev.pyjc.runtime.collection.SliceRange;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.Extents;

/** The operators of {@code bytes} and {@code bytearray}. */
public final class BytesOperators {
    private BytesOperators() {}

    @Method
    static int __len__(ByteString self) {
        return self.length();
    }

    @Method
    public static Object __getitem__(ByteString self, Object key) {
        if (key instanceof PySlice slice) {
            PySlice bounds = self instanceof PyBytes ? slice : ResizableBuffer.settle(slice);
            Buffer contents = self.buffer();
            SliceRange range = bounds.range(contents.length);
            return range.step == 1
                    ? self.part(contents, range.start, range.start + range.count)
                    : self.create(contents.select(range, 1));
        }
        return item(self, subscript(self, key));
    }

    /** The byte at an index counted from either end. */
    public static long item(ByteString self, long index) {
        long position = index < 0 ? index + self.length() : index;
        int value = position < 0 || position >= Extents.MAX_LENGTH ? -1 : self.byteAt((int) position);
        if (value < 0) {
            throw Errors.indexError(self instanceof PyBytes ? "index out of range" : "bytearray index out of range");
        }
        return value;
    }

    @Method
    static Object __iter__(ByteString self) {
        return new BytesIterator(self);
    }

    @Method
    static Object __add__(ByteString self, Object other) {
        if (!Buffers.supports(other)) {
            throw cannotConcatenate(self, other);
        }
        Buffer tail = Buffers.read(other);
        Buffer head = self.buffer();
        if (tail.length == 0) {
            return self.part(head, 0, head.length);
        }
        int length = Extents.allocatable((long) head.length + tail.length);
        return self.create(new ByteBuilder(length).append(head).append(tail).toArray());
    }

    @Method
    static Object __mul__(ByteString self, Object times) {
        long count = Extents.repeatCount(times);
        Buffer unit = self.buffer();
        if (count == 1) {
            return self.part(unit, 0, unit.length);
        }
        String overflow = self instanceof PyBytes ? "repeated bytes are too long" : null;
        byte[] result = new byte[Extents.repeated(unit.length, count, overflow)];
        System.arraycopy(unit.array, unit.offset, result, 0, Math.min(unit.length, result.length));
        Buffer.fillWithCopies(result, 0, unit.length, result.length);
        return self.create(result);
    }

    @Method
    static Object __rmul__(ByteString self, Object times) {
        return __mul__(self, times);
    }

    @Method
    static Object __mod__(ByteString self, Object operand) {
        self.pin(operand, 1);
        try {
            return self.create(BytesFormat.format(self.buffer(), operand));
        } finally {
            self.pin(operand, -1);
        }
    }

    @Method
    static Object __rmod__(ByteString self, Object format) {
        return format.getClass() == self.getClass() ? __mod__((ByteString) format, self) : Py.NOT_IMPLEMENTED;
    }

    @RichCompare
    static Object compare(ByteString self, CompareOp op, Object other) {
        boolean comparable = self instanceof PyBytes
                ? other instanceof PyBytes
                : Buffers.supports(other)
                        && !(other instanceof PyMemoryView view && (view.isReleased() || !view.isContiguous()));
        if (!comparable) {
            return Py.NOT_IMPLEMENTED;
        }
        Buffer right = other instanceof ByteString bytes ? bytes.buffer() : Buffers.read(other);
        return op.holds(self.buffer().compareContents(right));
    }

    static long subscript(ByteString self, Object key) {
        if (key instanceof Long index) {
            return index;
        }
        if (!Convert.hasIndex(key)) {
            throw Errors.typeError((self instanceof PyBytes ? "byte" : "bytearray")
                    + " indices must be integers or slices, not " + Types.name(key));
        }
        return Extents.subscript(key);
    }

    static PyError cannotConcatenate(ByteString self, Object other) {
        return Errors.typeError("can't concat " + Types.name(other) + " to " + Types.name(self));
    }
}
