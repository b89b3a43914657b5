package dev.pyjc.stdlib.cjk;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** A stream reader for the codec that a subclass names. */
@Members(CodecSessionMembers.class)
final class MultibyteReader extends CodecSession {
    static final PyType TYPE = PyType.builtin("_multibytecodec.MultibyteStreamReader", MultibyteReader.class)
            .subclassable();

    /** The stream of bytes. */
    @Field
    final Object stream;

    private MultibyteReader(PyType cls, Object stream, String errors) {
        super(cls, errors, false);
        this.stream = stream;
    }

    @Constructor("stream, errors=?")
    static Object create(PyType cls, Object stream, String errors) {
        return new MultibyteReader(cls, stream, errors);
    }

    /** The text of about size bytes, or of all the rest. */
    @Method("sizeobj=None, /")
    PyStr read(Object size) {
        return fetch("read", size);
    }

    /** The next line. */
    @Method("sizeobj=None, /")
    PyStr readline(Object size) {
        return fetch("readline", size);
    }

    /** The lines in about sizehint bytes, or in all the rest. */
    @Method("sizehintobj=None, /")
    Object readlines(Object size) {
        return Calls.method(read(size), "splitlines", true);
    }

    /** Returns to the initial state. */
    @Method
    void reset() {
        resetDecoder();
    }

    /** Reads on, a byte at a time, until there is at least one character. */
    private PyStr fetch(String method, Object size) {
        if (size != Py.NONE && Ints.unwrap(size) == null) {
            throw Errors.typeError("arg 1 must be an integer");
        }
        for (long wanted = size == Py.NONE ? -1 : Convert.toLong(size); wanted != 0; wanted = 1) {
            Object data = wanted < 0 ? Calls.method(stream, method) : Calls.method(stream, method, wanted);
            if (!(data instanceof PyBytes bytes)) {
                throw Errors.typeError("stream function returned a non-bytes object (" + Types.name(data) + ")");
            }
            boolean last = wanted < 0 || bytes.length() == 0;
            PyStr text = decodePart(bytes.buffer(), last);
            if (last || !text.isEmpty()) {
                return text;
            }
        }
        return PyStr.EMPTY;
    }
}
