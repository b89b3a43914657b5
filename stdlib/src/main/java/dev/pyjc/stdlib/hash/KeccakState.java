package dev.pyjc.stdlib.hash;

/** The sponge of FIPS 202, which gives SHA-3 and SHAKE. */
final class KeccakState implements HashState {
    private static final long[] ROUND_CONSTANTS = roundConstants();

    private final long[] lanes = new long[25];
    private final int rate;
    private final int digestSize;
    private int position;

    /** A digest size of zero selects SHAKE. */
    KeccakState(int rate, int digestSize) {
        this.rate = rate;
        this.digestSize = digestSize;
    }

    private static long[] roundConstants() {
        long[] constants = new long[24];
        int register = 1;
        for (int round = 0; round < constants.length; round++) {
            for (int bit = 0; bit < 7; bit++) {
                constants[round] |= (long) (register & 1) << ((1 << bit) - 1);
                register = (register << 1) ^ ((register >> 7) * 0x171);
            }
        }
        return constants;
    }

    private void absorb(int at, int value) {
        lanes[at >> 3] ^= (long) value << (at & 7) * 8;
    }

    @Override
    public void update(byte[] data, int offset, int length) {
        for (int i = 0; i < length; i++) {
            absorb(position++, data[offset + i] & 0xFF);
            if (position == rate) {
                permute();
                position = 0;
            }
        }
    }

    @Override
    public byte[] finish(int length) {
        absorb(position, digestSize == 0 ? 0x1F : 0x06);
        absorb(rate - 1, 0x80);
        byte[] output = new byte[digestSize == 0 ? length : digestSize];
        for (int i = 0; i < output.length; i++) {
            int at = i % rate;
            if (at == 0) {
                permute();
            }
            output[i] = (byte) (lanes[at >> 3] >>> (at & 7) * 8);
        }
        return output;
    }

    @Override
    public HashState copy() {
        KeccakState copy = new KeccakState(rate, digestSize);
        System.arraycopy(lanes, 0, copy.lanes, 0, lanes.length);
        copy.position = position;
        return copy;
    }

    private void permute() {
        long[] row = new long[5];
        for (long constant : ROUND_CONSTANTS) {
            // Theta
            for (int x = 0; x < 5; x++) {
                row[x] = lanes[x] ^ lanes[x + 5] ^ lanes[x + 10] ^ lanes[x + 15] ^ lanes[x + 20];
            }
            for (int x = 0; x < 5; x++) {
                long mix = row[(x + 4) % 5] ^ Long.rotateLeft(row[(x + 1) % 5], 1);
                for (int y = 0; y < 25; y += 5) {
                    lanes[x + y] ^= mix;
                }
            }
            // Rho and pi
            long carried = lanes[1];
            for (int step = 0, x = 1, y = 0; step < 24; step++) {
                int nextY = (2 * x + 3 * y) % 5;
                x = y;
                y = nextY;
                long displaced = lanes[x + 5 * y];
                lanes[x + 5 * y] = Long.rotateLeft(carried, (step + 1) * (step + 2) / 2);
                carried = displaced;
            }
            // Chi and iota
            for (int y = 0; y < 25; y += 5) {
                System.arraycopy(lanes, y, row, 0, 5);
                for (int x = 0; x < 5; x++) {
                    lanes[x + y] ^= ~row[(x + 1) % 5] & row[(x + 2) % 5];
                }
            }
            lanes[0] ^= constant;
        }
    }
}
