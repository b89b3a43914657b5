package dev.pyjc.runtime.bytes;

import dev.pyjc.runtime.bind.ClassMethod;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.StaticMethod;
import dev.pyjc.runtime.codec.Codecs;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrRepr;

/** The methods of {@code bytes} and {@code bytearray} that convert to or from text, or through a table. */
public final class BytesConversions {
    private static final int TABLE_SIZE = 256;

    private BytesConversions() {}

    /** The text that the bytes stand for in an encoding; errors names the handler for invalid ones. */
    @Method("encoding='utf-8', errors=?")
    static PyStr decode(ByteString self, String encoding, String errors) {
        return Codecs.decode(self.buffer(), encoding, errors);
    }

    /**
     * Two hexadecimal digits per byte, with sep between groups of bytes_per_sep bytes.
     *
     * <pre>
     * &gt;&gt;&gt; b'pyjc'.hex(':', 2)
     * '7079:6a63'
     * </pre>
     */
    @Method("sep=?, bytes_per_sep=1")
    static PyStr hex(ByteString self, Object sep, int bytesPerSep) {
        self.pin(sep, 1);
        try {
            return HexText.encode(self.buffer(), sep, bytesPerSep);
        } finally {
            self.pin(sep, -1);
        }
    }

    /** The bytes that pairs of hexadecimal digits stand for. White space between pairs is skipped. */
    @ClassMethod
    static Object fromhex(PyType cls, Object string) {
        if (!(string instanceof PyStr) && !Buffers.supports(string)) {
            throw Errors.typeError("fromhex() argument must be str or bytes-like, not " + Types.name(string));
        }
        byte[] bytes = HexText.decode(
                string instanceof PyStr text ? text : Buffers.read(string).toLatin1());
        Object result = cls.isSubtype(PyBytes.TYPE) ? PyBytes.of(bytes) : PyByteArray.of(bytes);
        return cls == Types.of(result) ? result : Calls.call(cls, result);
    }

    /** A copy without the bytes in delete, and with the others mapped through a table of 256 bytes, unless None. */
    @Method("table, /, delete=b''")
    static Object translate(ByteString self, Object table, Object unwanted) {
        byte[] mapping = table == Py.NONE ? identity() : Buffers.bytes(table);
        if (mapping.length != TABLE_SIZE) {
            throw Errors.valueError("translation table must be 256 characters long");
        }
        Buffer delete = Buffers.read(unwanted);
        boolean[] deleted = new boolean[TABLE_SIZE];
        for (int i = 0; i < delete.length; i++) {
            deleted[delete.at(i)] = true;
        }
        Buffer text = self.buffer();
        ByteBuilder out = new ByteBuilder(text.length);
        for (int i = 0; i < text.length; i++) {
            if (!deleted[text.at(i)]) {
                out.append(mapping[text.at(i)]);
            }
        }
        return self.create(out.toArray());
    }

    /** A table for translate that maps each byte of frm to the byte of to at the same position. */
    @StaticMethod("frm, to, /")
    static byte[] maketrans(Buffer from, Buffer to) {
        if (from.length != to.length) {
            throw Errors.valueError("maketrans arguments must have same length");
        }
        byte[] table = identity();
        for (int i = 0; i < from.length; i++) {
            table[from.at(i)] = (byte) to.at(i);
        }
        return table;
    }

    /** The bytes as a literal; a bytearray's repr escapes the apostrophe even between double quotes. */
    static String literal(Buffer bytes, boolean alwaysEscapeApostrophe) {
        boolean doubled = bytes.indexOf('\'', 0, bytes.length) >= 0 && bytes.indexOf('"', 0, bytes.length) < 0;
        char quote = doubled ? '"' : '\'';
        return "b" + quote + escape(bytes, alwaysEscapeApostrophe || !doubled) + quote;
    }

    /** The inside of a literal for the bytes. */
    public static String escape(Buffer bytes, boolean apostrophe) {
        StringBuilder out = new StringBuilder(bytes.length);
        for (int i = 0; i < bytes.length; i++) {
            int value = bytes.at(i);
            if (value < ' ' || value > '~' || value == '\\' || (apostrophe && value == '\'')) {
                out.append(StrRepr.escape(value));
            } else {
                out.append((char) value);
            }
        }
        return out.toString();
    }

    private static byte[] identity() {
        byte[] table = new byte[TABLE_SIZE];
        for (int i = 0; i < table.length; i++) {
            table[i] = (byte) i;
        }
        return table;
    }
}
