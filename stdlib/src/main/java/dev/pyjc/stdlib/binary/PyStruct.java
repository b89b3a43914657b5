package dev.pyjc.stdlib.binary;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrRepr;

/** A compiled struct format. */
final class PyStruct extends PyObject {
    static final PyType TYPE =
            PyType.builtin("_struct.Struct", PyStruct.class).subclassable().weakReferable();

    private static final int HEADER_SIZE = 56;
    private static final int FIELD_SIZE = 32;

    private StructFormat compiled;

    private PyStruct(PyType type) {
        super(type);
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        return new PyStruct(cls);
    }

    @Method("format")
    void __init__(Object format) {
        compiled = StructFormat.compile(format);
    }

    /** The format string. */
    @Getter
    String format() {
        return compiled().text;
    }

    /** The size of the structure, in bytes. */
    @Getter
    long size() {
        return compiled == null ? -1 : compiled.size;
    }

    /** The bytes of the values. */
    @Method("*values")
    byte[] pack(Object[] values) {
        return compiled().pack(values);
    }

    /** Packs the values into a writable buffer, starting at an offset. */
    @Method(value = "*args", name = "pack_into")
    void packInto(Object[] args) {
        compiled().packInto(args);
    }

    /** The tuple of values in a buffer of exactly the structure's size. */
    @Method
    PyTuple unpack(Buffer buffer) {
        return compiled().unpack(buffer);
    }

    /** The tuple of values that start at an offset of a buffer. */
    @Method(value = "buffer, offset=0", name = "unpack_from")
    PyTuple unpackFrom(Buffer buffer, long offset) {
        return compiled().unpackFrom(buffer, offset);
    }

    /** An iterator over the tuples of values that follow one another in a buffer. */
    @Method(name = "iter_unpack")
    Object iterUnpack(Object buffer) {
        return new UnpackIterator(compiled(), buffer);
    }

    @Method
    String __repr__() {
        return type().name() + "(" + StrRepr.repr(PyStr.of(format())) + ")";
    }

    /** An estimate of the object's size in memory, in bytes. */
    @Method
    long __sizeof__() {
        return HEADER_SIZE + FIELD_SIZE * (compiled().fieldCount() + 1L);
    }

    private StructFormat compiled() {
        if (compiled == null) {
            throw Errors.runtimeError("Struct object is not initialized");
        }
        return compiled;
    }
}
