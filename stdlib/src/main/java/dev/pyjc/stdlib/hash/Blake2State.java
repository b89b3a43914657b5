package dev.pyjc.stdlib.hash;

import java.util.Arrays;

/** BLAKE2b and BLAKE2s of RFC 7693. The words of BLAKE2s are held in the low halves of longs. */
final class Blake2State implements HashState {
    private static final long[] INITIAL = {
        0x6a09e667f3bcc908L, 0xbb67ae8584caa73bL, 0x3c6ef372fe94f82bL, 0xa54ff53a5f1d36f1L,
        0x510e527fade682d1L, 0x9b05688c2b3e6c1fL, 0x1f83d9abfb41bd6bL, 0x5be0cd19137e2179L
    };
    /** The order in which each round takes the message words, a hexadecimal digit each. */
    private static final long[] SCHEDULE = {
        0x0123456789abcdefL, 0xea489fd61c02b753L, 0xb8c052fdae367194L, 0x7931dcbe265a40f8L, 0x905724afe1bc683dL,
        0x2c6a0b834d75fe19L, 0xc51fed4a0763928bL, 0xdb7ec13950f4862aL, 0x6fe9b308c2d714a5L, 0xa2847615fb9e3cd0L
    };

    /** Whether this is the last node of its level in tree hashing. */
    boolean lastNode;

    private final boolean large;
    private final int digestSize;
    private final long[] chain = new long[8];
    private final long[] work = new long[16];
    private final long[] message = new long[16];
    private final byte[] block;
    private int filled;
    private long count;

    /** Starts from a parameter block, whose first byte is the digest size. */
    Blake2State(boolean large, byte[] parameters) {
        this.large = large;
        this.digestSize = parameters[0];
        this.block = new byte[large ? 128 : 64];
        byte[] padded = Arrays.copyOf(parameters, 64);
        for (int i = 0; i < 8; i++) {
            chain[i] = initial(i) ^ word(padded, i);
        }
    }

    private long initial(int index) {
        return large ? INITIAL[index] : INITIAL[index] >>> 32;
    }

    private long word(byte[] bytes, int index) {
        int size = large ? 8 : 4;
        long value = 0;
        for (int i = size - 1; i >= 0; i--) {
            value = value << 8 | (bytes[index * size + i] & 0xFF);
        }
        return value;
    }

    @Override
    public void update(byte[] data, int offset, int length) {
        for (int done = 0; done < length; ) {
            if (filled == block.length) {
                compress(false);
            }
            int part = Math.min(length - done, block.length - filled);
            System.arraycopy(data, offset + done, block, filled, part);
            filled += part;
            done += part;
        }
    }

    @Override
    public byte[] finish(int length) {
        Arrays.fill(block, filled, block.length, (byte) 0);
        compress(true);
        int size = large ? 8 : 4;
        byte[] output = new byte[digestSize];
        for (int i = 0; i < digestSize; i++) {
            output[i] = (byte) (chain[i / size] >>> i % size * 8);
        }
        return output;
    }

    @Override
    public HashState copy() {
        Blake2State copy = new Blake2State(large, new byte[] {(byte) digestSize});
        System.arraycopy(chain, 0, copy.chain, 0, chain.length);
        System.arraycopy(block, 0, copy.block, 0, filled);
        copy.filled = filled;
        copy.count = count;
        copy.lastNode = lastNode;
        return copy;
    }

    private void compress(boolean last) {
        count += filled;
        filled = 0;
        for (int i = 0; i < 16; i++) {
            message[i] = word(block, i);
            work[i] = i < 8 ? chain[i] : initial(i - 8);
        }
        work[12] ^= count;
        work[13] ^= large ? 0 : count >>> 32;
        work[14] ^= last ? -1 : 0;
        work[15] ^= last && lastNode ? -1 : 0;
        for (int round = 0; round < (large ? 12 : 10); round++) {
            long order = SCHEDULE[round % 10];
            for (int step = 0; step < 8; step++, order <<= 8) {
                int column = step & 3;
                int slant = step >> 2;
                int second = 4 + ((column + slant) & 3);
                int third = 8 + ((column + 2 * slant) & 3);
                int fourth = 12 + ((column + 3 * slant) & 3);
                mix(column, second, third, fourth, (int) (order >>> 60), large ? 32 : 16, large ? 24 : 12);
                mix(column, second, third, fourth, (int) (order >>> 56 & 15), large ? 16 : 8, large ? 63 : 7);
            }
        }
        for (int i = 0; i < 8; i++) {
            chain[i] ^= work[i] ^ work[i + 8];
        }
    }

    /** Half of the function G. */
    private void mix(int first, int second, int third, int fourth, int input, int firstShift, int secondShift) {
        work[first] += work[second] + message[input];
        work[fourth] = rotate(work[fourth] ^ work[first], firstShift);
        work[third] += work[fourth];
        work[second] = rotate(work[second] ^ work[third], secondShift);
    }

    private long rotate(long value, int distance) {
        return large ? Long.rotateRight(value, distance) : Integer.rotateRight((int) value, distance);
    }
}
