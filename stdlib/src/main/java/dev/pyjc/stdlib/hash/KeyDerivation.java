package dev.pyjc.stdlib.hash;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;

/** PBKDF2 of RFC 8018 and scrypt of RFC 7914. */
final class KeyDerivation {
    /** The rows that each quarter round of Salsa20 works on: four columns, then four rows. */
    private static final int[] QUARTERS = {
        0, 4, 8, 12, 5, 9, 13, 1, 10, 14, 2, 6, 15, 3, 7, 11, 0, 1, 2, 3, 5, 6, 7, 4, 10, 11, 8, 9, 15, 12, 13, 14
    };

    private KeyDerivation() {}

    static byte[] pbkdf2(HashAlgorithm algorithm, byte[] password, byte[] salt, long iterations, int length) {
        HashState keyed = HmacState.start(algorithm, password);
        byte[] key = new byte[length];
        for (int at = 0, block = 1; at < length; at += algorithm.digestSize, block++) {
            byte[] link =
                    ByteBuffer.allocate(salt.length + 4).put(salt).putInt(block).array();
            for (long round = 0; round < iterations; round++) {
                HashState state = keyed.copy();
                state.update(link);
                link = state.finish(0);
                for (int i = Math.min(link.length, length - at) - 1; i >= 0; i--) {
                    key[at + i] ^= link[i];
                }
            }
        }
        return key;
    }

    static byte[] scrypt(byte[] password, byte[] salt, int cost, int blockFactor, int parallelism, int length) {
        int words = 32 * blockFactor;
        byte[] blocks = pbkdf2(HashAlgorithm.SHA256, password, salt, 1, 4 * words * parallelism);
        IntBuffer view = ByteBuffer.wrap(blocks).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
        int[] table = new int[words * cost];
        int[] block = new int[words];
        int[] scratch = new int[words];
        for (int lane = 0; lane < parallelism; lane++) {
            view.get(lane * words, block);
            for (int i = 0; i < cost; i++) {
                System.arraycopy(block, 0, table, i * words, words);
                mixBlock(block, scratch);
            }
            for (int i = 0; i < cost; i++) {
                int row = (block[words - 16] & (cost - 1)) * words;
                for (int j = 0; j < words; j++) {
                    block[j] ^= table[row + j];
                }
                mixBlock(block, scratch);
            }
            view.put(lane * words, block);
        }
        return pbkdf2(HashAlgorithm.SHA256, password, blocks, 1, length);
    }

    private static void mixBlock(int[] block, int[] scratch) {
        int[] state = Arrays.copyOfRange(block, block.length - 16, block.length);
        int[] mixed = new int[16];
        for (int part = 0; part < block.length / 16; part++) {
            for (int i = 0; i < 16; i++) {
                state[i] ^= block[part * 16 + i];
                mixed[i] = state[i];
            }
            salsaRounds(mixed);
            for (int i = 0; i < 16; i++) {
                state[i] += mixed[i];
            }
            System.arraycopy(state, 0, scratch, part / 2 * 16 + part % 2 * block.length / 2, 16);
        }
        System.arraycopy(scratch, 0, block, 0, block.length);
    }

    private static void salsaRounds(int[] words) {
        for (int step = 0; step < 4 * QUARTERS.length; step += 4) {
            int at = step % QUARTERS.length;
            int first = QUARTERS[at];
            int second = QUARTERS[at + 1];
            int third = QUARTERS[at + 2];
            int fourth = QUARTERS[at + 3];
            words[second] ^= Integer.rotateLeft(words[first] + words[fourth], 7);
            words[third] ^= Integer.rotateLeft(words[second] + words[first], 9);
            words[fourth] ^= Integer.rotateLeft(words[third] + words[second], 13);
            words[first] ^= Integer.rotateLeft(words[fourth] + words[third], 18);
        }
    }
}
