package dev.pyjc.runtime.io;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;

/** {@code io.UnsupportedOperation}. */
final class Unsupported {
    static final PyType TYPE = Exc.define("io.UnsupportedOperation", Exc.OSError, Exc.ValueError);

    private Unsupported() {}

    static PyError error(String message) {
        return Errors.raise(Calls.call(TYPE, PyStr.of(message)));
    }
}
