package dev.pyjc.runtime.io;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.codec.Codecs;
import dev.pyjc.runtime.codec.Utf8;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.FileNames;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.text.PyStr;

/** A stream of text over a buffered stream of bytes. It encodes, decodes and translates line ends. */
@Members({TextProperties.class})
public final class PyTextIOWrapper extends PyIOBase {
    public static final PyType TYPE = PyType.builtin("_io.TextIOWrapper", PyTextIOWrapper.class)
            .base(TextIOBase.TYPE)
            .subclassable();

    private static final int DEFAULT_CHUNK_SIZE = 8192;

    /** Null before initialization and after {@code detach}. */
    Object buffer;

    /** The buffer if it is an exact built-in buffered stream, and otherwise null. */
    PyBuffered buffered;

    TextCodec codec;
    int chunkSize = DEFAULT_CHUNK_SIZE;
    boolean lineBuffering;
    boolean writeThrough;
    boolean isStandardStream;
    boolean finalizing;

    /** Whether reads keep what {@code tell} needs. Iteration turns it off. */
    boolean telling = true;

    private Newline newline;
    private TextInput input;
    private TextOutput output;

    PyTextIOWrapper(PyType type) {
        super(type);
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        return new PyTextIOWrapper(cls);
    }

    @Method(
            value = "buffer, encoding=None, errors=None, newline=None, line_buffering=False, write_through=False",
            name = "__init__")
    void initialize(Object stream, String encoding, String errors, String lineEnds, boolean byLine, boolean through) {
        buffer = null;
        codec = null;
        if (encoding == null) {
            DefaultEncoding.warnIfAsked(1);
        }
        Newline newNewline = parseNewline(lineEnds);
        String name = encoding != null ? encoding : DefaultEncoding.isUtf8Mode() ? "utf-8" : "locale";
        TextCodec newCodec = newCodec(name, errors);
        lineBuffering = byLine;
        writeThrough = through;
        boolean reads = Convert.truth(Calls.method(stream, "readable"));
        boolean writes = Convert.truth(Calls.method(stream, "writable"));
        attach(stream, newCodec, newNewline, reads, writes);
    }

    private static TextCodec newCodec(String encoding, String errors) {
        return new TextCodec(
                encoding.equals("locale") ? DefaultEncoding.ofLocale() : checkName(encoding),
                errors == null ? "strict" : checkName(errors));
    }

    private static String checkName(String name) {
        if (!FileNames.isAscii(name)) {
            Utf8.encode(PyStr.of(name));
        }
        return Codecs.checkName(name);
    }

    private static Newline parseNewline(String text) {
        Newline parsed = Newline.of(Codecs.checkName(text));
        if (parsed == null) {
            throw Errors.valueError("illegal newline value: " + text);
        }
        return parsed;
    }

    /** Sets up both sides over a buffer whose abilities are known. */
    void attach(Object stream, TextCodec newCodec, Newline newNewline, boolean reads, boolean writes) {
        buffer = stream;
        buffered = stream instanceof PyBuffered exact && !exact.type().isHeap() ? exact : null;
        String lineEnd = newNewline.output(FileSpace.current().isWindows());
        TextInput newInput = reads ? new TextInput(this, newCodec, newNewline) : null;
        output = writes ? new TextOutput(this, newCodec, lineEnd) : null;
        input = newInput;
        newline = newNewline;
        codec = newCodec;
        if (writes && !codec.isBuiltin() && canSeek() && !Long.valueOf(0).equals(Calls.method(stream, "tell"))) {
            codec.resetEncoder(false);
        }
    }

    /** Changes the given settings, after a flush. */
    @Method("*, encoding=None, errors=None, newline=?, line_buffering=None, write_through=None")
    void reconfigure(String encoding, String errors, Object lineEnds, Object byLine, Object through) {
        if (lineEnds != null && lineEnds != Py.NONE && !(lineEnds instanceof PyStr)) {
            throw Errors.typeError("reconfigure() argument 'newline' must be str or None, not " + Types.name(lineEnds));
        }
        Object stream = attached();
        boolean changesCodec = encoding != null || errors != null || lineEnds != null;
        if (changesCodec && input != null && input.hasRead()) {
            throw Unsupported.error("It is not possible to set the encoding or newline of stream after the first read");
        }
        Newline newNewline =
                lineEnds == null ? newline : parseNewline(lineEnds == Py.NONE ? null : lineEnds.toString());
        boolean newLineBuffering = byLine == Py.NONE ? lineBuffering : Convert.toLong(byLine) != 0;
        boolean newWriteThrough = through == Py.NONE ? writeThrough : Convert.toLong(through) != 0;
        Calls.method(this, "flush");
        if (changesCodec) {
            TextCodec newCodec = encoding != null
                    ? newCodec(encoding, errors)
                    : newCodec(codec.encoding, errors != null ? errors : codec.errors);
            attach(stream, newCodec, newNewline, input != null, output != null);
        }
        lineBuffering = newLineBuffering;
        writeThrough = newWriteThrough;
    }

    void requireInitialized() {
        if (codec == null) {
            throw Errors.valueError("I/O operation on uninitialized object");
        }
    }

    /** The buffer, which must be there. */
    Object attached() {
        requireInitialized();
        Object stream = buffer;
        if (stream == null) {
            throw Errors.valueError("underlying buffer has been detached");
        }
        return stream;
    }

    boolean isBufferClosed() {
        Object stream = attached();
        return buffered != null ? buffered.raw().isClosed() : Convert.truth(Attributes.get(stream, "closed"));
    }

    private void requireOpen() {
        if (type() != TYPE) {
            attached();
            _checkClosed(this);
        } else if (isBufferClosed()) {
            throw Streams.closed();
        }
    }

    boolean canSeek() {
        return Convert.truth(Calls.method(attached(), "seekable"));
    }

    /** Writes a string, and returns its length. */
    @Method
    public int write(PyStr text) {
        requireOpen();
        if (output == null) {
            throw Unsupported.error("not writable");
        }
        output.write(text);
        if (input != null) {
            input.resetAfterWrite();
        }
        return text.length();
    }

    /** Writes out what is buffered, here and in the buffer. */
    @Method
    public void flush() {
        requireOpen();
        telling = true;
        if (output != null) {
            output.flush();
        }
        flushBuffer();
    }

    void flushBuffer() {
        if (buffered != null && output != null) {
            buffered.flushAndRewind();
        } else {
            Calls.method(attached(), "flush");
        }
    }

    private TextInput reading() {
        requireOpen();
        if (input == null) {
            throw Unsupported.error("not readable");
        }
        if (output != null) {
            output.flush();
        }
        return input;
    }

    /** Reads at most size characters; a negative size or None reads everything. */
    @Method("size=-1, /")
    PyStr read(Object size) {
        long wanted = Streams.size(size);
        return reading().read(wanted);
    }

    /** Reads up to the end of the line, or at most size characters. */
    @Method("size=-1, /")
    PyStr readline(long size) {
        return reading().readLine(size);
    }

    @Method
    Object __next__() {
        attached();
        telling = false;
        Object result = type() == TYPE ? reading().readLine(-1) : Calls.method(this, "readline");
        if (!(result instanceof PyStr line)) {
            throw Errors.of(
                    Exc.OSError, "readline() should have returned a str object, not '" + Types.name(result) + "'");
        }
        if (line.length() == 0) {
            telling = true;
            if (input != null) {
                input.dropSnapshot();
            }
            throw Errors.withArgs(Exc.StopIteration);
        }
        return line;
    }

    private void requireSeekable() {
        requireOpen();
        if (!canSeek()) {
            throw Unsupported.error("underlying stream is not seekable");
        }
    }

    /** Returns the position, as a number that only seek() understands. */
    @Method
    Object tell() {
        requireSeekable();
        if (!telling) {
            throw Errors.of(Exc.OSError, "telling position disabled by 'next()' call");
        }
        Calls.method(this, "flush");
        Object position = Calls.method(attached(), "tell");
        return input == null ? position : input.tell(position);
    }

    /** Moves to a position that tell() returned, or with (0, 2) to the end. */
    @Method("cookie, whence=0, /")
    Object seek(Object cookie, int whence) {
        requireSeekable();
        if (whence == OpenFile.SEEK_SET) {
            return seekCookie(cookie);
        }
        if (whence != OpenFile.SEEK_CURRENT && whence != OpenFile.SEEK_END) {
            throw Errors.valueError("invalid whence (" + whence + ", should be 0, 1 or 2)");
        }
        if (!Comparisons.equal(cookie, 0L)) {
            throw Unsupported.error(
                    "can't do nonzero " + (whence == OpenFile.SEEK_END ? "end" : "cur") + "-relative seeks");
        }
        if (whence == OpenFile.SEEK_CURRENT) {
            return seekCookie(Calls.method(this, "tell"));
        }
        Calls.method(this, "flush");
        if (input != null) {
            input.resume(null);
        }
        Object position = Calls.method(attached(), "seek", 0L, (long) OpenFile.SEEK_END);
        codec.resetEncoder(Comparisons.equal(position, 0L));
        return position;
    }

    private Object seekCookie(Object number) {
        if (Comparisons.less(number, 0L)) {
            throw Errors.valueError("negative seek position " + Convert.repr(number));
        }
        Calls.method(this, "flush");
        TextCookie cookie = TextCookie.parse(Convert.toBigInteger(number));
        Calls.method(attached(), "seek", cookie.position());
        if (input != null) {
            input.resume(cookie);
        }
        codec.resetEncoder(cookie.isStart());
        return number;
    }

    /** Cuts or extends the stream to a size in bytes, by default the current position. */
    @Method("pos=None, /")
    Object truncate(Object pos) {
        attached();
        Calls.method(this, "flush");
        return Calls.method(attached(), "truncate", pos);
    }

    /** Flushes and closes the stream. */
    @Method
    void close() {
        Object stream = attached();
        if (!isBufferClosed()) {
            if (finalizing && stream instanceof PyBuffered inner) {
                BufferedMethods._dealloc_warn(inner, this);
            }
            PyError flushFailure = Streams.tryFlush(this);
            Streams.closeAfter(flushFailure, stream);
        }
    }

    /** Flushes, gives up the buffer and returns it. */
    @Method
    Object detach() {
        Object stream = attached();
        Calls.method(this, "flush");
        buffer = null;
        return stream;
    }

    /** The line ends that have been read so far. */
    @Getter
    Object newlines() {
        requireInitialized();
        return input == null ? Py.NONE : input.newlinesSeen();
    }
}
