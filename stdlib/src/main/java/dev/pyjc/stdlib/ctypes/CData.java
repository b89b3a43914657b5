package dev.pyjc.stdlib.ctypes;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.BufferMethods;
import dev.pyjc.runtime.bytes.BufferSource;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.bytes.PyMemoryView;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;

/** The base of all ctypes values. */
@Members({BufferMethods.class})
final class CData extends PyObject implements BufferSource {
    static final PyType TYPE =
            PyType.builtin("_ctypes._CData", CData.class).subclassable().unhashable();

    final CType info;
    Place place;
    int size;

    /** The object whose memory this one is a part of. */
    @Field(name = "_b_base_")
    Object container;

    /** The memoryview that stops a borrowed buffer from being resized. */
    Object lease;

    boolean ownsMemory;

    CData(CType info, Place place) {
        super(info.owner);
        this.info = info;
        this.place = place;
        this.size = info.size;
        info.sealed = true;
    }

    static CData allocate(CType info) {
        CData data = new CData(info, new Place(new Block(new byte[info.size]), 0));
        data.ownsMemory = true;
        return data;
    }

    /** A built-in base for the instances of one family of classes. */
    static PyType family(String name, Class<?> methods) {
        return PyType.builtin("_ctypes." + name, methods).base(TYPE).subclassable();
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        return allocate(CType.of(cls));
    }

    @Override
    public Buffer buffer() {
        return place.buffer(size);
    }

    @Override
    public PyMemoryView view() {
        CType items = info.innermost();
        return size == info.size
                ? place.view(this, size, items.format, items.size, info.dimensions())
                : place.view(this, size, "B", 1, size);
    }

    /** Whether the object allocated its memory itself. */
    @Getter(name = "_b_needsfree_")
    int needsFree() {
        return ownsMemory ? 1 : 0;
    }

    @Method
    Object __reduce__() {
        if (info.hasPointers) {
            throw Errors.valueError("ctypes objects containing pointers cannot be pickled");
        }
        Object state = PyTuple.of(Attributes.get(this, "__dict__"), PyBytes.of(buffer().toBytes()));
        return PyTuple.of(Attributes.get(Imports.module("_ctypes"), "_unpickle"), PyTuple.of(type(), state));
    }

    @Method
    void __setstate__(PyDict attributes, Object contents) {
        Buffer source = Buffers.read(contents);
        place.put(source.copy(0, Math.min(size, source.length)));
        Calls.method(Attributes.get(this, "__dict__"), "update", attributes);
    }

    @Method
    Object __ctypes_from_outparam__() {
        return info.isFundamental() ? Scalars.read(info, place) : this;
    }
}
