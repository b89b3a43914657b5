package dev.pyjc.stdlib.ctypes;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.system.Interpreter;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Gives addresses to the arrays that a program takes pointers to. The upper half of an address numbers an array, and
 * the lower half is an offset. An address is valid for as long as its array is reachable.
 */
public final class AddressSpace {
    private static final int OFFSET_BITS = 32;

    private final Map<byte[], Region> byArray = new WeakHashMap<>();
    private final Map<Long, Region> byNumber = new HashMap<>();
    private final ReferenceQueue<byte[]> freed = new ReferenceQueue<>();
    private long lastNumber;

    private static final class Region extends WeakReference<byte[]> {
        final long number;
        WeakReference<Block> block;

        Region(Block block, long number, ReferenceQueue<byte[]> queue) {
            super(block.array, queue);
            this.number = number;
            this.block = new WeakReference<>(block);
        }
    }

    /** For {@link Interpreter#state}. */
    public AddressSpace() {}

    static AddressSpace current() {
        return Interpreter.current().state(AddressSpace.class);
    }

    synchronized long register(Block block) {
        for (Object dead = freed.poll(); dead != null; dead = freed.poll()) {
            byNumber.remove(((Region) dead).number);
        }
        Region region = byArray.get(block.array);
        if (region == null) {
            region = new Region(block, ++lastNumber, freed);
            byArray.put(block.array, region);
            byNumber.put(region.number, region);
        }
        return region.number << OFFSET_BITS;
    }

    /** The block for an array that another kind of object owns. */
    synchronized Block share(byte[] array) {
        return find(register(new Block(array)));
    }

    /** The block that an address lies in, or null. */
    synchronized Block find(long address) {
        Region region = byNumber.get(address >>> OFFSET_BITS);
        byte[] array = region == null ? null : region.get();
        if (array == null) {
            return null;
        }
        Block block = region.block.get();
        if (block == null) {
            block = new Block(array, region.number << OFFSET_BITS);
            region.block = new WeakReference<>(block);
        }
        return block;
    }

    /** The memory at an address, which must hold so many bytes. */
    static Place resolve(long address, long size) {
        if (address == 0) {
            throw Errors.valueError("NULL pointer access");
        }
        Block block = current().find(address);
        int offset = (int) address;
        if (block == null || offset < 0 || offset > block.memory.capacity()) {
            throw Errors.valueError("address 0x" + Long.toHexString(address)
                    + " is not in the memory of a live ctypes object, and pyjc cannot reach native memory");
        }
        return new Place(block, offset).require(size);
    }
}
