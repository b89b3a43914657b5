package dev.pyjc.stdlib.hash;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Convert;
import java.math.BigInteger;
import java.util.Arrays;

/** The BLAKE2 hash functions, with keys, salts and tree parameters. */
@NativeModule("_blake2")
final class Blake2Module {
    private static final String OPTIONS = ", key=b'', salt=b'', person=b'', fanout=1, depth=1, leaf_size=0,"
            + " node_offset=0, node_depth=0, inner_size=0, last_node=False, usedforsecurity=True, string=?";

    private Blake2Module() {}

    @Init
    static void init(PyModule module) {
        module.add("blake2b", Large.TYPE);
        module.add("blake2s", Small.TYPE);
        module.add("_GIL_MINSIZE", PyHash.UNLOCKED_SIZE);
        addLimits(module.dict(), "BLAKE2B_", 64);
        addLimits(module.dict(), "BLAKE2S_", 32);
    }

    private static void addLimits(PyDict members, String prefix, long maxSize) {
        members.putString(prefix + "SALT_SIZE", maxSize / 4);
        members.putString(prefix + "PERSON_SIZE", maxSize / 4);
        members.putString(prefix + "MAX_KEY_SIZE", maxSize);
        members.putString(prefix + "MAX_DIGEST_SIZE", maxSize);
    }

    /** The parameter block, filled and checked piece by piece. */
    private static final class Settings {
        private final int maxSize;
        private final byte[] block;

        Settings(int maxSize, int digestSize) {
            this.maxSize = maxSize;
            this.block = new byte[maxSize];
            block[0] = ranged("digest_size", digestSize, 1, maxSize, " bytes");
        }

        private static byte ranged(String name, int value, int min, int max, String unit) {
            if (value < min || value > max) {
                throw Errors.valueError(name + " must be between " + min + " and " + max + unit);
            }
            return (byte) value;
        }

        private void putNumber(String name, Object number, int at, int size) {
            BigInteger value = Convert.toBigInteger(number);
            if (value.signum() < 0) {
                throw Errors.valueError("Cannot convert negative int");
            }
            if (value.bitLength() > size * 8) {
                throw Errors.overflowError(name + " is too large");
            }
            for (int i = 0; i < size; i++) {
                block[at + i] = (byte) (value.longValue() >>> i * 8);
            }
        }

        private static byte[] limited(String name, Buffer value, int max) {
            if (value.length > max) {
                throw Errors.valueError("maximum " + name + " length is " + max + " bytes");
            }
            return value.toBytes();
        }

        Settings tree(int fanout, int depth, Object leafSize, Object nodeOffset, int nodeDepth, int innerSize) {
            int offsetSize = maxSize == 64 ? 8 : 6;
            block[2] = ranged("fanout", fanout, 0, 255, "");
            block[3] = ranged("depth", depth, 1, 255, "");
            putNumber("leaf_size", leafSize, 4, 4);
            putNumber("node_offset", nodeOffset, 8, offsetSize);
            block[8 + offsetSize] = ranged("node_depth", nodeDepth, 0, 255, "");
            block[9 + offsetSize] = ranged("inner_size", innerSize, 0, maxSize, "");
            return this;
        }

        HashState start(Buffer key, Buffer salt, Buffer person, boolean lastNode) {
            System.arraycopy(limited("salt", salt, maxSize / 4), 0, block, maxSize / 2, salt.length);
            System.arraycopy(limited("person", person, maxSize / 4), 0, block, maxSize / 4 * 3, person.length);
            byte[] secret = limited("key", key, maxSize);
            block[1] = (byte) secret.length;
            Blake2State state = new Blake2State(maxSize == 64, block);
            state.lastNode = lastNode;
            if (secret.length > 0) {
                state.update(Arrays.copyOf(secret, 2 * maxSize));
            }
            return state;
        }
    }

    /** Return a new BLAKE2b hash object. */
    @Members({PyHash.Shared.class})
    static final class Large extends PyHash {
        static final PyType TYPE = PyType.builtin("_blake2.blake2b", Large.class);

        private Large(int digestSize, HashState state) {
            super(TYPE, "blake2b", digestSize, 128, state);
        }

        @Init
        static void init(PyDict members) {
            addLimits(members, "", 64);
        }

        @Constructor("data=?, *, digest_size=64" + OPTIONS)
        static Object create(
                PyType cls,
                Object data,
                int digestSize,
                Buffer key,
                Buffer salt,
                Buffer person,
                int fanout,
                int depth,
                Object leafSize,
                Object nodeOffset,
                int nodeDepth,
                int innerSize,
                boolean lastNode,
                boolean forSecurity,
                Object string) {
            Settings settings =
                    new Settings(64, digestSize).tree(fanout, depth, leafSize, nodeOffset, nodeDepth, innerSize);
            return new Large(digestSize, settings.start(key, salt, person, lastNode)).withInitial(data, string);
        }

        @Override
        PyHash resume(HashState from) {
            return new Large(digestSize, from);
        }
    }

    /** Return a new BLAKE2s hash object. */
    @Members({PyHash.Shared.class})
    static final class Small extends PyHash {
        static final PyType TYPE = PyType.builtin("_blake2.blake2s", Small.class);

        private Small(int digestSize, HashState state) {
            super(TYPE, "blake2s", digestSize, 64, state);
        }

        @Init
        static void init(PyDict members) {
            addLimits(members, "", 32);
        }

        @Constructor("data=?, *, digest_size=32" + OPTIONS)
        static Object create(
                PyType cls,
                Object data,
                int digestSize,
                Buffer key,
                Buffer salt,
                Buffer person,
                int fanout,
                int depth,
                Object leafSize,
                Object nodeOffset,
                int nodeDepth,
                int innerSize,
                boolean lastNode,
                boolean forSecurity,
                Object string) {
            Settings settings =
                    new Settings(32, digestSize).tree(fanout, depth, leafSize, nodeOffset, nodeDepth, innerSize);
            return new Small(digestSize, settings.start(key, salt, person, lastNode)).withInitial(data, string);
        }

        @Override
        PyHash resume(HashState from) {
            return new Small(digestSize, from);
        }
    }
}
