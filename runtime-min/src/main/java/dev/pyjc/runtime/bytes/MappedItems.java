package dev.pyjc.runtime.bytes;

import java.nio.ByteBuffer;

/** The items of a memoryview whose memory is mapped from a file, and so lies in no array. */
final class MappedItems {
    private MappedItems() {}

    static Object read(ByteBuffer memory, ViewLayout layout, int position) {
        byte[] item = new byte[layout.itemSize];
        NativeItems.write(item, 0, item.length, ByteOrders.read(memory, position, item.length));
        return NativeItems.read(layout.code, item, 0);
    }

    /** A copy of the items, packed together. */
    static byte[] gather(ByteBuffer memory, ViewLayout layout, boolean fortran) {
        byte[] packed = new byte[layout.byteCount()];
        int run = layout.isContiguous(fortran) ? packed.length : layout.itemSize;
        for (int done = 0; done < packed.length; done += run) {
            memory.get(layout.position(done / layout.itemSize, fortran), packed, done, run);
        }
        return packed;
    }

    /** Overwrites the items from packed ones. */
    static void scatter(ByteBuffer memory, ViewLayout layout, Buffer packed) {
        int run = layout.isContiguous(false) ? packed.length : layout.itemSize;
        for (int done = 0; done < packed.length; done += run) {
            memory.put(layout.position(done / layout.itemSize, false), packed.array, packed.offset + done, run);
        }
    }
}
