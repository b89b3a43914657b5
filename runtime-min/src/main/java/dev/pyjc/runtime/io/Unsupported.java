package dev.pyjc.runtime.io;

/** {@code io.UnsupportedOperation}. */
final class Unsupported {
    static final PyType TYPE = Exc.define("io.UnsupportedOperation", Exc.OSError, Exc.ValueError);

    private Unsupported() {}

    static PyError error(String message) {
        return Errors.raise(Calls.call(TYPE, PyStr.of(message)));
    }
}
