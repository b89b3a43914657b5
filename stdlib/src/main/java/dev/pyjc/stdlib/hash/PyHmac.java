package dev.pyjc.stdlib.hash;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Identity;

/** The object used to calculate HMAC of a message. */
@Members({PyHash.Shared.class})
final class PyHmac extends PyHash {
    static final PyType TYPE = PyType.builtin("_hashlib.HMAC", PyHmac.class);

    private final HashAlgorithm algorithm;

    private PyHmac(HashAlgorithm algorithm, HashState state) {
        super(TYPE, "hmac-" + algorithm.pythonName(), algorithm.digestSize, algorithm.blockSize, state);
        this.algorithm = algorithm;
    }

    static PyHash start(HashAlgorithm algorithm, Buffer key, Object message) {
        return new PyHmac(algorithm, HmacState.start(algorithm, key.toBytes()))
                .withInitial(message == Py.NONE ? null : message, null);
    }

    @Override
    PyHash resume(HashState from) {
        return new PyHmac(algorithm, from);
    }

    @Method
    @Override
    String __repr__() {
        return "<" + algorithm.pythonName() + " HMAC object @ " + Identity.address(this) + ">";
    }
}
