package dev.pyjc.runtime.bytes;

/** A contiguous view of an object's bytes, for the length of one call. It needs no release. */
public final class Buffer {
    public final byte[] array;
    public final int offset;
    public final int length;
    public final boolean readOnly;

    public Buffer(byte[] array, int offset, int length, boolean readOnly) {
        this.array = array;
        this.offset = offset;
        this.length = length;
        this.readOnly = readOnly;
    }

    /** A copy of the bytes. */
    public byte[] toBytes() {
        return Arrays.copyOfRange(array, offset, offset + length);
    }
}
