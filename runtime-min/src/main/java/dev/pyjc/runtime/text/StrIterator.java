package dev.pyjc.runtime.text;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.object.PyType;

/** An iterator over the characters of a string. */
@Members(IndexedIteratorMethods.class)
public final class StrIterator extends IndexedIterator {
    public static final PyType TYPE = PyType.builtin("str_iterator", StrIterator.class);
    private static final PyType ASCII_TYPE = PyType.builtin("str_ascii_iterator", StrIterator.class);

    private PyStr text;

    public StrIterator(PyStr text) {
        super(text.isAscii() ? ASCII_TYPE : TYPE);
        this.text = text;
    }

    @Override
    public Object next() {
        PyStr source = text;
        int position = index;
        if (source != null && position < source.length()) {
            index = position + 1;
            return PyStr.ofCodePoint(source.codePointAt(position));
        }
        text = null;
        return null;
    }

    @Override
    protected Object sequence() {
        return text;
    }

    @Override
    protected int length() {
        PyStr source = text;
        return source == null ? 0 : source.length();
    }
}
