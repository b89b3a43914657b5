package dev.pyjc.stdlib.hash;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.NativeModule;

/** The SHA-3 and SHAKE hash functions. */
@NativeModule("_sha3")
final class Sha3Module {
    @Constant
    static final long _GIL_MINSIZE = PyHash.UNLOCKED_SIZE;

    private Sha3Module() {}

    /** Return a new sha3_224 hash object; optionally initialized with data. */
    @Export(HashlibModule.CONSTRUCTOR)
    static Object sha3_224(Object data, boolean forSecurity, Object string) {
        return PyHash.start(HashAlgorithm.SHA3_224, data, string);
    }

    /** Return a new sha3_256 hash object; optionally initialized with data. */
    @Export(HashlibModule.CONSTRUCTOR)
    static Object sha3_256(Object data, boolean forSecurity, Object string) {
        return PyHash.start(HashAlgorithm.SHA3_256, data, string);
    }

    /** Return a new sha3_384 hash object; optionally initialized with data. */
    @Export(HashlibModule.CONSTRUCTOR)
    static Object sha3_384(Object data, boolean forSecurity, Object string) {
        return PyHash.start(HashAlgorithm.SHA3_384, data, string);
    }

    /** Return a new sha3_512 hash object; optionally initialized with data. */
    @Export(HashlibModule.CONSTRUCTOR)
    static Object sha3_512(Object data, boolean forSecurity, Object string) {
        return PyHash.start(HashAlgorithm.SHA3_512, data, string);
    }

    /** Return a new shake_128 hash object; optionally initialized with data. */
    @Export(HashlibModule.CONSTRUCTOR)
    static Object shake_128(Object data, boolean forSecurity, Object string) {
        return PyHash.start(HashAlgorithm.SHAKE_128, data, string);
    }

    /** Return a new shake_256 hash object; optionally initialized with data. */
    @Export(HashlibModule.CONSTRUCTOR)
    static Object shake_256(Object data, boolean forSecurity, Object string) {
        return PyHash.start(HashAlgorithm.SHAKE_256, data, string);
    }
}
