package dev.pyjc.stdlib.hash;

/** A hash computation in progress. */
interface HashState {
    void update(byte[] data, int offset, int length);

    /** Returns the digest, after which the state is of no further use. Only SHAKE heeds the length. */
    byte[] finish(int length);

    HashState copy();

    default void update(byte[] data) {
        update(data, 0, data.length);
    }
}
