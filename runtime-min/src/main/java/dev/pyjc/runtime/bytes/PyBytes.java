package dev.pyjc.runtime.bytes;

/** An immutable sequence of bytes. */
public final class PyBytes extends PyObject implements BufferSource {
    public static final PyType TYPE = PyType.builtin("bytes", PyBytes.class).subclassable().matchesSelf();
    public static final PyBytes EMPTY = new PyBytes(TYPE, new byte[0]);

    private final byte[] bytes;

    /** Takes over the array. */
    public PyBytes(PyType type, byte[] bytes) {
        super(type);
        this.bytes = bytes;
    }

    /** Takes over the array. */
    public static PyBytes of(byte[] bytes) {
        return bytes.length == 0 ? EMPTY : new PyBytes(TYPE, bytes);
    }

    /** The object's own array, not to be changed. */
    public byte[] bytes() {
        return bytes;
    }

    public int length() {
        return bytes.length;
    }

    @Override
    public Buffer buffer() {
        return new Buffer(bytes, 0, bytes.length, true);
    }
}
