package dev.pyjc.stdlib.binary;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.BufferMethods;
import dev.pyjc.runtime.bytes.BufferReleaseMethods;
import dev.pyjc.runtime.bytes.BufferSource;
import dev.pyjc.runtime.bytes.ByteString;
import dev.pyjc.runtime.bytes.NativeItems;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.bytes.PyMemoryView;
import dev.pyjc.runtime.bytes.ResizableBuffer;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PySlice;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.collection.SliceRange;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Identity;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.system.Warnings;
import dev.pyjc.runtime.text.Extents;
import dev.pyjc.runtime.text.PyStr;

/** A sequence of numbers or characters, all stored as the C type that the type code names. */
@Members({ArraySearch.class, ArrayConversions.class, BufferMethods.class, BufferReleaseMethods.class})
final class PyArray extends ResizableBuffer {
    static final PyType TYPE = PyType.builtin("array.array", PyArray.class)
            .subclassable()
            .weakReferable()
            .unhashable()
            .generic()
            .sequence();

    private static final String BAD_ASSIGNMENT = "array assignment index out of range";
    private static final int HEADER_SIZE = 64;

    final char code;
    final int itemSize;
    private final int itemShift;

    /** Takes over the array. */
    PyArray(PyType type, char code, byte[] contents) {
        super(type);
        this.code = code;
        itemSize = ArrayItems.size(code);
        itemShift = Integer.numberOfTrailingZeros(itemSize);
        array = contents;
        size = contents.length;
    }

    @Constructor("typecode, initializer=?, /, **kwargs")
    static Object create(PyType cls, Object typecode, Object initializer, PyDict kwargs) {
        if (kwargs.size() > 0 && cls.slot(Slot.INIT) == TYPE.slot(Slot.INIT)) {
            throw Errors.typeError("array.array() takes no keyword arguments");
        }
        int code = ArrayItems.parseCode(typecode, "array() argument 1");
        if (code == 'u') {
            Warnings.warn(
                    Exc.DeprecationWarning, "The 'u' type code is deprecated and will be removed in Python 3.16", 1);
        }
        boolean textual =
                initializer instanceof PyStr || (initializer instanceof PyArray other && ArrayItems.isText(other.code));
        if (textual && code != 'u' && code != 'w') {
            throw Errors.typeError("cannot use a " + (initializer instanceof PyStr ? "str" : "unicode array")
                    + " to initialize an array with typecode '" + Character.toString(code) + "'");
        }
        if (ArrayItems.TYPE_CODES.indexOf(code) < 0) {
            throw Errors.valueError("bad typecode (must be b, B, u, w, h, H, i, I, l, L, q, Q, f or d)");
        }
        PyArray result = new PyArray(cls, (char) code, PyBytes.EMPTY.bytes());
        if (initializer instanceof ByteString || (initializer instanceof PyArray other && other.code == code)) {
            result.appendBytes(((BufferSource) initializer).buffer());
        } else if (initializer != null) {
            result.appendAll(initializer);
        }
        return result;
    }

    @Override
    protected String resizeRefusal() {
        return "cannot resize an array that is exporting buffers";
    }

    @Override
    public synchronized PyMemoryView view() {
        return PyMemoryView.over(this, buffer(), code == 'u' ? "w" : String.valueOf(code), itemSize, exports());
    }

    /** The item at an index that is not negative, or null if that is past the end. */
    Object item(int index) {
        byte[] bytes = array;
        int position = offset + (index << itemShift);
        return index < __len__() && position <= bytes.length - itemSize ? ArrayItems.read(code, bytes, position) : null;
    }

    void appendBytes(Buffer bytes) {
        if (bytes.length % itemSize != 0) {
            throw Errors.valueError("bytes length not a multiple of item size");
        }
        append(bytes);
    }

    void appendAll(Object iterable) {
        Object iterator = Iteration.iter(iterable);
        for (Object item = Iteration.next(iterator); item != null; item = Iteration.next(iterator)) {
            appendItem(item);
        }
    }

    void deleteItem(int index) {
        delete(index << itemShift, (index + 1) << itemShift);
    }

    /** The character that names the type of the items. */
    @Getter
    String typecode() {
        return String.valueOf(code);
    }

    /** The size of one item, in bytes. */
    @Getter
    int itemsize() {
        return itemSize;
    }

    @Method
    int __len__() {
        return size >> itemShift;
    }

    @Method
    Object __getitem__(Object key) {
        if (key instanceof PySlice slice) {
            PySlice bounds = settle(slice);
            Buffer contents = buffer();
            return new PyArray(TYPE, code, contents.select(bounds.range(contents.length >> itemShift), itemSize));
        }
        Object item = item(Extents.element(subscript(key), __len__(), "array index out of range"));
        if (item == null) {
            throw Errors.indexError("array index out of range");
        }
        return item;
    }

    @Method
    void __setitem__(Object key, Object value) {
        if (key instanceof PySlice slice) {
            setSlice(settle(slice), value);
            return;
        }
        int index = Extents.element(subscript(key), __len__(), BAD_ASSIGNMENT);
        long bits = ArrayItems.bits(code, itemSize, value);
        if (Concurrency.active) {
            synchronized (this) {
                store(index, bits);
            }
        } else {
            store(index, bits);
        }
    }

    private void store(int index, long bits) {
        if (index >= __len__()) {
            throw Errors.indexError(BAD_ASSIGNMENT);
        }
        NativeItems.write(array, offset + (index << itemShift), itemSize, bits);
    }

    private void setSlice(PySlice slice, Object value) {
        Buffer source = sameKind(value, "can only assign array (not \"%s\") to array slice")
                .buffer();
        synchronized (this) {
            SliceRange range = slice.range(__len__());
            if (range.step == 1) {
                splice(range.start << itemShift, (range.start + range.count) << itemShift, source);
            } else if (source.length == 0) {
                delete(range, itemSize);
            } else if (source.length == range.count << itemShift) {
                assign(range, itemSize, source.toBytes());
            } else {
                throw Errors.valueError("attempt to assign array of size " + (source.length >> itemShift)
                        + " to extended slice of size " + range.count);
            }
        }
    }

    @Method
    void __delitem__(Object key) {
        PySlice slice = key instanceof PySlice bounds ? settle(bounds) : null;
        long index = slice == null ? subscript(key) : 0;
        synchronized (this) {
            if (slice != null) {
                delete(slice.range(__len__()), itemSize);
            } else {
                deleteItem(Extents.element(index, __len__(), BAD_ASSIGNMENT));
            }
        }
    }

    @Method
    Object __iter__() {
        return new ArrayIterator(this);
    }

    @Method
    Object __add__(Object other) {
        Buffer tail =
                sameKind(other, "can only append array (not \"%s\") to array").buffer();
        PyArray result = __copy__();
        result.append(tail);
        return result;
    }

    @Method
    Object __iadd__(Object other) {
        if (!(other instanceof PyArray)) {
            throw Errors.typeError("can only extend array with array (not \"" + Types.name(other) + "\")");
        }
        extend(other);
        return this;
    }

    @Method
    Object __mul__(Object times) {
        return __copy__().__imul__(times);
    }

    @Method
    Object __rmul__(Object times) {
        return __mul__(times);
    }

    @Method
    Object __imul__(Object times) {
        repeat(Extents.repeatCount(times));
        return this;
    }

    /** Adds an item at the end. */
    @Method(name = "append")
    void appendItem(Object value) {
        long bits = ArrayItems.bits(code, itemSize, value);
        if (Concurrency.active) {
            synchronized (this) {
                push(bits);
            }
        } else {
            push(bits);
        }
    }

    private void push(long bits) {
        setSize((long) size + itemSize);
        NativeItems.write(array, offset + size - itemSize, itemSize, bits);
    }

    /** Adds the items of an iterable, or of an array of the same type, at the end. */
    @Method
    void extend(Object items) {
        if (!(items instanceof PyArray other)) {
            appendAll(items);
        } else if (other.code == code) {
            append(other.buffer());
        } else {
            throw Errors.typeError("can only extend with array of same kind");
        }
    }

    /** Inserts an item before an index. */
    @Method
    void insert(long index, Object value) {
        byte[] item = new byte[itemSize];
        NativeItems.write(item, 0, itemSize, ArrayItems.bits(code, itemSize, value));
        int position = Extents.end(index, __len__()) << itemShift;
        splice(position, position, Buffer.of(item));
    }

    /** Removes and returns the item at an index, by default the last. */
    @Method("i=-1, /")
    synchronized Object pop(long index) {
        if (size == 0) {
            throw Errors.indexError("pop from empty array");
        }
        int position = Extents.element(index, __len__(), "pop index out of range");
        Object item = item(position);
        deleteItem(position);
        return item;
    }

    /** Removes every item. */
    @Method
    synchronized void clear() {
        setSize(0);
    }

    /** Reverses the order of the items. */
    @Method(name = "reverse")
    synchronized void reverseItems() {
        reverse(itemSize, size);
    }

    /** Reverses the order of the bytes of each item. */
    @Method
    void byteswap() {
        reverse(1, itemSize);
    }

    /** The identity of the array's memory, which is no usable address, and the number of items. */
    @Method(name = "buffer_info")
    PyTuple bufferInfo() {
        return PyTuple.of(size == 0 ? Long.valueOf(0) : Identity.id(this), (long) __len__());
    }

    /** A copy. */
    @Method
    PyArray __copy__() {
        return new PyArray(TYPE, code, buffer().toBytes());
    }

    /** A copy. */
    @Method
    PyArray __deepcopy__(Object memo) {
        return __copy__();
    }

    /** An estimate of the array's size in memory, in bytes. */
    @Method
    long __sizeof__() {
        return (long) HEADER_SIZE + array.length;
    }

    private PyArray sameKind(Object other, String complaint) {
        if (!(other instanceof PyArray items)) {
            throw Errors.typeError(complaint.replace("%s", Types.name(other)));
        }
        if (items.code != code) {
            throw Errors.typeError("bad argument type for built-in operation");
        }
        return items;
    }

    private static long subscript(Object key) {
        if (key instanceof Long index) {
            return index;
        }
        if (!Convert.hasIndex(key)) {
            throw Errors.typeError("array indices must be integers");
        }
        return Extents.subscript(key);
    }
}
