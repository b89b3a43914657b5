package dev.pyjc.stdlib.zlib;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.stdlib.support.ByteSink;
import dev.pyjc.stdlib.support.Unpicklable;

/** Decompresses a stream piece by piece, handing back the input that it did not use. */
@Members({Unpicklable.class})
final class ZlibDecompressor extends PyObject {
    static final PyType TYPE = PyType.builtin("zlib.Decompress", ZlibDecompressor.class);

    /** The JDK's inflater cannot be copied, so a copy decodes the input again. This much of it is kept. */
    private static final int REPLAY_LIMIT = 4 << 20;

    private static final int REPLAY_STEP = 1 << 16;

    private final int wbits;
    private final byte[] dictionary;
    private final ZlibInflater inflater;
    private final ByteSink unused = new ByteSink();
    private ByteSink consumed = new ByteSink();
    private byte[] tail = new byte[0];
    private boolean flushed;

    ZlibDecompressor(int wbits, byte[] dictionary) {
        super(TYPE);
        this.wbits = wbits;
        this.dictionary = dictionary;
        this.inflater = new ZlibInflater(wbits, dictionary);
    }

    private static Buffer view(byte[] bytes) {
        return new Buffer(bytes, 0, bytes.length, true);
    }

    /** Return the decompressed data, of at most max_length bytes if that is not 0. See unconsumed_tail for the rest. */
    @Method("data, /, max_length=0")
    synchronized byte[] decompress(Buffer data, long limit) {
        if (limit < 0) {
            throw Errors.valueError("max_length must be non-negative");
        }
        byte[] output = inflater.decode(data, limit == 0 ? Long.MAX_VALUE : limit);
        tail = inflater.takeInput();
        int used = data.length - tail.length;
        if (consumed != null && used <= REPLAY_LIMIT - consumed.size()) {
            consumed.write(data.array, data.offset, Math.max(0, used));
        } else {
            consumed = null;
        }
        if (inflater.isFinished()) {
            unused.write(tail);
            tail = new byte[0];
        }
        return output;
    }

    /** Return a bytes object containing any remaining decompressed data. */
    @Method("length=16384, /")
    synchronized byte[] flush(long length) {
        if (length <= 0) {
            throw Errors.valueError("length must be greater than zero");
        }
        byte[] output = decompress(view(tail), 0);
        flushed = inflater.isFinished();
        return output;
    }

    /** Return a copy of the decompression object. */
    @Method
    synchronized Object copy() {
        if (flushed) {
            throw Errors.valueError("Inconsistent stream state");
        }
        if (consumed == null) {
            throw Errors.notImplementedError("a zlib decompression object cannot be copied after "
                    + (REPLAY_LIMIT >> 20) + " MiB of input; decompress the data again with a new object");
        }
        ZlibDecompressor copy = new ZlibDecompressor(wbits, dictionary);
        byte[] input = consumed.toBytes();
        copy.inflater.decode(view(input), 0);
        for (long rest = inflater.size(); rest > 0; rest -= REPLAY_STEP) {
            copy.inflater.decode(view(new byte[0]), Math.min(rest, REPLAY_STEP));
        }
        if (inflater.isFinished()) {
            copy.inflater.decode(view(new byte[0]), 1);
        }
        copy.consumed.write(input);
        copy.unused.write(unused.toBytes());
        copy.tail = tail;
        return copy;
    }

    @Method
    Object __copy__() {
        return copy();
    }

    @Method
    Object __deepcopy__(Object memo) {
        return copy();
    }

    @Getter
    byte[] unused_data() {
        return unused.toBytes();
    }

    @Getter
    byte[] unconsumed_tail() {
        return tail;
    }

    @Getter
    boolean eof() {
        return inflater.isFinished();
    }
}
