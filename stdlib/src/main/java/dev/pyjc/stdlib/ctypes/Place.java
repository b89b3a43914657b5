package dev.pyjc.stdlib.ctypes;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.ByteOrders;
import dev.pyjc.runtime.bytes.PyMemoryView;
import dev.pyjc.runtime.error.Errors;

/** A position in emulated memory. */
record Place(Block block, int offset) {
    /** An unsigned little-endian integer of 1, 2, 4 or 8 bytes. */
    long read(int size) {
        return ByteOrders.read(block.memory, offset, size);
    }

    void write(int size, long value) {
        ByteOrders.write(block.memory, offset, size, value);
    }

    byte[] get(int count) {
        byte[] bytes = new byte[count];
        block.memory.get(offset, bytes);
        return bytes;
    }

    void put(byte[] bytes) {
        block.memory.put(offset, bytes);
    }

    /** So many bytes from here. Those of a mapped file are a copy, which cannot be written. */
    Buffer buffer(int size) {
        return block.memory.hasArray()
                ? new Buffer(block.array, offset, size, false)
                : new Buffer(get(size), 0, size, true);
    }

    /** A view of so many bytes from here. */
    PyMemoryView view(Object owner, int size, String format, int itemSize, int... shape) {
        return block.memory.hasArray()
                ? PyMemoryView.shaped(owner, buffer(size), format, itemSize, shape)
                : PyMemoryView.shared(owner, block.memory.slice(offset, size), format, itemSize, shape);
    }

    long address() {
        return block.address() + offset;
    }

    Place plus(int bytes) {
        return new Place(block, offset + bytes);
    }

    /** The number of bytes from here to the end of the allocation. */
    int room() {
        return block.memory.capacity() - offset;
    }

    /** Checks that so many bytes from here belong to the allocation. */
    Place require(long size) {
        if (size < 0 || size > room()) {
            throw Errors.valueError("cannot access " + size + " bytes: the memory at this address has " + room());
        }
        return this;
    }

    long readPointer() {
        return block.readPointer(offset);
    }
}
