package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.PathArgument;
import dev.pyjc.runtime.system.Warnings;
import dev.pyjc.runtime.text.PyStr;

/** The built-in {@code open}, which stacks a raw, a buffered and a text stream. */
public final class FileOpener {
    private static final String MODE_LETTERS = "xrwa+tb";

    private FileOpener() {}

    /**
     * Opens a file, given by name or by descriptor, and returns a stream.
     *
     * <p>The mode has one of 'r' (read), 'w' (truncate and write), 'x' (create) and 'a' (append), and may add '+' (read
     * and write) and 'b' (bytes) or 't' (text). A buffering of 0 gives a raw stream, 1 flushes text at each line, and
     * more sets the size of the buffer. Encoding, errors and newline apply to text. With closefd false a descriptor
     * stays open. An opener is called with the name and the flags, and returns a descriptor.
     */
    @Export("file, mode='r', buffering=-1, encoding=None, errors=None, newline=None, closefd=True, opener=None")
    public static Object open(
            Object file,
            String mode,
            int buffering,
            String encoding,
            String errors,
            String newline,
            boolean closefd,
            Object opener) {
        Object name = Convert.hasIndex(file) ? file : PathArgument.fileSystemPath(file);
        checkMode(mode);
        boolean binary = mode.indexOf('b') >= 0;
        if (binary) {
            checkBinaryOptions(buffering, encoding, errors, newline);
        }
        PyFileIO raw = new PyFileIO(PyFileIO.TYPE, DescriptorTable.current());
        raw.initialize(name, mode.replace("t", "").replace("b", ""), closefd, opener);
        try {
            if (buffering == 0 && !binary) {
                throw Errors.valueError("can't have unbuffered text I/O");
            }
            PyIOBase stream = buffering == 0 ? raw : buffer(raw, buffering);
            if (!binary) {
                PyTextIOWrapper text = new PyTextIOWrapper(PyTextIOWrapper.TYPE);
                boolean byLine = buffering == 1 || (buffering < 0 && raw.isatty());
                text.initialize(stream, encoding, errors, newline, byLine, false);
                Attributes.set(text, "mode", PyStr.of(mode));
                stream = text;
            }
            describe(raw, stream, mode);
            return stream;
        } catch (PyError error) {
            Streams.closeAfter(error, raw);
            throw error;
        }
    }

    private static void checkMode(String mode) {
        int kinds = 0;
        for (int i = 0; i < mode.length(); i++) {
            char letter = mode.charAt(i);
            if (MODE_LETTERS.indexOf(letter) < 0 || mode.indexOf(letter, i + 1) >= 0) {
                throw Errors.valueError(letter == 0 ? "embedded null character" : "invalid mode: '" + mode + "'");
            }
            kinds += MODE_LETTERS.indexOf(letter) < MODE_LETTERS.indexOf('+') ? 1 : 0;
        }
        if (mode.indexOf('t') >= 0 && mode.indexOf('b') >= 0) {
            throw Errors.valueError("can't have text and binary mode at once");
        }
        if (kinds > 1) {
            throw Errors.valueError("must have exactly one of create/read/write/append mode");
        }
    }

    private static void checkBinaryOptions(int buffering, String encoding, String errors, String newline) {
        if (encoding != null || errors != null || newline != null) {
            String option = encoding != null ? "an encoding" : errors != null ? "an errors" : "a newline";
            throw Errors.valueError("binary mode doesn't take " + option + " argument");
        }
        if (buffering == 1) {
            Warnings.warn(
                    Exc.RuntimeWarning,
                    "line buffering (buffering=1) isn't supported in binary mode, the default buffer size will be used",
                    1);
        }
    }

    private static PyBuffered buffer(PyFileIO raw, int buffering) {
        boolean reads = raw.readable();
        boolean writes = raw.writable();
        PyBuffered stream;
        if (reads && writes) {
            PyIOBase._checkSeekable(raw);
            stream = new PyBufferedRandom(PyBufferedRandom.TYPE);
        } else {
            stream = reads ? new PyBufferedReader(PyBufferedReader.TYPE) : new PyBufferedWriter(PyBufferedWriter.TYPE);
        }
        return stream.attach(raw, buffering > 1 ? buffering : IoModule.DEFAULT_BUFFER_SIZE, reads, writes);
    }

    private static void describe(PyFileIO raw, PyIOBase outermost, String mode) {
        UnclosedWarning warning = raw.unclosedWarning;
        if (warning != null && outermost != raw) {
            warning.wrapper = outermost.type();
            if (outermost instanceof PyTextIOWrapper text) {
                warning.textMode = mode;
                warning.encoding = text.codec.encoding;
            }
        }
    }
}
