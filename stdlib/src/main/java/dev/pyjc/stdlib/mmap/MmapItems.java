package dev.pyjc.stdlib.mmap;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PySlice;
import dev.pyjc.runtime.collection.SliceRange;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import java.nio.ByteBuffer;

/** The methods of an {@code mmap} object that treat it as a sequence. */
final class MmapItems {
    private MmapItems() {}

    @Method
    static int __len__(PyMmap self) {
        return self.memory().capacity();
    }

    private static int index(PyMmap self, Object key) {
        if (!Convert.hasIndex(key)) {
            throw Errors.typeError("mmap indices must be integers");
        }
        int index = Convert.toClampedInt(key);
        int size = __len__(self);
        if (index < -size || index >= size) {
            throw Errors.indexError("mmap index out of range");
        }
        return index < 0 ? index + size : index;
    }

    @Method
    static Object __getitem__(PyMmap self, Object key) {
        if (!(key instanceof PySlice slice)) {
            int index = index(self, key);
            return Byte.toUnsignedLong(self.memory().get(index));
        }
        SliceRange range = slice.resolved().range(__len__(self));
        if (range.step == 1) {
            return PyBytes.of(self.copy(range.start, range.count));
        }
        byte[] bytes = new byte[range.count];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = self.memory().get(range.start + i * range.step);
        }
        return PyBytes.of(bytes);
    }

    @Method
    static void __setitem__(PyMmap self, Object key, Object value) {
        ByteBuffer memory = self.writableMemory();
        if (!(key instanceof PySlice slice)) {
            int index = index(self, key);
            if (!Convert.hasIndex(value)) {
                throw Errors.typeError("mmap item value must be an int");
            }
            int number = Convert.toClampedInt(value);
            if (number < 0 || number > 0xFF) {
                throw Errors.valueError("mmap item value must be in range(0, 256)");
            }
            self.memory().put(index, (byte) number);
            return;
        }
        SliceRange range = slice.range(memory.capacity());
        byte[] bytes = Buffers.copy(value);
        if (bytes.length != range.count) {
            throw Errors.indexError("mmap slice assignment is wrong size");
        }
        for (int i = 0; i < bytes.length; i++) {
            memory.put(range.start + i * range.step, bytes[i]);
        }
    }

    /** Gives the bytes one by one, each as a bytes object. */
    @Method
    static Object __iter__(PyMmap self) {
        byte[] bytes = self.copy(0, __len__(self));
        return Iteration.iter(PyList.wrap(java.util.stream.IntStream.range(0, bytes.length)
                .mapToObj(i -> PyBytes.ofByte(bytes[i] & 0xFF))
                .toArray()));
    }

    /** Returns the lowest index at which the bytes occur, from the position on by default, or -1. */
    @Method("sub, start=?, end=?, /")
    static int find(PyMmap self, Buffer wanted, Object start, Object end) {
        return search(self, wanted, start, end, 1);
    }

    /** As find(), for the highest index. */
    @Method("sub, start=?, end=?, /")
    static int rfind(PyMmap self, Buffer wanted, Object start, Object end) {
        return search(self, wanted, start, end, -1);
    }

    private static int search(PyMmap self, Buffer wanted, Object start, Object end, int step) {
        int from = start == null ? self.position : Convert.toClampedInt(start);
        int to = end == null ? Integer.MAX_VALUE : Convert.toClampedInt(end);
        ByteBuffer memory = self.memory();
        SliceRange range = new SliceRange(from, to, 1, memory.capacity());
        int last = range.stop - wanted.length;
        for (int index = step > 0 ? range.start : last; index >= range.start && index <= last; index += step) {
            int matched = 0;
            while (matched < wanted.length && memory.get(index + matched) == wanted.array[wanted.offset + matched]) {
                matched++;
            }
            if (matched == wanted.length) {
                return index;
            }
        }
        return -1;
    }

    /** Copies count bytes within the map. */
    @Method
    static void move(PyMmap self, long destination, long source, long count) {
        ByteBuffer memory = self.writableMemory();
        if (destination < 0 || source < 0 || count < 0 || count > memory.capacity() - Math.max(destination, source)) {
            throw Errors.valueError("source, destination, or count out of range");
        }
        memory.put((int) destination, self.copy((int) source, (int) count));
    }
}
