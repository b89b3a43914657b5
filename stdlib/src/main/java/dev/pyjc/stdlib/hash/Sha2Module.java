package dev.pyjc.stdlib.hash;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.NativeModule;

/** The SHA-2 hash functions. */
@NativeModule("_sha2")
final class Sha2Module {
    @Constant
    static final long _GIL_MINSIZE = PyHash.UNLOCKED_SIZE;

    private Sha2Module() {}

    /** Return a new sha224 hash object; optionally initialized with data. */
    @Export(HashlibModule.CONSTRUCTOR)
    static Object sha224(Object data, boolean forSecurity, Object string) {
        return PyHash.start(HashAlgorithm.SHA224, data, string);
    }

    /** Return a new sha256 hash object; optionally initialized with data. */
    @Export(HashlibModule.CONSTRUCTOR)
    static Object sha256(Object data, boolean forSecurity, Object string) {
        return PyHash.start(HashAlgorithm.SHA256, data, string);
    }

    /** Return a new sha384 hash object; optionally initialized with data. */
    @Export(HashlibModule.CONSTRUCTOR)
    static Object sha384(Object data, boolean forSecurity, Object string) {
        return PyHash.start(HashAlgorithm.SHA384, data, string);
    }

    /** Return a new sha512 hash object; optionally initialized with data. */
    @Export(HashlibModule.CONSTRUCTOR)
    static Object sha512(Object data, boolean forSecurity, Object string) {
        return PyHash.start(HashAlgorithm.SHA512, data, string);
    }
}
