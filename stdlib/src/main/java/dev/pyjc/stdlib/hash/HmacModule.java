package dev.pyjc.stdlib.hash;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** HMAC over the hash functions that are always available. */
@NativeModule("_hmac")
final class HmacModule {
    @Constant
    static final long _GIL_MINSIZE = PyHash.UNLOCKED_SIZE;

    private static final PyType UNKNOWN_HASH = Exc.define("_hmac.UnknownHashError", Exc.ValueError);

    private HmacModule() {}

    @Init
    static void init(PyModule module) {
        module.add("HMAC", PyHmac.TYPE);
        module.add("UnknownHashError", UNKNOWN_HASH);
    }

    private static HashAlgorithm algorithm(Object digest) {
        HashAlgorithm algorithm = digest instanceof PyStr name ? HashAlgorithm.find(name.toString()) : null;
        if (algorithm == null || algorithm.digestSize == 0) {
            throw Errors.of(UNKNOWN_HASH, "unsupported hash type: " + Convert.repr(digest));
        }
        return algorithm;
    }

    /** Return a new HMAC object. */
    @Export(value = "key, msg=None, digestmod=?", name = "new")
    static Object create(Buffer key, Object message, Object digest) {
        if (digest == null) {
            throw Errors.typeError("new() missing 1 required argument 'digestmod'");
        }
        return PyHmac.start(algorithm(digest), key, message);
    }

    @Export("key, msg, digest")
    static byte[] compute_digest(Buffer key, Buffer message, Object digest) {
        return HmacState.compute(algorithm(digest), key, message);
    }

    @Export
    static byte[] compute_md5(Buffer key, Buffer msg) {
        return HmacState.compute(HashAlgorithm.MD5, key, msg);
    }

    @Export
    static byte[] compute_sha1(Buffer key, Buffer msg) {
        return HmacState.compute(HashAlgorithm.SHA1, key, msg);
    }

    @Export
    static byte[] compute_sha224(Buffer key, Buffer msg) {
        return HmacState.compute(HashAlgorithm.SHA224, key, msg);
    }

    @Export
    static byte[] compute_sha256(Buffer key, Buffer msg) {
        return HmacState.compute(HashAlgorithm.SHA256, key, msg);
    }

    @Export
    static byte[] compute_sha384(Buffer key, Buffer msg) {
        return HmacState.compute(HashAlgorithm.SHA384, key, msg);
    }

    @Export
    static byte[] compute_sha512(Buffer key, Buffer msg) {
        return HmacState.compute(HashAlgorithm.SHA512, key, msg);
    }

    @Export
    static byte[] compute_sha3_224(Buffer key, Buffer msg) {
        return HmacState.compute(HashAlgorithm.SHA3_224, key, msg);
    }

    @Export
    static byte[] compute_sha3_256(Buffer key, Buffer msg) {
        return HmacState.compute(HashAlgorithm.SHA3_256, key, msg);
    }

    @Export
    static byte[] compute_sha3_384(Buffer key, Buffer msg) {
        return HmacState.compute(HashAlgorithm.SHA3_384, key, msg);
    }

    @Export
    static byte[] compute_sha3_512(Buffer key, Buffer msg) {
        return HmacState.compute(HashAlgorithm.SHA3_512, key, msg);
    }

    @Export
    static byte[] compute_blake2s_32(Buffer key, Buffer msg) {
        return HmacState.compute(HashAlgorithm.BLAKE2S, key, msg);
    }

    @Export
    static byte[] compute_blake2b_32(Buffer key, Buffer msg) {
        return HmacState.compute(HashAlgorithm.BLAKE2B, key, msg);
    }
}
