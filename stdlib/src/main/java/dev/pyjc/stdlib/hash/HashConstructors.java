package dev.pyjc.stdlib.hash;

import dev.pyjc.runtime.bind.Export;

/** The constructors of {@code _hashlib}, under the names by which hashlib looks for them. */
final class HashConstructors {
    private HashConstructors() {}

    /** Return a new md5 hash object; optionally initialized with data. */
    @Export(HashlibModule.CONSTRUCTOR)
    static Object openssl_md5(Object data, boolean forSecurity, Object string) {
        return PyHash.start(HashAlgorithm.MD5, data, string);
    }

    /** Return a new sha1 hash object; optionally initialized with data. */
    @Export(HashlibModule.CONSTRUCTOR)
    static Object openssl_sha1(Object data, boolean forSecurity, Object string) {
        return PyHash.start(HashAlgorithm.SHA1, data, string);
    }

    /** Return a new sha224 hash object; optionally initialized with data. */
    @Export(HashlibModule.CONSTRUCTOR)
    static Object openssl_sha224(Object data, boolean forSecurity, Object string) {
        return PyHash.start(HashAlgorithm.SHA224, data, string);
    }

    /** Return a new sha256 hash object; optionally initialized with data. */
    @Export(HashlibModule.CONSTRUCTOR)
    static Object openssl_sha256(Object data, boolean forSecurity, Object string) {
        return PyHash.start(HashAlgorithm.SHA256, data, string);
    }

    /** Return a new sha384 hash object; optionally initialized with data. */
    @Export(HashlibModule.CONSTRUCTOR)
    static Object openssl_sha384(Object data, boolean forSecurity, Object string) {
        return PyHash.start(HashAlgorithm.SHA384, data, string);
    }

    /** Return a new sha512 hash object; optionally initialized with data. */
    @Export(HashlibModule.CONSTRUCTOR)
    static Object openssl_sha512(Object data, boolean forSecurity, Object string) {
        return PyHash.start(HashAlgorithm.SHA512, data, string);
    }

    /** Return a new sha3_224 hash object; optionally initialized with data. */
    @Export(HashlibModule.CONSTRUCTOR)
    static Object openssl_sha3_224(Object data, boolean forSecurity, Object string) {
        return PyHash.start(HashAlgorithm.SHA3_224, data, string);
    }

    /** Return a new sha3_256 hash object; optionally initialized with data. */
    @Export(HashlibModule.CONSTRUCTOR)
    static Object openssl_sha3_256(Object data, boolean forSecurity, Object string) {
        return PyHash.start(HashAlgorithm.SHA3_256, data, string);
    }

    /** Return a new sha3_384 hash object; optionally initialized with data. */
    @Export(HashlibModule.CONSTRUCTOR)
    static Object openssl_sha3_384(Object data, boolean forSecurity, Object string) {
        return PyHash.start(HashAlgorithm.SHA3_384, data, string);
    }

    /** Return a new sha3_512 hash object; optionally initialized with data. */
    @Export(HashlibModule.CONSTRUCTOR)
    static Object openssl_sha3_512(Object data, boolean forSecurity, Object string) {
        return PyHash.start(HashAlgorithm.SHA3_512, data, string);
    }

    /** Return a new shake_128 hash object; optionally initialized with data. */
    @Export(HashlibModule.CONSTRUCTOR)
    static Object openssl_shake_128(Object data, boolean forSecurity, Object string) {
        return PyHash.start(HashAlgorithm.SHAKE_128, data, string);
    }

    /** Return a new shake_256 hash object; optionally initialized with data. */
    @Export(HashlibModule.CONSTRUCTOR)
    static Object openssl_shake_256(Object data, boolean forSecurity, Object string) {
        return PyHash.start(HashAlgorithm.SHAKE_256, data, string);
    }
}
