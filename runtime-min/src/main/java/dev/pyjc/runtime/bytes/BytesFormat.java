package dev.pyjc.runtime.bytes;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PercentFormat;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrRepr;

/** The {@code %} operator of bytes: that of strings, on Latin-1 text, with the conversions of PEP 461. */
final class BytesFormat extends PercentFormat {
    private BytesFormat(Buffer format, Object operand) {
        super(format.toLatin1(), operand);
    }

    static byte[] format(Buffer format, Object operand) {
        return Buffer.fromLatin1(new BytesFormat(format, operand).run());
    }

    @Override
    protected String subject() {
        return "bytes";
    }

    @Override
    protected boolean isMapping(Object operand) {
        return operand != null && !(operand instanceof ByteString);
    }

    @Override
    protected Object key(PyStr name) {
        return PyBytes.of(Buffer.fromLatin1(name));
    }

    @Override
    protected PyStr text(int type, Object value) {
        if (type == 'r' || type == 'a') {
            return StrRepr.ascii(value);
        }
        if (type != 's' && type != 'b') {
            return null;
        }
        ByteString bytes = value instanceof ByteString given ? given : PyBytes.fromSpecialMethod(value);
        if (bytes == null && !Buffers.supports(value)) {
            throw Errors.typeError("%b requires a bytes-like object, or an object that implements __bytes__, not '"
                    + Types.name(value) + "'");
        }
        return (bytes != null ? bytes.buffer() : Buffer.of(Buffers.copy(value))).toLatin1();
    }

    @Override
    protected int character(Object value) {
        String requirement = "%c requires an integer in range(256) or a single byte, not ";
        if (value instanceof ByteString bytes) {
            Buffer contents = bytes.buffer();
            if (contents.length != 1) {
                String kind = value instanceof PyBytes ? "bytes" : "bytearray";
                throw Errors.typeError(requirement + "a " + kind + " object of length " + contents.length);
            }
            return contents.at(0);
        }
        if (!Convert.hasIndex(value)) {
            throw Errors.typeError(requirement + Types.of(value).displayName());
        }
        if (Convert.index(value) instanceof Long code && code >= 0 && code <= 0xFF) {
            return code.intValue();
        }
        throw Errors.overflowError("%c arg not in range(256)");
    }

    @Override
    protected double real(Object value) {
        try {
            return Convert.toDouble(value);
        } catch (PyError error) {
            if (!error.matches(Exc.Exception)) {
                throw error;
            }
            throw Errors.typeError("float argument required, not " + Types.name(value));
        }
    }

    @Override
    protected String precisionTooBig() {
        return "prec too big";
    }
}
