package dev.pyjc.runtime.bytes;

/** An object that shows its memory as bytes: CPython's buffer protocol. */
public interface BufferSource {
    /** A view of the contents as they are now. */
    Buffer buffer();

    /** A new memoryview. An object whose memory can move, or whose items are not bytes, overrides this. */
    default PyMemoryView view() {
        return PyMemoryView.over(this, buffer(), "B", 1, null);
    }
}
