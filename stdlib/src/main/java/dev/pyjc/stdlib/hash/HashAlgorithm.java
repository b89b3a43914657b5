package dev.pyjc.stdlib.hash;

import java.util.Locale;

/** The hash functions that can be asked for by name. */
enum HashAlgorithm {
    MD5("MD5", 16, 64),
    SHA1("SHA-1", 20, 64),
    SHA224("SHA-224", 28, 64),
    SHA256("SHA-256", 32, 64),
    SHA384("SHA-384", 48, 128),
    SHA512("SHA-512", 64, 128),
    SHA512_224("SHA-512/224", 28, 128),
    SHA512_256("SHA-512/256", 32, 128),
    SHA3_224(null, 28, 144),
    SHA3_256(null, 32, 136),
    SHA3_384(null, 48, 104),
    SHA3_512(null, 64, 72),
    SHAKE_128(null, 0, 168),
    SHAKE_256(null, 0, 136),
    BLAKE2B(null, 64, 128),
    BLAKE2S(null, 32, 64);

    /** Zero for a function with output of any length. */
    final int digestSize;

    final int blockSize;
    private final String jdkName;

    HashAlgorithm(String jdkName, int digestSize, int blockSize) {
        this.jdkName = jdkName;
        this.digestSize = digestSize;
        this.blockSize = blockSize;
    }

    /** Finds an algorithm by its Python name or one of OpenSSL's spellings, or returns null. */
    static HashAlgorithm find(String name) {
        String wanted = name.toUpperCase(Locale.ROOT)
                .replace("SHA2-", "SHA")
                .replace("SHA-", "SHA")
                .replace('-', '_')
                .replace('/', '_')
                .replace("SHAKE1", "SHAKE_1")
                .replace("SHAKE2", "SHAKE_2")
                .replace("2B512", "2B")
                .replace("2S256", "2S");
        for (HashAlgorithm algorithm : values()) {
            if (algorithm.name().equals(wanted)) {
                return algorithm;
            }
        }
        return null;
    }

    String pythonName() {
        return name().toLowerCase(Locale.ROOT);
    }

    HashState start() {
        if (jdkName != null) {
            return new JdkHash(jdkName, null);
        }
        if (this == BLAKE2B || this == BLAKE2S) {
            return new Blake2State(this == BLAKE2B, new byte[] {(byte) digestSize, 0, 1, 1});
        }
        return new KeccakState(blockSize, digestSize);
    }
}
