package dev.pyjc.stdlib.cjk;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyType;

/** An incremental decoder for the codec that a subclass names. */
@Members(CodecSessionMembers.class)
final class MultibyteDecoder extends CodecSession {
    static final PyType TYPE = PyType.builtin("_multibytecodec.MultibyteIncrementalDecoder", MultibyteDecoder.class)
            .subclassable();

    private MultibyteDecoder(PyType cls, String errors) {
        super(cls, errors, false);
    }

    @Constructor("errors=?")
    static Object create(PyType cls, String errors) {
        return new MultibyteDecoder(cls, errors);
    }

    /** The text for the next part of the bytes. */
    @Method("input, final=False")
    Object decode(Buffer input, boolean last) {
        return decodePart(input, last);
    }

    /** Returns to the initial state. */
    @Method
    void reset() {
        resetDecoder();
    }

    /** The pending bytes, and the shift state as an int. */
    @Method
    Object getstate() {
        return PyTuple.of(PyBytes.of(pendingBytes), stateNumber(state.clone()));
    }

    /** Returns to a state that getstate gave. */
    @Method
    void setstate(PyTuple saved) {
        if (saved.size() != 2 || !(saved.get(0) instanceof PyBytes pending)) {
            throw Errors.typeError("setstate(): illegal state argument");
        }
        byte[] shiftState = stateBytes(saved.get(1), MultibyteCodec.STATE_SIZE).clone();
        setPendingBytes(pending.bytes(), "pending buffer too large");
        state = shiftState;
    }
}
