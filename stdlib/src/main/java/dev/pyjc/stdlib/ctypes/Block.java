package dev.pyjc.stdlib.ctypes;

import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.TreeMap;

/** One allocation of emulated memory, and the allocations that the pointers stored in it keep alive. */
final class Block {
    /** The bytes, or for a mapped file an empty array that only gives the block its identity. */
    final byte[] array;

    /** Little-endian. */
    final ByteBuffer memory;

    /** For the address of a Python object or of a callback: that object. */
    Object payload;

    private long address;
    private TreeMap<Integer, Block> targets;

    Block(byte[] array) {
        this(array, 0);
    }

    /** For a mapped file. */
    Block(ByteBuffer shared) {
        this.array = new byte[0];
        this.memory = shared;
    }

    Block(byte[] array, long address) {
        this.array = array;
        this.memory = ByteBuffer.wrap(array).order(ByteOrder.LITTLE_ENDIAN);
        this.address = address;
    }

    /** A block whose address stands for an object. */
    static Block holding(Object payload) {
        Block block = new Block(new byte[0]);
        block.payload = payload;
        return block;
    }

    long address() {
        if (address == 0) {
            address = AddressSpace.current().register(this);
        }
        return address;
    }

    long readPointer(int offset) {
        return memory.getLong(offset);
    }

    /** Stores an address, and keeps alive the block that it lies in, if there is one. */
    synchronized void writePointer(int offset, long value) {
        memory.putLong(offset, value);
        Block target = AddressSpace.current().find(value);
        if (target != null) {
            targets().put(offset, target);
        } else if (targets != null) {
            targets.remove(offset);
        }
    }

    /** Stores the address of a block that nothing else need refer to. */
    void writePointer(int offset, Block target) {
        writePointer(offset, target.address());
        Reference.reachabilityFence(target);
    }

    /** Copies memory, with what the pointers in it keep alive. */
    void copy(int offset, Block source, int from, int size) {
        memory.put(offset, source.memory, from, size);
        if (source.targets != null) {
            Map<Integer, Block> moved = source.targetsIn(from, size);
            synchronized (this) {
                moved.forEach((position, target) -> targets().put(position - from + offset, target));
            }
        }
    }

    private synchronized Map<Integer, Block> targetsIn(int from, int size) {
        return new TreeMap<>(targets.subMap(from, from + size));
    }

    private TreeMap<Integer, Block> targets() {
        if (targets == null) {
            targets = new TreeMap<>();
        }
        return targets;
    }
}
