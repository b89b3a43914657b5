package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.PyStr;

/** The base of text streams. */
final class TextIOBase {
    static final PyType TYPE = PyType.builtin("_io._TextIOBase", TextIOBase.class)
            .base(PyIOBase.TYPE)
            .subclassable();

    private TextIOBase() {}

    /** Gives up the byte stream and returns it. */
    @Method
    static Object detach(PyIOBase self) {
        throw Unsupported.error("detach");
    }

    /** Reads at most size characters; a negative size reads everything. */
    @Method("size=-1, /")
    static Object read(PyIOBase self, int size) {
        throw Unsupported.error("read");
    }

    /** Reads up to the end of the line, or at most size characters. */
    @Method("size=-1, /")
    static Object readline(PyIOBase self, int size) {
        throw Unsupported.error("readline");
    }

    /** Writes a string, and returns its length. */
    @Method
    static Object write(PyIOBase self, PyStr s) {
        throw Unsupported.error("write");
    }

    /** The name of the encoding. */
    @Getter
    static Object encoding(PyIOBase self) {
        return Py.NONE;
    }

    /** The line ends that have been read so far. */
    @Getter
    static Object newlines(PyIOBase self) {
        return Py.NONE;
    }

    /** The name of the handler for encoding errors. */
    @Getter
    static Object errors(PyIOBase self) {
        return Py.NONE;
    }
}
