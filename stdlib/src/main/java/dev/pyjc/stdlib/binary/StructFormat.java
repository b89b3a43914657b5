package dev.pyjc.stdlib.binary;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.BufferSource;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.BytesCase;
import dev.pyjc.runtime.bytes.PyByteArray;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.bytes.PyMemoryView;
import dev.pyjc.runtime.codec.SingleByte;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.text.Extents;
import dev.pyjc.runtime.text.PyStr;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A parsed struct format, which packs and unpacks whole structures. */
final class StructFormat {
    static final PyType ERROR = Exc.define("struct.error", Exc.Exception);

    final String text;
    final long size;

    private final StructField[] fields;
    private final long valueCount;

    private StructFormat(String text) {
        this.text = text;
        char mode = !text.isEmpty() && "@=<>!".indexOf(text.charAt(0)) >= 0 ? text.charAt(0) : 0;
        List<StructField> found = new ArrayList<>();
        long offset = 0;
        long values = 0;
        int position = mode == 0 ? 0 : 1;
        while (position < text.length()) {
            if (BytesCase.isSpace(text.charAt(position))) {
                position++;
                continue;
            }
            int start = position;
            while (position < text.length() && text.charAt(position) >= '0' && text.charAt(position) <= '9') {
                position++;
            }
            StructField field = field(start, position++, mode, offset);
            offset = field.end();
            if (field.valueCount() > 0) {
                found.add(field);
                values += field.valueCount();
            }
        }
        size = offset;
        valueCount = values;
        fields = found.toArray(new StructField[0]);
    }

    /** Parses a format given as a string or as bytes. */
    static StructFormat compile(Object format) {
        if (!(format instanceof PyStr || format instanceof PyBytes)) {
            throw Errors.typeError("Struct() argument 1 must be a str or bytes object, not " + Types.name(format));
        }
        byte[] ascii = format instanceof PyStr given
                ? SingleByte.encode(given, SingleByte.ASCII, null)
                : Buffers.bytes(format);
        String text = Buffer.of(ascii).toLatin1().toString();
        if (text.indexOf('\0') >= 0) {
            throw error("embedded null character");
        }
        return new StructFormat(text);
    }

    static PyError error(String message) {
        return Errors.of(ERROR, message);
    }

    int fieldCount() {
        return fields.length;
    }

    byte[] pack(Object[] values) {
        checkCount("pack", values.length);
        byte[] packed = new byte[Extents.allocatable(size)];
        write(packed, 0, values, 0);
        return packed;
    }

    /** Takes the buffer, the offset and the values. */
    void packInto(Object[] args) {
        if (args.length < 2) {
            throw error("pack_into expected " + (args.length == 0 ? "buffer" : "offset") + " argument");
        }
        checkCount("pack_into", args.length - 2);
        long offset = Extents.subscript(args[1]);
        ByteBuffer shared = sharedMemory(args[0]);
        Buffer buffer = shared == null ? Buffers.write(args[0]) : null;
        if (offset < 0 && offset + size > 0) {
            throw error("no space to pack " + size + " bytes at offset " + offset);
        }
        int start = locate(shared == null ? buffer.length : shared.capacity(), offset, "pack_into", "packing");
        if (shared != null) {
            shared.put(start, pack(Arrays.copyOfRange(args, 2, args.length)));
            return;
        }
        Arrays.fill(buffer.array, buffer.offset + start, buffer.offset + start + (int) size, (byte) 0);
        write(buffer.array, buffer.offset + start, args, 2);
    }

    /** The memory of a mapped file, which is no array to write into; null for any other buffer. */
    private static ByteBuffer sharedMemory(Object target) {
        if (target instanceof PyByteArray || !(target instanceof BufferSource source)) {
            return null;
        }
        PyMemoryView view = source.view();
        try {
            return view.sharedMemory();
        } finally {
            view.release();
        }
    }

    PyTuple unpack(Buffer buffer) {
        if (buffer.length != size) {
            throw error("unpack requires a buffer of " + size + " bytes");
        }
        return read(buffer.array, buffer.offset);
    }

    PyTuple unpackFrom(Buffer buffer, long offset) {
        if (offset < 0 && offset + size > 0) {
            throw error("not enough data to unpack " + size + " bytes at offset " + offset);
        }
        return read(buffer.array, buffer.offset + locate(buffer.length, offset, "unpack_from", "unpacking"));
    }

    /** The structure at a position, where it must fit. */
    PyTuple read(byte[] array, int start) {
        Object[] values = new Object[(int) valueCount];
        int next = 0;
        for (StructField field : fields) {
            for (int i = 0; i < field.valueCount(); i++) {
                values[next++] = field.read(array, start + field.position(i));
            }
        }
        return PyTuple.of(values);
    }

    private void write(byte[] array, int start, Object[] values, int first) {
        int next = first;
        for (StructField field : fields) {
            for (int i = 0; i < field.valueCount(); i++) {
                field.write(array, start + field.position(i), values[next++]);
            }
        }
    }

    private int locate(int length, long offset, String function, String action) {
        long start = offset < 0 ? offset + length : offset;
        if (start < 0) {
            throw error("offset " + offset + " out of range for " + length + "-byte buffer");
        }
        if (length - start < size) {
            throw error(function + " requires a buffer of at least " + Long.toUnsignedString(size + start)
                    + " bytes for " + action + " " + size + " bytes at offset " + start + " (actual buffer size is "
                    + length + ")");
        }
        return (int) start;
    }

    private void checkCount(String function, int given) {
        if (given != valueCount) {
            throw error(function + " expected " + valueCount + " items for packing (got " + given + ")");
        }
    }

    /** The field whose count starts at one index of the text and whose code is at another. */
    private StructField field(int countStart, int codeIndex, char mode, long offset) {
        try {
            long count = codeIndex == countStart ? 1 : Long.parseLong(text, countStart, codeIndex, 10);
            if (codeIndex == text.length()) {
                throw error("repeat count given without format specifier");
            }
            return new StructField(text.charAt(codeIndex), count, mode, offset);
        } catch (NumberFormatException | ArithmeticException overflow) {
            throw error("total struct size too long");
        }
    }
}
