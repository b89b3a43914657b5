package dev.pyjc.runtime.bytes;

/** What {@code bytes} and {@code bytearray} have in common, so that one set of methods serves both. */
public interface ByteString extends BufferSource {
    /** The number of bytes. */
    int length();

    /** The unsigned byte at an index that is not negative, or -1 if that is past the end. */
    int byteAt(int index);

    /** A new object of the exact built-in type, which takes over the array. */
    Object create(byte[] contents);

    /** A range of {@code contents}, which came from {@link #buffer}, as an object of the exact built-in type. */
    Object part(Buffer contents, int from, int to);

    /** Forbids resizing, or with -1 allows it again, if using the argument may run Python code. */
    void pin(Object argument, int change);
}
