package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;

/** Reads a raw stream through a buffer. */
@Members({BufferedMethods.class, BufferedReading.class})
final class PyBufferedReader extends PyBuffered {
    static final PyType TYPE = PyType.builtin("_io.BufferedReader", PyBufferedReader.class)
            .base(BufferedIOBase.TYPE)
            .subclassable();

    PyBufferedReader(PyType type) {
        super(type);
    }

    /** A stream that has yet to be attached. Its callers need not load this class until they call it. */
    static PyBuffered empty() {
        return new PyBufferedReader(TYPE);
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        return new PyBufferedReader(cls);
    }

    @Method("raw, buffer_size=131072")
    void __init__(Object raw, long bufferSize) {
        initialize(raw, bufferSize, true, false);
    }

    @Method
    Object flush() {
        return Calls.method(raw().object, "flush");
    }
}
