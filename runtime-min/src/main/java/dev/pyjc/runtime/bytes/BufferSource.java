package dev.pyjc.runtime.bytes;

/** An object that shows its memory as bytes: CPython's buffer protocol. */
public interface BufferSource {
    /** A view of the contents as they are now. */
    Buffer buffer();
}
