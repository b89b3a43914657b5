package dev.pyjc.stdlib.binary;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;

/** An iterator over the structures in a buffer. */
final class UnpackIterator extends PyIterator {
    static final PyType TYPE = PyType.builtin("_struct.unpack_iterator", UnpackIterator.class);

    private final StructFormat format;
    private final Buffer buffer;
    private int position;

    UnpackIterator(StructFormat format, Object source) {
        super(TYPE);
        if (format.size == 0) {
            throw StructFormat.error("cannot iteratively unpack with a struct of length 0");
        }
        this.format = format;
        this.buffer = Buffers.read(source);
        if (buffer.length % format.size != 0) {
            throw StructFormat.error(
                    "iterative unpacking requires a buffer of a multiple of " + format.size + " bytes");
        }
    }

    @Override
    public Object next() {
        int start = position;
        if (start == buffer.length) {
            return null;
        }
        position = start + (int) format.size;
        return format.read(buffer.array, buffer.offset + start);
    }

    /** How many structures are left. */
    @Method
    long __length_hint__() {
        return (buffer.length - position) / format.size;
    }
}
