package dev.pyjc.runtime.bytes;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.IndexedIterator;
import dev.pyjc.runtime.text.IndexedIteratorMethods;

/** An iterator over the bytes of a bytes object or a bytearray. */
@Members(IndexedIteratorMethods.class)
final class BytesIterator extends IndexedIterator {
    static final PyType TYPE = PyType.builtin("bytes_iterator", BytesIterator.class);
    private static final PyType MUTABLE_TYPE = PyType.builtin("bytearray_iterator", BytesIterator.class);

    private ByteString bytes;

    BytesIterator(ByteString bytes) {
        super(bytes instanceof PyBytes ? TYPE : MUTABLE_TYPE);
        this.bytes = bytes;
    }

    @Override
    public Object next() {
        ByteString source = bytes;
        int value = source == null ? -1 : source.byteAt(index);
        if (value < 0) {
            bytes = null;
            return null;
        }
        index++;
        return (long) value;
    }

    @Override
    protected Object sequence() {
        return bytes;
    }

    @Override
    protected int length() {
        ByteString source = bytes;
        return source == null ? 0 : source.length();
    }
}
