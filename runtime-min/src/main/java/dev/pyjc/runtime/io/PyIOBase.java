package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.memory.Finalizers;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.system.Unraisable;
import java.io.ByteArrayOutputStream;

/** The base of all streams. As it stands, it can neither read nor write nor seek. */
public class PyIOBase extends PyObject {
    public static final PyType TYPE = PyType.builtin("_io._IOBase", PyIOBase.class)
            .subclassable()
            .withDict()
            .weakReferable();

    private boolean markedClosed;

    PyIOBase(PyType type) {
        super(type);
    }

    @Constructor("*args, **kwargs")
    static Object createBase(PyType cls, Object[] args, PyDict kwargs) {
        return new PyIOBase(cls);
    }

    /** Moves to a position, counted from the start (whence 0), the current position (1) or the end (2). */
    @Method("offset, whence=0, /")
    static Object seek(PyIOBase self, int offset, int whence) {
        throw Unsupported.error("seek");
    }

    /** Returns the current position. */
    @Method
    static Object tell(PyIOBase self) {
        return Calls.method(self, "seek", 0L, 1L);
    }

    /** Cuts or extends the stream to a size, by default the current position. */
    @Method("size=None, /")
    static Object truncate(PyIOBase self, Object size) {
        throw Unsupported.error("truncate");
    }

    /** Writes out what is buffered. */
    @Method(name = "flush")
    final void flushBase() {
        if (markedClosed) {
            throw Streams.closed();
        }
    }

    /** Flushes and closes the stream. Closing it again does nothing. */
    @Method(name = "close")
    final void closeBase() {
        if (!markedClosed) {
            try {
                Calls.method(this, "flush");
            } finally {
                markedClosed = true;
            }
        }
    }

    @Getter("closed")
    final boolean isMarkedClosed() {
        return markedClosed;
    }

    /** Closes the stream. */
    @Method
    static void __del__(PyIOBase self) {
        try {
            Object closed = Attributes.find(self, "closed");
            if (closed == null || Convert.truth(closed)) {
                return;
            }
        } catch (PyError neverInitialized) {
            return;
        }
        if (isRaw(self)) {
            // A stream above this one may have died with it, and has to flush through it.
            Finalizers.runFirst(other -> other instanceof PyIOBase && !isRaw(other));
        }
        try {
            if (Attributes.find(self, "_finalizing") != null) {
                Attributes.set(self, "_finalizing", true);
            }
            Calls.method(self, "close");
        } catch (PyError error) {
            Unraisable.report(error, "Exception ignored while finalizing file " + Unraisable.repr(self), null);
        }
    }

    private static boolean isRaw(PyObject stream) {
        return stream.type().isSubtype(RawIOBase.TYPE);
    }

    /** Returns whether the stream supports random access. */
    @Method
    static boolean seekable(PyIOBase self) {
        return false;
    }

    /** Returns whether the stream can be read. */
    @Method
    static boolean readable(PyIOBase self) {
        return false;
    }

    /** Returns whether the stream can be written. */
    @Method
    static boolean writable(PyIOBase self) {
        return false;
    }

    @Method
    static void _checkClosed(Object self) {
        Object closed = Attributes.find(self, "closed");
        if (closed != null && Convert.truth(closed)) {
            throw Streams.closed();
        }
    }

    @Method
    static boolean _checkSeekable(Object self) {
        return require(self, "seekable");
    }

    @Method
    static boolean _checkReadable(Object self) {
        return require(self, "readable");
    }

    @Method
    static boolean _checkWritable(Object self) {
        return require(self, "writable");
    }

    private static boolean require(Object stream, String ability) {
        if (!Boolean.TRUE.equals(Calls.method(stream, ability))) {
            throw Unsupported.error("File or stream is not " + ability + ".");
        }
        return true;
    }

    /** Returns the descriptor beneath the stream. */
    @Method
    static Object fileno(PyIOBase self) {
        throw Unsupported.error("fileno");
    }

    /** Returns whether the stream is a terminal. */
    @Method
    static boolean isatty(PyIOBase self) {
        _checkClosed(self);
        return false;
    }

    @Method
    static Object __enter__(PyIOBase self) {
        _checkClosed(self);
        return self;
    }

    @Method("*args")
    static Object __exit__(PyIOBase self, Object[] args) {
        return Calls.method(self, "close");
    }

    @Method
    static Object __iter__(PyIOBase self) {
        _checkClosed(self);
        return self;
    }

    @Method(name = "__next__")
    static Object nextLine(PyIOBase self) {
        Object line = Calls.method(self, "readline");
        if (Items.length(line) == 0) {
            throw Errors.withArgs(Exc.StopIteration);
        }
        return line;
    }

    /** Reads up to the next line feed, or at most size bytes. */
    @Method("size=-1, /")
    static byte[] readline(PyIOBase self, Object size) {
        long limit = Streams.size(size);
        boolean canPeek = Attributes.find(self, "peek") != null;
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        while (limit < 0 || line.size() < limit) {
            long wanted = canPeek ? lengthOfPeekedLine(self) : 1;
            byte[] part = bytesFrom(self, "read", limit < 0 ? wanted : Math.min(wanted, limit - line.size()));
            line.writeBytes(part);
            if (part.length == 0 || part[part.length - 1] == '\n') {
                break;
            }
        }
        return line.toByteArray();
    }

    private static int lengthOfPeekedLine(Object stream) {
        byte[] ahead = bytesFrom(stream, "peek", 1);
        int length = 1;
        while (length < ahead.length && ahead[length - 1] != '\n') {
            length++;
        }
        return length;
    }

    private static byte[] bytesFrom(Object stream, String method, long size) {
        Object result = Streams.callRetrying(stream, method, size);
        if (result instanceof PyBytes bytes) {
            return bytes.bytes();
        }
        throw Errors.of(
                Exc.OSError, method + "() should have returned a bytes object, not '" + Types.name(result) + "'");
    }

    /** Returns a list of lines, and stops once their total size exceeds a positive hint. */
    @Method("hint=-1, /")
    static Object readlines(PyIOBase self, Object hint) {
        long limit = Streams.size(hint);
        PyList lines = new PyList();
        if (limit <= 0) {
            lines.extend(self);
            return lines;
        }
        Object iterator = Iteration.iter(self);
        long total = 0;
        while (total <= limit) {
            Object line = Iteration.next(iterator);
            if (line == null) {
                break;
            }
            lines.append(line);
            total += Items.length(line);
        }
        return lines;
    }

    /** Writes each item of an iterable, and adds no line ends. */
    @Method
    static void writelines(PyIOBase self, Object lines) {
        _checkClosed(self);
        Object iterator = Iteration.iter(lines);
        for (Object line = Iteration.next(iterator); line != null; line = Iteration.next(iterator)) {
            Streams.callRetrying(self, "write", line);
        }
    }
}
