package dev.pyjc.runtime.codec;

import dev.pyjc.runtime.bytes.ByteBuilder;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.Extents;
import dev.pyjc.runtime.text.PyStr;

/** One run of an encoder: its input, its position, its output, and the protocol for calling an error handler. */
public final class Encoding {
    /** The bytes encoded so far. */
    public final ByteBuilder out;

    /** The index of the next character to encode. */
    public int position;

    private final PyStr text;
    private final String encoding;
    private final String errors;
    private Object exception;

    /** Starts a run; null for {@code errors} means strict. */
    public Encoding(PyStr text, String encoding, String errors) {
        this.text = text;
        this.encoding = encoding;
        this.errors = errors == null ? "strict" : errors;
        this.out = new ByteBuilder(text.length());
    }

    public boolean hasMore() {
        return position < text.length();
    }

    public int peek() {
        return text.codePointAt(position);
    }

    /**
     * Hands the characters from the position to {@code end} to the error handler and moves to where it says.
     *
     * @return the replacement: a {@link PyBytes} to output as it is, or a {@link PyStr} still to be encoded
     */
    public Object fail(String reason, int end) {
        if (exception == null) {
            Object[] args = {PyStr.of(encoding), text, (long) position, (long) end, PyStr.of(reason)};
            exception = Calls.apply(Exc.UnicodeEncodeError, args);
        } else {
            CodecFailure.update(exception, position, end, reason);
        }
        Object result = CodecRegistry.current().handle(errors, exception);
        if (!(result instanceof PyTuple pair
                && pair.size() == 2
                && (pair.get(0) instanceof PyStr || pair.get(0) instanceof PyBytes))) {
            throw Errors.typeError("encoding error handler must return (str/bytes, int) tuple");
        }
        position = CodecFailure.resumePosition(Extents.subscript(pair.get(1)), text.length());
        return pair.get(0);
    }

    /** Like {@link #fail}, and outputs the replacement, whose characters must be below {@code limit}. */
    public void replace(String reason, int end, int limit) {
        Object replacement = fail(reason, end);
        if (replacement instanceof PyBytes bytes) {
            out.append(bytes.bytes());
            return;
        }
        PyStr substitute = (PyStr) replacement;
        for (int i = 0; i < substitute.length(); i++) {
            if (substitute.codePointAt(i) >= limit) {
                throw rejectReplacement();
            }
            out.append(substitute.codePointAt(i));
        }
    }

    /** The error of the last {@link #fail}, to throw when its replacement cannot be encoded either. */
    public PyError rejectReplacement() {
        return Errors.raise(exception);
    }
}
