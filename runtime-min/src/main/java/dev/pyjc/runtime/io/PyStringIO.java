package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bind.Coerce;
import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.text.PyStr;

/** A text stream in memory. The newline argument works as for TextIOWrapper. */
public final class PyStringIO extends PyIOBase {
    public static final PyType TYPE = PyType.builtin("_io.StringIO", PyStringIO.class)
            .base(TextIOBase.TYPE)
            .subclassable();

    /** Null before initialization. */
    private TextStore content;

    private Newline newline;
    private NewlineDecoder decoder;
    private String lineEnd;
    private long position;
    private boolean isClosed;

    private PyStringIO(PyType type) {
        super(type);
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        return new PyStringIO(cls);
    }

    @Method(value = "initial_value='', newline=?", name = "__init__")
    synchronized void initialize(Object initial, Object lineEnds) {
        if (lineEnds != null && lineEnds != Py.NONE && !(lineEnds instanceof PyStr)) {
            throw Errors.typeError("newline must be str or None, not " + Types.name(lineEnds));
        }
        Newline parsed =
                lineEnds == null ? Newline.LINE_FEED : Newline.of(lineEnds == Py.NONE ? null : lineEnds.toString());
        if (parsed == null) {
            throw Errors.valueError("illegal newline value: " + Convert.repr(lineEnds));
        }
        if (initial != Py.NONE && !(initial instanceof PyStr)) {
            throw Errors.typeError("initial_value must be str or None, not " + Types.name(initial));
        }
        newline = parsed;
        decoder = parsed.isUniversal() ? new NewlineDecoder(null, parsed.translatesInput()) : null;
        lineEnd = parsed.output(false);
        content = new TextStore();
        isClosed = false;
        position = 0;
        if (initial instanceof PyStr text) {
            store(text);
            position = 0;
        }
    }

    /** Whether the stream is closed. */
    @Getter
    boolean closed() {
        if (content == null) {
            throw Errors.valueError("I/O operation on uninitialized object");
        }
        return isClosed;
    }

    private TextStore content() {
        if (closed()) {
            throw Errors.valueError("I/O operation on closed file");
        }
        return content;
    }

    /** Returns the whole text. */
    @Method
    synchronized PyStr getvalue() {
        return content().slice(0, content.length());
    }

    /** Writes a string at the position, and returns its length. */
    @Method
    public synchronized int write(Object s) {
        closed();
        if (!(s instanceof PyStr text)) {
            throw Errors.typeError("string argument expected, got '" + Types.name(s) + "'");
        }
        content();
        store(text);
        return text.length();
    }

    private void store(PyStr text) {
        if (text.length() == 0) {
            return;
        }
        PyStr stored = decoder == null ? text : decoder.decode(text, true);
        if (lineEnd != null) {
            stored = Newline.replaceLineFeeds(stored, lineEnd);
        }
        if (position > Long.MAX_VALUE - stored.length()) {
            throw Errors.overflowError("new position too large");
        }
        int end = Streams.arrayLength(position + stored.length());
        content.overwrite((int) position, stored);
        position = end;
    }

    /** The index at which a read of at most {@code size} characters stops. */
    private int stop(long size) {
        int length = content().length();
        return size < 0 || size > length - position ? length : (int) (position + size);
    }

    private PyStr takeUpTo(int end) {
        if (end <= position) {
            return PyStr.EMPTY;
        }
        PyStr text = content.slice((int) position, end);
        position = end;
        return text;
    }

    /** Reads at most size characters; a negative size or None reads everything. */
    @Method("size=-1, /")
    PyStr read(Object size) {
        long wanted = Streams.size(size);
        synchronized (this) {
            return takeUpTo(stop(wanted));
        }
    }

    /** Reads up to the end of the line, or at most size characters. */
    @Method("size=-1, /")
    PyStr readline(Object size) {
        long limit = Streams.size(size);
        synchronized (this) {
            int stop = stop(limit);
            return position >= stop ? PyStr.EMPTY : takeUpTo(endOfLine((int) position, stop));
        }
    }

    private int endOfLine(int from, int stop) {
        if (newline.text == null || newline.text.equals("\n")) {
            int found = content.indexOfLineFeed(from);
            return found < 0 ? stop : Math.min(found + 1, stop);
        }
        for (int i = from; i < stop; i++) {
            int character = content.codePointAt(i);
            int length =
                    character > '\r' ? 0 : newline.lengthAt(character, i + 1 < stop ? content.codePointAt(i + 1) : -1);
            if (length > 0) {
                return i + length;
            }
        }
        return stop;
    }

    @Method
    Object __next__() {
        content();
        Object result = type() == TYPE ? readline(Py.NONE) : Calls.method(this, "readline");
        if (!(result instanceof PyStr line)) {
            throw Errors.of(
                    Exc.OSError, "readline() should have returned a str object, not '" + Types.name(result) + "'");
        }
        if (line.length() == 0) {
            throw Errors.withArgs(Exc.StopIteration);
        }
        return line;
    }

    /** Returns the position, in characters. */
    @Method
    synchronized long tell() {
        content();
        return position;
    }

    /** Moves to a position, or with (0, 2) to the end. */
    @Method("pos, whence=0, /")
    synchronized long seek(long pos, int whence) {
        content();
        if (whence < OpenFile.SEEK_SET || whence > OpenFile.SEEK_END) {
            throw Errors.valueError("Invalid whence (" + whence + ", should be 0, 1 or 2)");
        } else if (pos < 0 && whence == OpenFile.SEEK_SET) {
            throw Errors.valueError("Negative seek position " + pos);
        } else if (pos != 0 && whence != OpenFile.SEEK_SET) {
            throw Errors.of(Exc.OSError, "Can't do nonzero cur-relative seeks");
        }
        position = whence == OpenFile.SEEK_SET ? pos : whence == OpenFile.SEEK_END ? content.length() : position;
        return position;
    }

    /** Cuts the text at a position, by default the current one. */
    @Method("pos=None, /")
    long truncate(Object pos) {
        long size = pos == Py.NONE ? tell() : Streams.size(pos);
        synchronized (this) {
            content();
            if (size < 0) {
                throw Errors.valueError("Negative size value " + size);
            }
            content.setLength((int) Math.min(size, content.length()));
            return size;
        }
    }

    /** Closes the stream and frees its text. */
    @Method
    synchronized void close() {
        isClosed = true;
        if (content != null) {
            content = new TextStore();
        }
    }

    @Method
    boolean readable() {
        return content() != null;
    }

    @Method
    boolean writable() {
        return content() != null;
    }

    @Method
    boolean seekable() {
        return content() != null;
    }

    @Getter
    boolean line_buffering() {
        return content() == null;
    }

    @Getter
    Object newlines() {
        content();
        return decoder == null ? Py.NONE : decoder.kindsSeen();
    }

    @Method
    Object __getstate__() {
        return PyTuple.of(getvalue(), Coerce.result(newline.text), position, Streams.savedAttributes(this));
    }

    @Method
    void __setstate__(Object saved) {
        if (isClosed) {
            throw Errors.valueError("I/O operation on closed file");
        }
        if (!(saved instanceof PyTuple state) || state.size() < 4) {
            throw Errors.typeError(
                    type().fullName() + ".__setstate__ argument should be 4-tuple, got " + Types.name(saved));
        }
        synchronized (this) {
            initialize(state.get(0), state.get(1));
            // The saved text has had its line ends translated once already.
            content.setLength(0);
            content.overwrite(0, state.get(0) instanceof PyStr text ? text : PyStr.EMPTY);
            position = Streams.savedPosition(state.get(2), "third item of state must be an integer, got ");
        }
        Streams.restoreAttributes(this, state.get(3), "fourth");
    }
}
