package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.object.PyType;

/** Writes a raw stream through a buffer. */
@Members({BufferedMethods.class, BufferedWriting.class})
final class PyBufferedWriter extends PyBuffered {
    static final PyType TYPE = PyType.builtin("_io.BufferedWriter", PyBufferedWriter.class)
            .base(BufferedIOBase.TYPE)
            .subclassable();

    PyBufferedWriter(PyType type) {
        super(type);
    }

    /** A stream that has yet to be attached. Its callers need not load this class until they call it. */
    static PyBuffered empty() {
        return new PyBufferedWriter(TYPE);
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        return new PyBufferedWriter(cls);
    }

    @Method("raw, buffer_size=131072")
    void __init__(Object raw, long bufferSize) {
        initialize(raw, bufferSize, false, true);
    }
}
