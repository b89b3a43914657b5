package dev.pyjc.stdlib.hash;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Identity;
import dev.pyjc.runtime.text.PyStr;
import java.util.HexFormat;

/** A hash is an object used to calculate a checksum of a string of information. */
@Members({PyHash.Shared.class})
class PyHash extends PyObject {
    static final PyType TYPE = PyType.builtin("_hashlib.HASH", PyHash.class).subclassable();

    /** The size from which CPython hashes without its global lock; only for programs that read it. */
    static final long UNLOCKED_SIZE = 2048;

    final String name;
    final int digestSize;
    final int blockSize;
    private final HashState state;

    PyHash(PyType type, String name, int digestSize, int blockSize, HashState state) {
        super(type);
        this.name = name;
        this.digestSize = digestSize;
        this.blockSize = blockSize;
        this.state = state;
    }

    static PyHash start(HashAlgorithm algorithm, Object data, Object string) {
        String name = algorithm.pythonName();
        PyHash hash = algorithm.digestSize == 0
                ? new Extendable(name, algorithm.blockSize, algorithm.start())
                : new PyHash(TYPE, name, algorithm.digestSize, algorithm.blockSize, algorithm.start());
        return hash.withInitial(data, string);
    }

    /** Feeds in what a constructor was given, under either of its two names. */
    final PyHash withInitial(Object data, Object string) {
        if (data != null && string != null) {
            throw Errors.typeError("'data' and 'string' are mutually exclusive and support for 'string' keyword"
                    + " parameter is slated for removal in a future version.");
        }
        if (data != null || string != null) {
            Shared.update(this, data != null ? data : string);
        }
        return this;
    }

    final synchronized HashState snapshot() {
        return state.copy();
    }

    /** Returns an object of the same type that goes on from a state. */
    PyHash resume(HashState from) {
        return new PyHash(TYPE, name, digestSize, blockSize, from);
    }

    @Method
    String __repr__() {
        return "<" + name + " " + type().fullName() + " object @ " + Identity.address(this) + ">";
    }

    /** The methods of every hash and HMAC type. */
    static final class Shared {
        private Shared() {}

        /** Update this hash object's state with the provided bytes-like object. */
        @Method("obj, /")
        static void update(PyHash self, Object data) {
            if (data instanceof PyStr) {
                throw Errors.typeError("Strings must be encoded before hashing");
            }
            if (!Buffers.supports(data)) {
                throw Errors.typeError("object supporting the buffer API required");
            }
            Buffer buffer = Buffers.read(data);
            synchronized (self) {
                self.state.update(buffer.array, buffer.offset, buffer.length);
            }
        }

        /** Return the digest value as a bytes object. */
        @Method
        static byte[] digest(PyHash self) {
            return self.snapshot().finish(0);
        }

        /** Return the digest value as a string of hexadecimal digits. */
        @Method
        static String hexdigest(PyHash self) {
            return HexFormat.of().formatHex(digest(self));
        }

        /** Return a copy of the hash object. */
        @Method
        static Object copy(PyHash self) {
            return self.resume(self.snapshot());
        }

        @Getter
        static String name(PyHash self) {
            return self.name;
        }

        @Getter
        static int digest_size(PyHash self) {
            return self.digestSize;
        }

        @Getter
        static int block_size(PyHash self) {
            return self.blockSize;
        }
    }

    /** A hash whose digest has the length that the caller asks for. */
    static final class Extendable extends PyHash {
        static final PyType TYPE = PyType.builtin("_hashlib.HASHXOF", Extendable.class)
                .base(PyHash.TYPE)
                .subclassable();

        private static final int MAX_LENGTH = 1 << 29;

        Extendable(String name, int blockSize, HashState state) {
            super(TYPE, name, 0, blockSize, state);
        }

        @Override
        PyHash resume(HashState from) {
            return new Extendable(name, blockSize, from);
        }

        /** Return the digest value as a bytes object. */
        @Method("length")
        byte[] digest(long length) {
            if (length < 0 || length >= MAX_LENGTH) {
                throw Errors.valueError(length < 0 ? "negative digest length" : "length is too large");
            }
            return snapshot().finish((int) length);
        }

        /** Return the digest value as a string of hexadecimal digits. */
        @Method("length")
        String hexdigest(long length) {
            return HexFormat.of().formatHex(digest(length));
        }
    }
}
