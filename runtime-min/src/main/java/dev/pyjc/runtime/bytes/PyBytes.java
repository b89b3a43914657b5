package dev.pyjc.runtime.bytes;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.KeyedHash;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/**
 * bytes(source) is an immutable sequence of bytes. The source is a count of zero bytes, an iterable of ints, a
 * bytes-like object, or a str followed by its encoding.
 */
@Members({
    BytesOperators.class,
    BytesSearch.class,
    BytesSplit.class,
    BytesPadding.class,
    BytesCase.class,
    BytesConversions.class,
    BufferMethods.class
})
public final class PyBytes extends PyObject implements ByteString {
    public static final PyType TYPE =
            PyType.builtin("bytes", PyBytes.class).subclassable().matchesSelf();
    public static final PyBytes EMPTY = new PyBytes(TYPE, new byte[0]);

    private static final PyBytes[] SINGLE = new PyBytes[256];
    private static final int HEADER_SIZE = 33;

    private final byte[] bytes;
    private int hash;

    /** Takes over the array. */
    public PyBytes(PyType type, byte[] bytes) {
        super(type);
        this.bytes = bytes;
    }

    /** Takes over the array. */
    public static PyBytes of(byte[] bytes) {
        return bytes.length == 0 ? EMPTY : new PyBytes(TYPE, bytes);
    }

    /** The shared object that holds the low eight bits of a value. */
    public static PyBytes ofByte(int value) {
        PyBytes single = SINGLE[value & 0xFF];
        if (single == null) {
            single = new PyBytes(TYPE, new byte[] {(byte) value});
            SINGLE[value & 0xFF] = single;
        }
        return single;
    }

    @Constructor("source=?, encoding=?, errors=?")
    static Object construct(PyType cls, Object source, String encoding, String errors) {
        PyBytes result = source != null && encoding == null && errors == null ? fromSpecialMethod(source) : null;
        if (result == null) {
            byte[] contents = ByteSources.direct(source, encoding, errors);
            result = of(contents != null ? contents : ByteSources.copy(source, "bytes"));
        }
        return cls == TYPE ? result : new PyBytes(cls, result.bytes);
    }

    /** What an object's {@code __bytes__} returns, or null if it has no such method. */
    public static PyBytes fromSpecialMethod(Object source) {
        Object method = Attributes.special(source, "__bytes__");
        Object result = method == null ? null : Calls.call(method);
        if (result != null && !(result instanceof PyBytes)) {
            throw Errors.typeError("__bytes__ returned non-bytes (type " + Types.name(result) + ")");
        }
        return (PyBytes) result;
    }

    /** The object's own array, not to be changed. */
    public byte[] bytes() {
        return bytes;
    }

    @Override
    public int length() {
        return bytes.length;
    }

    @Override
    public int byteAt(int index) {
        return index < bytes.length ? bytes[index] & 0xFF : -1;
    }

    @Override
    public Buffer buffer() {
        return new Buffer(bytes, 0, bytes.length, true);
    }

    @Override
    public Object create(byte[] contents) {
        return of(contents);
    }

    @Override
    public Object part(Buffer contents, int from, int to) {
        if (to - from == bytes.length) {
            return __bytes__();
        }
        return to - from == 1 ? ofByte(bytes[from]) : of(Arrays.copyOfRange(bytes, from, to));
    }

    @Override
    public void pin(Object argument, int change) {
        // Bytes cannot be resized, so there is nothing to forbid.
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof PyBytes that && Arrays.equals(bytes, that.bytes);
    }

    /** Python's {@code hash()}, which for ASCII is that of the same text, as on CPython. */
    @Override
    public int hashCode() {
        int known = hash;
        if (known == 0 && bytes.length > 0) {
            for (byte value : bytes) {
                known = 31 * known + (value & 0xFF);
            }
            known = KeyedHash.ENABLED ? KeyedHash.of(bytes) : PyStr.spread(known);
            hash = known;
        }
        return known;
    }

    @Method
    long __hash__() {
        return hashCode();
    }

    /** The same contents as an exact bytes object. */
    @Method
    Object __bytes__() {
        return type() == TYPE ? this : of(bytes);
    }

    @Method
    String __repr__() {
        return BytesConversions.literal(buffer(), false);
    }

    @Method
    String __str__() {
        return __repr__();
    }

    @Method
    PyTuple __getnewargs__() {
        return PyTuple.of(of(bytes));
    }

    /** An estimate of the object's size in memory, in bytes. */
    @Method
    long __sizeof__() {
        return (long) HEADER_SIZE + bytes.length;
    }
}
