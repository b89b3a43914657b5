package dev.pyjc.stdlib.hash;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.error.Errors;
import java.util.Arrays;

/** HMAC of RFC 2104, over any fixed-length hash. */
final class HmacState implements HashState {
    private final HashState inner;
    private final HashState outer;

    private HmacState(HashState inner, HashState outer) {
        this.inner = inner;
        this.outer = outer;
    }

    static HmacState start(HashAlgorithm algorithm, byte[] key) {
        if (algorithm.digestSize == 0) {
            throw Errors.valueError(algorithm.pythonName() + " has no fixed length, and so cannot be used for HMAC");
        }
        byte[] shortKey = key;
        if (key.length > algorithm.blockSize) {
            HashState state = algorithm.start();
            state.update(key);
            shortKey = state.finish(0);
        }
        return new HmacState(keyed(algorithm, shortKey, 0x36), keyed(algorithm, shortKey, 0x5C));
    }

    static byte[] compute(HashAlgorithm algorithm, Buffer key, Buffer message) {
        HashState state = start(algorithm, key.toBytes());
        state.update(message.array, message.offset, message.length);
        return state.finish(0);
    }

    private static HashState keyed(HashAlgorithm algorithm, byte[] key, int mask) {
        byte[] pad = Arrays.copyOf(key, algorithm.blockSize);
        for (int i = 0; i < pad.length; i++) {
            pad[i] ^= (byte) mask;
        }
        HashState state = algorithm.start();
        state.update(pad);
        return state;
    }

    @Override
    public void update(byte[] data, int offset, int length) {
        inner.update(data, offset, length);
    }

    @Override
    public byte[] finish(int length) {
        HashState result = outer.copy();
        result.update(inner.finish(0));
        return result.finish(0);
    }

    @Override
    public HashState copy() {
        return new HmacState(inner.copy(), outer);
    }
}
