package dev.pyjc.stdlib.cjk;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.ByteBuilder;
import dev.pyjc.runtime.codec.Utf8;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.PyStr;

/** An incremental encoder for the codec that a subclass names. */
@Members(CodecSessionMembers.class)
final class MultibyteEncoder extends CodecSession {
    static final PyType TYPE = PyType.builtin("_multibytecodec.MultibyteIncrementalEncoder", MultibyteEncoder.class)
            .subclassable();

    private MultibyteEncoder(PyType cls, String errors) {
        super(cls, errors, true);
    }

    @Constructor("errors=?")
    static Object create(PyType cls, String errors) {
        return new MultibyteEncoder(cls, errors);
    }

    /** The bytes for the next part of the text. */
    @Method("input, final=False")
    Object encode(Object input, boolean last) {
        return encodePart(input, last);
    }

    /** Returns to the initial state. */
    @Method
    void reset() {
        codec.shiftBack(state);
        pendingText = PyStr.EMPTY;
    }

    /** The pending text and the shift state, as an int. */
    @Method
    Object getstate() {
        byte[] pending = Utf8.encode(pendingText);
        return stateNumber(new ByteBuilder()
                .append(pending.length)
                .append(pending)
                .append(state)
                .toArray());
    }

    /** Returns to a state that getstate gave. */
    @Method
    void setstate(Object number) {
        Buffer saved = Buffer.of(stateBytes(number, 1 + MAX_PENDING_BYTES + MultibyteCodec.STATE_SIZE));
        if (saved.at(0) > MAX_PENDING_BYTES) {
            throw failure(Exc.UnicodeEncodeError, saved.toLatin1(), "pending buffer too large");
        }
        int end = 1 + saved.at(0);
        pendingText = Utf8.decode(saved.copy(1, end), null);
        state = saved.copy(end, end + MultibyteCodec.STATE_SIZE);
    }
}
