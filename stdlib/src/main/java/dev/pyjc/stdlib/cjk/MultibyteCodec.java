package dev.pyjc.stdlib.cjk;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.ByteBuilder;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.codec.Decoded;
import dev.pyjc.runtime.codec.Decoding;
import dev.pyjc.runtime.codec.Encoding;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** A codec in which a character takes a varying number of bytes. */
abstract class MultibyteCodec extends PyObject {
    // A step converts one unit at the run's position and writes its output, but does not move. It returns how much
    // input
    // it used, or INCOMPLETE, or minus the length of the input that is in error.

    static final PyType TYPE = PyType.builtin("_multibytecodec.MultibyteCodec", MultibyteCodec.class);

    static final int INCOMPLETE = 0;
    static final int ILLEGAL = -1;
    static final int STATE_SIZE = 8;

    private static final String INCOMPLETE_REASON = "incomplete multibyte sequence";
    private static final String ILLEGAL_REASON = "illegal multibyte sequence";

    final String name;

    MultibyteCodec(String name) {
        super(TYPE);
        this.name = name;
    }

    /** With {@code last}, no character follows the text, so nothing is incomplete. */
    abstract int encodeStep(byte[] state, PyStr text, int position, boolean last, ByteBuilder out);

    abstract int decodeStep(byte[] state, Decoding run);

    byte[] initialState(boolean encoding) {
        return new byte[STATE_SIZE];
    }

    /** The bytes that return an encoder to ASCII, which also changes its state. */
    String shiftBack(byte[] state) {
        return "";
    }

    /** The bytes for a string, and its length. */
    @Method("input, errors=None")
    final Object encode(Object input, String errors) {
        PyStr text = textOf(input);
        Encoding run = encodeAll(initialState(true), text, errors, true);
        return PyTuple.of(run.out.build(), (long) text.length());
    }

    /** The string for some bytes, and their length. */
    @Method("input, errors=None")
    final Object decode(Buffer input, String errors) {
        return PyTuple.of(decodeAll(initialState(false), input, errors, true).text(), (long) input.length);
    }

    static PyStr textOf(Object input) {
        return input instanceof PyStr text ? text : Convert.str(input);
    }

    /** Encodes as far as it can; the run's position shows what is left for the next part. */
    final Encoding encodeAll(byte[] state, PyStr text, String errors, boolean last) {
        Encoding run = new Encoding(text, name, errors);
        while (run.hasMore()) {
            int used = encodeStep(state, text, run.position, last, run.out);
            if (used == INCOMPLETE) {
                break;
            } else if (used > 0) {
                run.position += used;
            } else {
                appendReplacement(state, run.fail(ILLEGAL_REASON, run.position - used), run.out);
            }
        }
        if (last) {
            run.out.appendAscii(shiftBack(state));
        }
        return run;
    }

    final Decoded decodeAll(byte[] state, Buffer data, String errors, boolean last) {
        Decoding run = new Decoding(data, errors);
        while (run.remaining() > 0) {
            int used = decodeStep(state, run);
            if (used > 0) {
                run.position += used;
            } else if (used < 0) {
                run.fail(name, ILLEGAL_REASON, -used);
            } else if (last) {
                run.fail(name, INCOMPLETE_REASON, run.remaining());
            } else {
                break;
            }
        }
        return run.result();
    }

    /** Outputs a value of a {@link CodeTable}, and returns {@code size}; for no value, returns {@code failure}. */
    static int output(Decoding run, int value, int size, int failure) {
        if (value == CodeTable.NONE) {
            return failure;
        }
        if (CodeTable.isPair(value)) {
            run.out.append((char) (value >> Character.SIZE)).append((char) value);
        } else {
            run.out.appendCodePoint(value);
        }
        return size;
    }

    /** The character at a position and the next as one value, or {@link CodeTable#NONE} if they cannot be one. */
    static int pairAt(PyStr text, int position) {
        boolean possible = position + 1 < text.length() && text.codePointAt(position + 1) <= Character.MAX_VALUE;
        return possible ? CodeTable.pair(text.codePointAt(position), text.codePointAt(position + 1)) : CodeTable.NONE;
    }

    private void appendReplacement(byte[] state, Object replacement, ByteBuilder out) {
        if (replacement instanceof PyBytes bytes) {
            out.append(bytes.bytes());
            return;
        }
        PyStr text = (PyStr) replacement;
        Encoding strict = new Encoding(text, name, null);
        while (strict.hasMore()) {
            int used = encodeStep(state, text, strict.position, true, out);
            if (used < 0) {
                strict.fail(ILLEGAL_REASON, strict.position - used);
            }
            strict.position += used;
        }
    }
}
