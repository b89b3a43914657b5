package dev.pyjc.runtime.io;

import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.text.PyStr;

/** Universal newlines over another decoder: keeps CR LF in one piece, notes the kinds seen, and maybe translates. */
final class NewlineDecoder extends TextDecoder {
    private static final int SEEN_CR = 1;
    private static final int SEEN_LF = 2;
    private static final int SEEN_CR_LF = 4;
    private static final String[] KINDS = {"\r", "\n", "\r\n"};

    private final TextDecoder inner;
    private final boolean translates;
    private boolean pendingReturn;
    private int seen;

    /** With no inner decoder, the input is text. */
    NewlineDecoder(TextDecoder inner, boolean translates) {
        this.inner = inner;
        this.translates = translates;
    }

    @Override
    PyStr decode(Object input, boolean last) {
        PyStr text = inner == null ? requireText(input) : inner.decode(input, last);
        if (pendingReturn && (last || text.length() > 0)) {
            text = PyStr.of("\r").concat(text);
            pendingReturn = false;
        }
        if (!last && text.length() > 0 && text.codePointAt(text.length() - 1) == '\r') {
            text = text.substring(0, text.length() - 1);
            pendingReturn = true;
        }
        if (Newline.contains(text, '\r')) {
            return scan(text);
        }
        if ((seen & SEEN_LF) == 0 && Newline.contains(text, '\n')) {
            seen |= SEEN_LF;
        }
        return text;
    }

    private PyStr scan(PyStr text) {
        int length = text.length();
        int[] translated = new int[length];
        int count = 0;
        int index = 0;
        while (index < length) {
            int character = text.codePointAt(index++);
            if (character == '\r') {
                boolean isPair = index < length && text.codePointAt(index) == '\n';
                seen |= isPair ? SEEN_CR_LF : SEEN_CR;
                index += isPair ? 1 : 0;
                character = '\n';
            } else if (character == '\n') {
                seen |= SEEN_LF;
            }
            translated[count++] = character;
        }
        return translates ? PyStr.ofCodePoints(translated, 0, count) : text;
    }

    /** The value of {@code newlines}: None, a string, or a tuple of strings. */
    Object kindsSeen() {
        Object[] kinds = new Object[Integer.bitCount(seen)];
        int count = 0;
        for (int bit = 0; bit < KINDS.length; bit++) {
            if ((seen & (1 << bit)) != 0) {
                kinds[count++] = PyStr.of(KINDS[bit]);
            }
        }
        return count == 0 ? Py.NONE : count == 1 ? kinds[0] : PyTuple.of(kinds);
    }

    @Override
    State state() {
        State state = inner == null ? State.INITIAL : inner.state();
        return new State(state.pending, (state.flags << 1) | (pendingReturn ? 1 : 0));
    }

    @Override
    void restore(State state) {
        pendingReturn = (state.flags & 1) != 0;
        if (inner != null) {
            inner.restore(new State(state.pending, state.flags >>> 1));
        }
    }

    @Override
    void reset() {
        seen = 0;
        pendingReturn = false;
        if (inner != null) {
            inner.reset();
        }
    }
}
