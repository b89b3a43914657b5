package dev.pyjc.runtime.codec;

import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.text.PyStr;

/** The result of decoding part of a stream: the text, and how many bytes it took. */
public record Decoded(PyStr text, int consumed) {
    /** The pair that the functions of {@code _codecs} return. */
    public PyTuple toTuple() {
        return PyTuple.of(text, (long) consumed);
    }
}
