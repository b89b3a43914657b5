package dev.pyjc.stdlib.cjk;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;

/** A stream writer for the codec that a subclass names. */
@Members(CodecSessionMembers.class)
final class MultibyteWriter extends CodecSession {
    static final PyType TYPE = PyType.builtin("_multibytecodec.MultibyteStreamWriter", MultibyteWriter.class)
            .subclassable();

    /** The stream of bytes. */
    @Field
    final Object stream;

    private MultibyteWriter(PyType cls, Object stream, String errors) {
        super(cls, errors, true);
        this.stream = stream;
    }

    @Constructor("stream, errors=?")
    static Object create(PyType cls, Object stream, String errors) {
        return new MultibyteWriter(cls, stream, errors);
    }

    /** Encodes text and writes it to the stream. */
    @Method
    void write(Object text) {
        Calls.method(stream, "write", encodePart(text, false));
    }

    /** Writes each string of a sequence. */
    @Method
    void writelines(Object lines) {
        if (!Items.isSequence(lines)) {
            throw Errors.typeError("arg must be a sequence object");
        }
        for (Object line : Iteration.toArray(lines)) {
            write(line);
        }
    }

    /** Writes out any character that was held back in case another would combine with it. */
    @Method
    void reset() {
        if (!pendingText.isEmpty()) {
            Calls.method(stream, "write", encodePart(PyStr.EMPTY, true));
        }
    }
}
