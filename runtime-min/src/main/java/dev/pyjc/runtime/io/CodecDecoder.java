package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** A Python incremental decoder. */
final class CodecDecoder extends TextDecoder {
    private final Object decoder;

    CodecDecoder(Object decoder) {
        this.decoder = decoder;
    }

    @Override
    PyStr decode(Object input, boolean last) {
        return requireText(Calls.method(decoder, "decode", input, last));
    }

    @Override
    State state() {
        if (!(Calls.method(decoder, "getstate") instanceof PyTuple state) || state.size() != 2) {
            throw Errors.typeError("illegal decoder state");
        }
        if (!(state.get(0) instanceof PyBytes pending)) {
            throw Errors.typeError("illegal decoder state: the first item should be a bytes object, not '"
                    + Types.name(state.get(0)) + "'");
        }
        return new State(pending.bytes(), Convert.toBigInteger(state.get(1)).longValue());
    }

    @Override
    void restore(State state) {
        Calls.method(decoder, "setstate", PyTuple.of(PyBytes.of(state.pending), state.flags));
    }

    @Override
    void reset() {
        Calls.method(decoder, "reset");
    }
}
