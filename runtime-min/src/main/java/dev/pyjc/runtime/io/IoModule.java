package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.PyStr;

/** Streams of bytes and of text. The io module is the public face of this one. */
@NativeModule("_io")
@Members({FileOpener.class})
final class IoModule {
    @Constant
    static final int DEFAULT_BUFFER_SIZE = 128 * 1024;

    private IoModule() {}

    @Init
    static void init(PyModule module) {
        PyType[] types = {
            PyIOBase.TYPE,
            RawIOBase.TYPE,
            BufferedIOBase.TYPE,
            TextIOBase.TYPE,
            PyFileIO.TYPE,
            PyBytesIO.TYPE,
            PyStringIO.TYPE,
            PyBufferedReader.TYPE,
            PyBufferedWriter.TYPE,
            PyBufferedRandom.TYPE,
            PyBufferedPair.TYPE,
            PyTextIOWrapper.TYPE,
            PyNewlineDecoder.TYPE,
            Unsupported.TYPE,
            Exc.BlockingIOError
        };
        for (PyType type : types) {
            module.add(type.name(), type);
        }
    }

    /** Returns the encoding, or for None the name that stands for the default one. */
    @Export("encoding, stacklevel=2, /")
    static Object text_encoding(Object encoding, int stacklevel) {
        if (encoding != Py.NONE) {
            return encoding;
        }
        DefaultEncoding.warnIfAsked(stacklevel);
        return PyStr.of(DefaultEncoding.isUtf8Mode() ? "utf-8" : "locale");
    }

    /** Opens a file whose content is going to be run as code. */
    @Export("path")
    static Object open_code(PyStr path) {
        return FileOpener.open(path, "rb", -1, null, null, null, true, Py.NONE);
    }
}
