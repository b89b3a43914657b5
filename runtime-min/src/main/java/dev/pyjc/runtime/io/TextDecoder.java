package dev.pyjc.runtime.io;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** An incremental decoder, as a text stream needs it. */
abstract class TextDecoder {
    static final byte[] NO_BYTES = new byte[0];

    /** What {@code getstate} returns: the bytes that are not decoded yet, and everything else as a number. */
    static final class State {
        static final State INITIAL = new State(NO_BYTES, 0);

        final byte[] pending;
        final long flags;

        State(byte[] pending, long flags) {
            this.pending = pending;
            this.flags = flags;
        }
    }

    /** The input is bytes, except for a newline decoder with nothing beneath it. */
    abstract PyStr decode(Object input, boolean last);

    abstract State state();

    abstract void restore(State state);

    abstract void reset();

    static byte[] join(byte[] first, byte[] second) {
        if (first.length == 0) {
            return second;
        }
        byte[] joined = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, joined, first.length, second.length);
        return joined;
    }

    static PyStr requireText(Object decoded) {
        if (decoded instanceof PyStr text) {
            return text;
        }
        throw Errors.typeError("decoder should return a string result, not '" + Types.name(decoded) + "'");
    }
}
