package dev.pyjc.stdlib.compression;

import dev.pyjc.runtime.bytes.Buffer;

/** A decoder that is given its input in pieces, and keeps what it has not used yet. */
public interface PushDecoder {
    /** Adds input, and returns as much output as it and the limit allow. */
    byte[] decode(Buffer input, long limit);

    /** Tells whether the stream has ended and all output has been returned. */
    boolean isFinished();

    /** Tells whether more output can only come from more input. */
    boolean needsInput();

    /** Returns the input that followed the end of the stream. */
    byte[] unusedInput();
}
