package dev.pyjc.stdlib.binary;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.codec.Codecs;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.text.PyStr;

/** Rebuilds a pickled array, whose bytes may come from a machine with other sizes or another byte order. */
final class ArrayPickling {
    /**
     * The type code for each of CPython's machine formats. Past the two of single bytes, an even format is little-endian
     * and the next is its big-endian twin. The code of UTF-16 is {@code u}.
     */
    private static final String FORMATS = "BbHHhhIIiiLLllffdduuww";

    private ArrayPickling() {}

    static int machineFormat(char code) {
        return FORMATS.indexOf(code == 'q' ? 'l' : code == 'Q' ? 'L' : code == 'u' ? 'w' : code);
    }

    /** Internal; used by pickle. */
    @Export(value = "arraytype, typecode, mformat_code, items, /", name = "_array_reconstructor")
    static Object reconstruct(Object arrayType, Object typecode, int format, Object items) {
        int code = ArrayItems.parseCode(typecode, "_array_reconstructor() argument 2");
        if (!(arrayType instanceof PyType type)) {
            throw Errors.typeError("first argument must be a type object, not " + Types.name(arrayType));
        }
        if (!type.isSubtype(PyArray.TYPE)) {
            throw Errors.typeError(type.name() + " is not a subtype of array.array");
        }
        if (ArrayItems.TYPE_CODES.indexOf(code) < 0) {
            throw Errors.valueError("second argument must be a valid type code");
        }
        if (format < 0 || format >= FORMATS.length()) {
            throw Errors.valueError("third argument must be a valid machine format code.");
        }
        if (!(items instanceof PyBytes bytes)) {
            throw Errors.typeError("fourth argument should be bytes, not " + Types.name(items));
        }
        if (format == machineFormat((char) code)) {
            return PyArray.create(type, typecode, bytes, new PyDict());
        }
        char stored = FORMATS.charAt(format);
        boolean bigEndian = format % 2 == 1;
        if (ArrayItems.isText(stored)) {
            String encoding = (stored == 'u' ? "utf-16" : "utf-32") + (bigEndian ? "-be" : "-le");
            return PyArray.create(
                    type, typecode, Codecs.decode(bytes.buffer(), encoding, "surrogatepass"), new PyDict());
        }
        if (bytes.length() % ArrayItems.size(stored) != 0) {
            throw Errors.valueError("string length is not a multiple of itemsize");
        }
        PyArray numbers = new PyArray(PyArray.TYPE, stored, bytes.bytes().clone());
        if (bigEndian) {
            numbers.byteswap();
        }
        boolean real = stored == 'f' || stored == 'd';
        return PyArray.create(type, real ? typecode : PyStr.ofCodePoint(stored), numbers, new PyDict());
    }
}
