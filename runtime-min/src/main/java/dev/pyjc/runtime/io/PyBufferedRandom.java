package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.object.PyType;

/** Reads and writes a raw stream that can seek, through buffers. */
@Members({BufferedMethods.class, BufferedReading.class, BufferedWriting.class})
final class PyBufferedRandom extends PyBuffered {
    static final PyType TYPE = PyType.builtin("_io.BufferedRandom", PyBufferedRandom.class)
            .base(BufferedIOBase.TYPE)
            .subclassable();

    PyBufferedRandom(PyType type) {
        super(type);
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        return new PyBufferedRandom(cls);
    }

    @Method("raw, buffer_size=131072")
    void __init__(Object raw, long bufferSize) {
        initialize(raw, bufferSize, true, true);
    }
}
