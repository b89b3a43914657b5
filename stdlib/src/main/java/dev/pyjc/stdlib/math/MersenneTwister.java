package dev.pyjc.stdlib.math;

/** The MT19937 generator of Matsumoto and Nishimura. It is not safe for use by several threads. */
final class MersenneTwister {
    static final int SIZE = 624;

    private static final int OFFSET = 397;
    private static final int TWIST = 0x9908b0df;

    final int[] state = new int[SIZE];

    /** The next word of the state to hand out. */
    int position;

    /** Seeds from a key of any length. */
    void seed(int[] key) {
        state[0] = 19_650_218;
        for (int i = 1; i < SIZE; i++) {
            state[i] = 1_812_433_253 * spread(i - 1) + i;
        }
        int at = 1;
        for (int round = 0; round < Math.max(SIZE, key.length); round++) {
            int word = round % key.length;
            state[at] = (state[at] ^ (spread(at - 1) * 1_664_525)) + key[word] + word;
            at = following(at);
        }
        for (int round = 1; round < SIZE; round++) {
            state[at] = (state[at] ^ (spread(at - 1) * 1_566_083_941)) - at;
            at = following(at);
        }
        state[0] = Integer.MIN_VALUE;
        position = SIZE;
    }

    private int spread(int index) {
        return state[index] ^ (state[index] >>> 30);
    }

    private int following(int index) {
        if (index + 1 < SIZE) {
            return index + 1;
        }
        state[0] = state[SIZE - 1];
        return 1;
    }

    int nextWord() {
        if (position >= SIZE) {
            regenerate();
        }
        int word = state[position++];
        word ^= word >>> 11;
        word ^= (word << 7) & 0x9d2c5680;
        word ^= (word << 15) & 0xefc60000;
        return word ^ (word >>> 18);
    }

    /** A float in [0, 1) with 53 random bits. */
    double nextDouble() {
        long high = nextWord() >>> 5;
        return (double) ((high << 26) + (nextWord() >>> 6)) * 0x1p-53;
    }

    /** The leading {@code count} bits, from 1 to 32, of the next word. */
    long nextBits(int count) {
        return Integer.toUnsignedLong(nextWord()) >>> (Integer.SIZE - count);
    }

    private void regenerate() {
        for (int i = 0; i < SIZE; i++) {
            int joined = (state[i] & Integer.MIN_VALUE) | (state[i + 1 < SIZE ? i + 1 : 0] & Integer.MAX_VALUE);
            int partner = state[i + OFFSET < SIZE ? i + OFFSET : i + OFFSET - SIZE];
            state[i] = partner ^ (joined >>> 1) ^ (-(joined & 1) & TWIST);
        }
        position = 0;
    }
}
