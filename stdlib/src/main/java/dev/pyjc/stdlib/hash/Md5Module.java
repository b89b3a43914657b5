package dev.pyjc.stdlib.hash;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.NativeModule;

/** The MD5 hash function. */
@NativeModule("_md5")
final class Md5Module {
    @Constant
    static final long _GIL_MINSIZE = PyHash.UNLOCKED_SIZE;

    private Md5Module() {}

    /** Return a new md5 hash object; optionally initialized with data. */
    @Export(HashlibModule.CONSTRUCTOR)
    static Object md5(Object data, boolean forSecurity, Object string) {
        return PyHash.start(HashAlgorithm.MD5, data, string);
    }
}
