package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Convert;

/** One buffered stream made of a raw stream to read and another to write, as for a socket. */
final class PyBufferedPair extends PyIOBase {
    static final PyType TYPE = PyType.builtin("_io.BufferedRWPair", PyBufferedPair.class)
            .base(BufferedIOBase.TYPE)
            .subclassable();

    private PyBuffered reader;
    private PyBuffered writer;

    private PyBufferedPair(PyType type) {
        super(type);
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        return new PyBufferedPair(cls);
    }

    @Method("reader, writer, buffer_size=131072, /")
    void __init__(Object rawReader, Object rawWriter, long bufferSize) {
        PyBuffered newReader = new PyBufferedReader(PyBufferedReader.TYPE);
        PyBuffered newWriter = new PyBufferedWriter(PyBufferedWriter.TYPE);
        newReader.initialize(rawReader, bufferSize, true, false);
        newWriter.initialize(rawWriter, bufferSize, false, true);
        reader = newReader;
        writer = newWriter;
    }

    private static PyBuffered initialized(PyBuffered half) {
        if (half == null) {
            throw Errors.valueError("I/O operation on uninitialized object");
        }
        return half;
    }

    @Method("size=-1, /")
    byte[] read(Object size) {
        return BufferedReading.read(initialized(reader), size);
    }

    @Method("size=-1, /")
    byte[] read1(long size) {
        return BufferedReading.read1(initialized(reader), size);
    }

    @Method("size=0, /")
    byte[] peek(long size) {
        return BufferedReading.peek(initialized(reader), size);
    }

    @Method
    Object readinto(Object buffer) {
        return BufferedReading.readinto(initialized(reader), buffer);
    }

    @Method
    Object readinto1(Object buffer) {
        return BufferedReading.readinto1(initialized(reader), buffer);
    }

    @Method
    Object readable() {
        return BufferedReading.readable(initialized(reader));
    }

    @Method
    int write(Buffer buffer) {
        return BufferedWriting.write(initialized(writer), buffer);
    }

    @Method
    void flush() {
        initialized(writer).flushAndRewind();
    }

    @Method
    Object writable() {
        return BufferedWriting.writable(initialized(writer));
    }

    @Method
    void close() {
        PyError writerFailure = null;
        try {
            initialized(writer).closeStream();
        } catch (PyError error) {
            writerFailure = error;
        }
        Streams.closeAfter(writerFailure, initialized(reader));
    }

    @Method
    boolean isatty() {
        return Convert.truth(BufferedMethods.isatty(initialized(writer)))
                || Convert.truth(BufferedMethods.isatty(reader));
    }

    @Getter
    Object closed() {
        if (writer == null) {
            throw Errors.runtimeError("the BufferedRWPair object is being garbage-collected");
        }
        return BufferedMethods.closed(writer);
    }
}
