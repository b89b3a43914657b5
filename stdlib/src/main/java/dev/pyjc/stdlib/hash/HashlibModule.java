package dev.pyjc.stdlib.hash;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyFrozenSet;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyMappingProxy;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** Hash functions by name, HMAC and key derivation for the hashlib module. */
@NativeModule("_hashlib")
@Members({HashConstructors.class})
final class HashlibModule {
    static final String CONSTRUCTOR = "data=?, *, usedforsecurity=True, string=?";

    @Constant
    static final long _GIL_MINSIZE = PyHash.UNLOCKED_SIZE;

    private static final PyType UNSUPPORTED = Exc.define("_hashlib.UnsupportedDigestmodError", Exc.ValueError);
    private static final long DEFAULT_SCRYPT_MEMORY = 32 << 20;

    /** The name of the algorithm of each constructor function. */
    private final PyDict constructors = new PyDict();

    @Init
    void init(PyModule module) {
        PyList names = new PyList();
        for (HashAlgorithm algorithm : HashAlgorithm.values()) {
            PyStr name = PyStr.of(algorithm.pythonName());
            names.append(name);
            Object constructor = module.dict().getString("openssl_" + name);
            if (constructor != null) {
                constructors.put(constructor, name);
            }
        }
        module.add("openssl_md_meth_names", Calls.call(PyFrozenSet.TYPE, names));
        module.add("_constructors", new PyMappingProxy(constructors));
        module.add("HASH", PyHash.TYPE);
        module.add("HASHXOF", PyHash.Extendable.TYPE);
        module.add("HMAC", PyHmac.TYPE);
        module.add("UnsupportedDigestmodError", UNSUPPORTED);
    }

    private static HashAlgorithm named(String name) {
        HashAlgorithm algorithm = HashAlgorithm.find(name);
        if (algorithm == null) {
            throw Errors.of(UNSUPPORTED, "unsupported hash type " + name);
        }
        return algorithm;
    }

    private HashAlgorithm algorithm(Object digest) {
        if ((digest instanceof PyStr ? digest : constructors.get(digest)) instanceof PyStr name) {
            return named(name.toString());
        }
        throw Errors.of(UNSUPPORTED, "Unsupported digestmod " + Convert.repr(digest));
    }

    /** Return a new hash object using the named algorithm. */
    @Export(value = "name, " + CONSTRUCTOR, name = "new")
    static Object create(String name, Object data, boolean forSecurity, Object string) {
        return PyHash.start(named(name), data, string);
    }

    /** Return a new hmac object. */
    @Export("key, msg=b'', digestmod=?")
    Object hmac_new(Buffer key, Object message, Object digest) {
        if (digest == null) {
            throw Errors.typeError("Missing required parameter 'digestmod'.");
        }
        return PyHmac.start(algorithm(digest), key, message);
    }

    /** Single-shot HMAC. */
    @Export("key, msg, digest")
    byte[] hmac_digest(Buffer key, Buffer message, Object digest) {
        return HmacState.compute(algorithm(digest), key, message);
    }

    /** Return 'a == b', in a time that does not depend on where they differ. */
    @Export("a, b, /")
    static boolean compare_digest(Object left, Object right) {
        return DigestComparison.equal(left, right);
    }

    /** Return 0, as no algorithm is withheld for FIPS compliance. */
    @Export
    static int get_fips_mode() {
        return 0;
    }

    /** Password based key derivation function 2 (PKCS #5 v2.0) with HMAC as pseudorandom function. */
    @Export("hash_name, password, salt, iterations, dklen=None")
    static byte[] pbkdf2_hmac(String name, Buffer password, Buffer salt, long iterations, Object dklen) {
        HashAlgorithm algorithm = named(name);
        int rounds = positive("iteration value", iterations);
        int length = positive("key length", dklen == Py.NONE ? algorithm.digestSize : Convert.toLong(dklen));
        return KeyDerivation.pbkdf2(algorithm, password.toBytes(), salt.toBytes(), rounds, length);
    }

    private static int positive(String name, long value) {
        if (value < 1) {
            throw Errors.valueError(name + " must be greater than 0.");
        }
        if (value > Integer.MAX_VALUE) {
            throw Errors.overflowError(name + " is too great.");
        }
        return (int) value;
    }

    /** The scrypt password-based key derivation function. */
    @Export("password, *, salt, n, r, p, maxmem=0, dklen=64")
    static byte[] scrypt(
            Buffer password, Buffer salt, long cost, long blockFactor, long lanes, long maxmem, long dklen) {
        if (cost < 2 || Long.bitCount(cost) != 1) {
            throw Errors.valueError("n must be a power of 2.");
        }
        if (maxmem < 0 || maxmem > Integer.MAX_VALUE) {
            throw Errors.valueError("maxmem must be positive and smaller than " + Integer.MAX_VALUE);
        }
        if (dklen <= 0 || dklen > Integer.MAX_VALUE) {
            throw Errors.valueError("dklen must be greater than 0 and smaller than " + Integer.MAX_VALUE);
        }
        double memory = 128.0 * blockFactor * (2.0 + cost + lanes);
        if (blockFactor < 1 || lanes < 1 || memory > (maxmem == 0 ? DEFAULT_SCRYPT_MEMORY : maxmem)) {
            throw Errors.valueError("Invalid parameter combination for n, r, p, maxmem.");
        }
        return KeyDerivation.scrypt(
                password.toBytes(), salt.toBytes(), (int) cost, (int) blockFactor, (int) lanes, (int) dklen);
    }
}
