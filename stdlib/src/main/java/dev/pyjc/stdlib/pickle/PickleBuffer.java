package dev.pyjc.stdlib.pickle;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.BufferSource;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyMemoryView;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** Wrapper for potentially out-of-band buffers. */
final class PickleBuffer extends PyObject implements BufferSource {
    static final PyType TYPE =
            PyType.builtin("pickle.PickleBuffer", PickleBuffer.class).weakReferable();

    private final PyMemoryView view;

    private PickleBuffer(PyMemoryView view) {
        super(TYPE);
        this.view = view;
    }

    @Constructor("buffer, /")
    static Object create(PyType cls, Object buffer) {
        if (!Buffers.supports(buffer)) {
            throw Errors.typeError("a bytes-like object is required, not '" + Types.name(buffer) + "'");
        }
        return new PickleBuffer(PyMemoryView.of(buffer));
    }

    private PyMemoryView held() {
        if (view.isReleased()) {
            throw Errors.valueError("operation forbidden on released PickleBuffer object");
        }
        return view;
    }

    boolean isContiguous() {
        return Convert.truth(Attributes.get(held(), "contiguous"));
    }

    @Override
    public Buffer buffer() {
        return held().buffer();
    }

    @Override
    public PyMemoryView view() {
        return held().view();
    }

    /** Return a memoryview of the raw memory underlying this buffer. */
    @Method
    Object raw() {
        if (!isContiguous()) {
            throw Errors.of(Exc.BufferError, "cannot extract raw buffer from non-contiguous buffer");
        }
        return Calls.method(view, "cast", PyStr.of("B"));
    }

    /** Release the underlying buffer exposed by the PickleBuffer object. */
    @Method
    void release() {
        view.release();
    }
}
