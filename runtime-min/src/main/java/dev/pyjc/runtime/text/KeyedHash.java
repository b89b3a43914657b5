package dev.pyjc.runtime.text;

import java.security.SecureRandom;

/**
 * SipHash-1-3 under a secret key, which an attacker cannot flood with colliding strings. It replaces the quicker fixed
 * hash of text and bytes when the environment sets {@code PYTHONHASHSEED}.
 */
public final class KeyedHash {
    private static final long MAX_SEED = 0xFFFF_FFFFL;

    /** The two halves of the key, or null for the fixed hash. It holds for the whole JVM, since strings are shared. */
    private static final long[] KEY = keyFor(System.getenv("PYTHONHASHSEED"));

    public static final boolean ENABLED = KEY != null;

    private long first = KEY[0] ^ 0x736f6d6570736575L;
    private long second = KEY[1] ^ 0x646f72616e646f6dL;
    private long third = KEY[0] ^ 0x6c7967656e657261L;
    private long fourth = KEY[1] ^ 0x7465646279746573L;
    private long word;
    private int count;

    private KeyedHash() {}

    private static long[] keyFor(String seed) {
        if (seed == null || seed.isEmpty()) {
            return null;
        }
        if (seed.equals("random")) {
            SecureRandom source = new SecureRandom();
            return new long[] {source.nextLong(), source.nextLong()};
        }
        return isSeed(seed) ? new long[] {Long.parseLong(seed), 0} : null;
    }

    private static boolean isSeed(String text) {
        return text.matches("[0-9]{1,10}") && Long.parseLong(text) <= MAX_SEED;
    }

    /** Whether the variable is set to something that is neither "random" nor a seed. */
    public static boolean isMisconfigured() {
        String seed = System.getenv("PYTHONHASHSEED");
        return !ENABLED && seed != null && !seed.isEmpty();
    }

    static int of(PyStr text) {
        KeyedHash hash = new KeyedHash();
        int bits = text.isAscii() ? Byte.SIZE : text.isNarrow() ? Character.SIZE : Integer.SIZE;
        for (int i = 0; i < text.length(); i++) {
            hash.add(text.codePointAt(i), bits);
        }
        return hash.finish();
    }

    public static int of(byte[] bytes) {
        KeyedHash hash = new KeyedHash();
        for (byte value : bytes) {
            hash.add(value, Byte.SIZE);
        }
        return hash.finish();
    }

    /** Puts a predictable hash, such as that of a date, under the key if there is one. */
    public static long protect(long plain) {
        if (!ENABLED) {
            return plain;
        }
        KeyedHash hash = new KeyedHash();
        hash.add(plain, Long.SIZE);
        return hash.finish();
    }

    private void add(long value, int bits) {
        for (int shift = 0; shift < bits; shift += Byte.SIZE) {
            word |= (value >> shift & 0xFF) << (count % Long.BYTES * Byte.SIZE);
            if (++count % Long.BYTES == 0) {
                absorb();
            }
        }
    }

    private void absorb() {
        fourth ^= word;
        round();
        first ^= word;
        word = 0;
    }

    /** Never 0, which stands for a hash that is not yet known, nor -1. */
    private int finish() {
        word |= (long) count << 56;
        absorb();
        third ^= 0xFF;
        round();
        round();
        round();
        int result = (int) (first ^ second ^ third ^ fourth);
        return result == 0 || result == -1 ? -2 : result;
    }

    private void round() {
        first += second;
        third += fourth;
        second = Long.rotateLeft(second, 13) ^ first;
        fourth = Long.rotateLeft(fourth, 16) ^ third;
        first = Long.rotateLeft(first, 32) + fourth;
        third += second;
        second = Long.rotateLeft(second, 17) ^ third;
        fourth = Long.rotateLeft(fourth, 21) ^ first;
        third = Long.rotateLeft(third, 32);
    }
}
