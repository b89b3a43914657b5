package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Convert;

/** Wraps an incremental decoder, or None for text, to read universal newlines. */
final class PyNewlineDecoder extends PyObject {
    static final PyType TYPE = PyType.builtin("_io.IncrementalNewlineDecoder", PyNewlineDecoder.class)
            .subclassable();

    private NewlineDecoder decoder;

    private PyNewlineDecoder(PyType type) {
        super(type);
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        return new PyNewlineDecoder(cls);
    }

    @Method("decoder, translate, errors='strict'")
    void __init__(Object inner, boolean translate, Object errors) {
        decoder = new NewlineDecoder(inner == Py.NONE ? null : new CodecDecoder(inner), translate);
    }

    private NewlineDecoder decoder() {
        if (decoder == null) {
            throw Errors.valueError("IncrementalNewlineDecoder.__init__() not called");
        }
        return decoder;
    }

    @Method("input, final=False")
    Object decode(Object input, boolean last) {
        return decoder().decode(input, last);
    }

    @Method
    Object getstate() {
        TextDecoder.State state = decoder().state();
        return PyTuple.of(PyBytes.of(state.pending), state.flags);
    }

    @Method
    void setstate(Object state) {
        decoder();
        if (!(state instanceof PyTuple pair)) {
            throw Errors.typeError("state argument must be a tuple");
        }
        if (pair.size() != 2) {
            throw Errors.typeError("setstate(): illegal state argument");
        }
        decoder.restore(new TextDecoder.State(Buffers.read(pair.get(0)).toBytes(), Convert.toLong(pair.get(1))));
    }

    @Method
    void reset() {
        decoder().reset();
    }

    @Getter
    Object newlines() {
        return decoder().kindsSeen();
    }
}
