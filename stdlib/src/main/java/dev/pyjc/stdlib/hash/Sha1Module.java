package dev.pyjc.stdlib.hash;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.NativeModule;

/** The SHA-1 hash function. */
@NativeModule("_sha1")
final class Sha1Module {
    @Constant
    static final long _GIL_MINSIZE = PyHash.UNLOCKED_SIZE;

    private Sha1Module() {}

    /** Return a new sha1 hash object; optionally initialized with data. */
    @Export(HashlibModule.CONSTRUCTOR)
    static Object sha1(Object data, boolean forSecurity, Object string) {
        return PyHash.start(HashAlgorithm.SHA1, data, string);
    }
}
