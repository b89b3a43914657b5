package dev.pyjc.stdlib.codec;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.ByteBuilder;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.codec.Decoding;
import dev.pyjc.runtime.codec.Encoding;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrTranslate;

/** The codec behind the single-byte encodings, which maps bytes and characters through a table. */
final class Charmap {
    /** What a table holds for a byte that has no character. */
    static final char UNDEFINED = 0xFFFE;

    private static final int TABLE_SIZE = 256;
    private static final String NAME = "charmap";
    private static final String REASON = "character maps to <undefined>";

    private Charmap() {}

    /** The mapping for charmap_encode that inverts a decoding table. */
    @Export(name = "charmap_build")
    static Object build(PyStr map) {
        if (map.isEmpty()) {
            throw Errors.typeError("bad argument type for built-in operation");
        }
        PyStr table = map.substring(0, Math.min(map.length(), TABLE_SIZE));
        if (table.isNarrow()) {
            return new EncodingMap(table.narrow());
        }
        PyDict inverse = new PyDict();
        for (int i = 0; i < table.length(); i++) {
            inverse.put((long) table.codePointAt(i), (long) i);
        }
        return inverse;
    }

    @Export(value = "data, errors=None, mapping=None, /", name = "charmap_decode")
    static Object decode(Buffer data, String errors, Object mapping) {
        if (mapping == Py.NONE) {
            return CodecsModule.decodeLatin1(data, errors);
        }
        PyStr table = Types.of(mapping) == PyStr.TYPE ? (PyStr) mapping : null;
        Decoding run = new Decoding(data, errors);
        while (run.remaining() > 0) {
            int code = run.peek(0);
            if (table != null && code < table.length() && table.codePointAt(code) != UNDEFINED) {
                run.emit(table.codePointAt(code), 1);
                continue;
            }
            PyStr text = decodeByte(mapping, code);
            if (text == null || (text.length() == 1 && text.codePointAt(0) == UNDEFINED)) {
                run.fail(NAME, REASON, 1);
            } else {
                run.out.append(text);
                run.position++;
            }
        }
        return PyTuple.of(run.out.build(), (long) data.length);
    }

    @Export(value = "str, errors=None, mapping=None, /", name = "charmap_encode")
    static Object encode(PyStr text, String errors, Object mapping) {
        if (mapping == Py.NONE) {
            return CodecsModule.encodeLatin1(text, errors);
        }
        Encoding run = new Encoding(text, NAME, errors);
        while (run.hasMore()) {
            if (append(run.out, mapping, run.peek())) {
                run.position++;
                continue;
            }
            int end = run.position + 1;
            while (end < text.length() && encodeCharacter(mapping, text.codePointAt(end)) == null) {
                end++;
            }
            Object replacement = run.fail(REASON, end);
            if (replacement instanceof PyBytes bytes) {
                run.out.append(bytes.bytes());
                continue;
            }
            for (int c : ((PyStr) replacement).codePoints()) {
                if (!append(run.out, mapping, c)) {
                    throw run.rejectReplacement();
                }
            }
        }
        return CodecsModule.encoded(run.out.toArray(), text);
    }

    private static PyStr decodeByte(Object mapping, int code) {
        Object value = Py.nullIfNone(StrTranslate.lookup(mapping, code));
        if (value == null || value instanceof PyStr) {
            return (PyStr) value;
        }
        if (Ints.unwrap(value) == null) {
            throw Errors.typeError("character mapping must return integer, None or str");
        }
        if (!Character.isValidCodePoint(Convert.toClampedInt(value))) {
            throw Errors.typeError("character mapping must be in range(0x110000)");
        }
        return PyStr.ofCodePoint(Convert.toInt(value));
    }

    private static boolean append(ByteBuilder out, Object mapping, int c) {
        PyBytes bytes = encodeCharacter(mapping, c);
        if (bytes != null && bytes.length() == 1) {
            out.append(bytes.byteAt(0));
        } else if (bytes != null) {
            out.append(bytes.bytes());
        }
        return bytes != null;
    }

    private static PyBytes encodeCharacter(Object mapping, int c) {
        if (mapping instanceof EncodingMap map) {
            return map.encode(c) < 0 ? null : PyBytes.ofByte(map.encode(c));
        }
        Object value = Py.nullIfNone(StrTranslate.lookup(mapping, c));
        if (value == null || value instanceof PyBytes) {
            return (PyBytes) value;
        }
        if (Ints.unwrap(value) == null) {
            throw Errors.typeError("character mapping must return integer, bytes or None, not " + Types.name(value));
        }
        int code = Convert.toClampedInt(value);
        if (code < 0 || code >= TABLE_SIZE) {
            throw Errors.typeError("character mapping must be in range(256)");
        }
        return PyBytes.ofByte(code);
    }
}
