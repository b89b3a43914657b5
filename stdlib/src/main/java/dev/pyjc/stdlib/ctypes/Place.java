package dev.pyjc.stdlib.ctypes;

import dev.pyjc.runtime.error.Errors;

/** A position in emulated memory. */
record Place(Block block, int offset) {
    byte[] array() {
        return block.array;
    }

    long address() {
        return block.address() + offset;
    }

    Place plus(int bytes) {
        return new Place(block, offset + bytes);
    }

    /** The number of bytes from here to the end of the allocation. */
    int room() {
        return block.array.length - offset;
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
