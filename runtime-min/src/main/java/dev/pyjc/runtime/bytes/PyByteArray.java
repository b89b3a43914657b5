package dev.pyjc.runtime.bytes;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PySlice;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.collection.SliceRange;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.text.Extents;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/**
 * bytearray(source) is a mutable sequence of bytes. The source is a count of zero bytes, an iterable of ints, a
 * bytes-like object, or a str followed by its encoding.
 */
@Members({
    BytesOperators.class,
    BytesSearch.class,
    BytesSplit.class,
    BytesPadding.class,
    BytesCase.class,
    BytesConversions.class,
    BufferMethods.class,
    BufferReleaseMethods.class
})
public final class PyByteArray extends ResizableBuffer implements ByteString {
    public static final PyType TYPE = PyType.builtin("bytearray", PyByteArray.class)
            .subclassable()
            .unhashable()
            .matchesSelf();

    private static final String OUT_OF_RANGE = "bytearray index out of range";
    private static final int HEADER_SIZE = 56;

    /** Takes over the array. */
    public PyByteArray(PyType type, byte[] contents) {
        super(type);
        array = contents;
        size = contents.length;
    }

    /** Takes over the array. */
    public static PyByteArray of(byte[] contents) {
        return new PyByteArray(TYPE, contents);
    }

    @Constructor("*args, **kwargs")
    static Object construct(PyType cls, Object[] args, PyDict kwargs) {
        return new PyByteArray(cls, PyBytes.EMPTY.bytes());
    }

    @Method("source=?, encoding=?, errors=?")
    void __init__(Object source, String encoding, String errors) {
        clear();
        byte[] contents = ByteSources.direct(source, encoding, errors);
        if (contents != null) {
            append(Buffer.of(contents));
            return;
        }
        Object iterator = ByteSources.iterator(source, "bytearray");
        for (Object item = Iteration.next(iterator); item != null; item = Iteration.next(iterator)) {
            appendItem(item);
        }
    }

    @Override
    protected String resizeRefusal() {
        return "Existing exports of data: object cannot be re-sized";
    }

    @Override
    public synchronized PyMemoryView view() {
        return PyMemoryView.over(this, buffer(), "B", 1, exports());
    }

    @Override
    public int length() {
        return size;
    }

    @Override
    public int byteAt(int index) {
        byte[] bytes = array;
        int position = offset + index;
        return index < size && position < bytes.length ? bytes[position] & 0xFF : -1;
    }

    @Override
    public Object create(byte[] contents) {
        return of(contents);
    }

    @Override
    public Object part(Buffer contents, int from, int to) {
        return of(contents.copy(from, to));
    }

    @Override
    public void pin(Object argument, int change) {
        if (argument != null && Types.of(argument).isHeap()) {
            exports().pin(change);
        }
    }

    /** Stores a byte at an index counted from either end. */
    public void set(long index, int value) {
        if (Concurrency.active) {
            synchronized (this) {
                store(index, value);
            }
        } else {
            store(index, value);
        }
    }

    private void store(long index, int value) {
        array[offset + Extents.element(index, size, OUT_OF_RANGE)] = (byte) value;
    }

    @Method
    void __setitem__(Object key, Object value) {
        if (key instanceof PySlice slice) {
            setSlice(settle(slice), value);
        } else {
            set(BytesOperators.subscript(this, key), ByteSources.byteValue(value));
        }
    }

    private void setSlice(PySlice slice, Object value) {
        if (value instanceof PyStr || Convert.hasIndex(value) || value instanceof Double) {
            throw Errors.typeError("can assign only bytes, buffers, or iterables of ints in range(0, 256)");
        }
        Buffer source =
                value instanceof ByteString bytes ? bytes.buffer() : Buffer.of(ByteSources.copy(value, "bytearray"));
        synchronized (this) {
            SliceRange range = slice.range(size);
            if (range.step == 1) {
                splice(range.start, range.start + range.count, source);
            } else if (source.length == 0) {
                delete(range, 1);
            } else if (source.length == range.count) {
                assign(range, 1, source.toBytes());
            } else {
                throw Errors.valueError("attempt to assign bytes of size " + source.length
                        + " to extended slice of size " + range.count);
            }
        }
    }

    @Method
    void __delitem__(Object key) {
        PySlice slice = key instanceof PySlice bounds ? settle(bounds) : null;
        long index = slice == null ? BytesOperators.subscript(this, key) : 0;
        synchronized (this) {
            if (slice != null) {
                delete(slice.range(size), 1);
            } else {
                int position = Extents.element(index, size, OUT_OF_RANGE);
                delete(position, position + 1);
            }
        }
    }

    @Method
    Object __iadd__(Object other) {
        if (!Buffers.supports(other)) {
            throw BytesOperators.cannotConcatenate(this, other);
        }
        append(Buffers.read(other));
        return this;
    }

    @Method
    Object __imul__(Object times) {
        repeat(Extents.repeatCount(times));
        return this;
    }

    /** Adds one byte at the end. */
    @Method(name = "append")
    void appendItem(Object item) {
        int value = ByteSources.byteValue(item);
        if (Concurrency.active) {
            synchronized (this) {
                push(value);
            }
        } else {
            push(value);
        }
    }

    private void push(int value) {
        setSize(size + 1L);
        array[offset + size - 1] = (byte) value;
    }

    /** Adds the bytes of a buffer, or of an iterable of ints, at the end. */
    @Method
    void extend(Object iterable) {
        if (Buffers.supports(iterable)) {
            append(Buffers.read(iterable));
        } else if (iterable instanceof PyStr text && !text.isEmpty()) {
            throw Errors.typeError("expected iterable of integers; got: 'str'");
        } else if (Iteration.isIterable(iterable)) {
            Items.lengthHint(iterable, 0);
            append(Buffer.of(ByteSources.collect(Iteration.iter(iterable), "byte")));
        } else {
            throw Errors.typeError("can't extend bytearray with " + Types.name(iterable));
        }
    }

    /** Inserts one byte before an index. */
    @Method
    void insert(long index, Object item) {
        Buffer inserted = Buffer.of(new byte[] {(byte) ByteSources.byteValue(item)});
        int position = Extents.start(index, size);
        splice(position, position, inserted);
    }

    /** Removes and returns the byte at an index, by default the last. */
    @Method("index=-1, /")
    synchronized int pop(long index) {
        if (size == 0) {
            throw Errors.indexError("pop from empty bytearray");
        }
        int position = Extents.element(index, size, "pop index out of range");
        int value = byteAt(position);
        delete(position, position + 1);
        return value;
    }

    /** Removes the first byte with this value. */
    @Method
    void remove(Object value) {
        int wanted = ByteSources.byteValue(value);
        synchronized (this) {
            int position = buffer().indexOf(wanted, 0, size);
            if (position < 0) {
                throw Errors.valueError("value not found in bytearray");
            }
            delete(position, position + 1);
        }
    }

    /** Removes every byte. */
    @Method
    synchronized void clear() {
        setSize(0);
    }

    /** Cuts the contents to a size, or pads them to it with zeros. */
    @Method
    synchronized void resize(long newSize) {
        if (newSize < 0) {
            throw Errors.valueError("Can only resize to positive sizes, got " + newSize);
        }
        int kept = (int) Math.min(size, newSize);
        setSize(newSize);
        Arrays.fill(array, offset + kept, offset + size, (byte) 0);
    }

    /** Reverses the bytes in place. */
    @Method(name = "reverse")
    synchronized void reverseInPlace() {
        reverse(1, size);
    }

    /** A copy. */
    @Method
    Object copy() {
        return of(buffer().toBytes());
    }

    @Method
    String __repr__() {
        return type().name() + "(" + BytesConversions.literal(buffer(), true) + ")";
    }

    @Method
    String __str__() {
        return __repr__();
    }

    /** The state for pickling. */
    @Method
    Object __reduce__() {
        return __reduce_ex__(2);
    }

    /** The state for pickling with a protocol. */
    @Method("proto=0, /")
    Object __reduce_ex__(int protocol) {
        Object state = Calls.method(this, "__getstate__");
        Buffer contents = buffer();
        PyTuple arguments;
        if (contents.length == 0) {
            arguments = PyTuple.EMPTY;
        } else if (protocol < 3) {
            arguments = PyTuple.of(contents.toLatin1(), PyStr.of("latin-1"));
        } else {
            arguments = PyTuple.of(PyBytes.of(contents.toBytes()));
        }
        return PyTuple.of(type(), arguments, state);
    }

    /** The number of bytes allocated, counted with a terminator as on CPython. */
    @Method
    long __alloc__() {
        return array.length == 0 ? 0 : array.length + 1L;
    }

    /** An estimate of the object's size in memory, in bytes. */
    @Method
    long __sizeof__() {
        return HEADER_SIZE + __alloc__();
    }
}
