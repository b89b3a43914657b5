package dev.pyjc.stdlib.codec;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;

/** The inverse of a table of 256 characters, for charmap_encode. */
final class EncodingMap extends PyObject {
    static final PyType TYPE = PyType.builtin("EncodingMap", EncodingMap.class);

    /** For each character up to the highest in the table, its byte plus one, or zero. */
    private final char[] bytes;

    EncodingMap(String table) {
        super(TYPE);
        int highest = 0;
        for (int i = 0; i < table.length(); i++) {
            highest = Math.max(highest, table.charAt(i) == Charmap.UNDEFINED ? 0 : table.charAt(i));
        }
        bytes = new char[highest + 1];
        for (int i = 0; i < table.length(); i++) {
            if (table.charAt(i) != Charmap.UNDEFINED) {
                bytes[table.charAt(i)] = (char) (i + 1);
            }
        }
    }

    /** The byte of a character, or -1. */
    int encode(int c) {
        return c < bytes.length ? bytes[c] - 1 : -1;
    }

    /** The size of the map, in bytes. */
    @Method
    int size() {
        return Character.BYTES * bytes.length;
    }
}
