package dev.pyjc.stdlib.pickle;

import dev.pyjc.runtime.codec.Utf8;
import dev.pyjc.runtime.number.FloatText;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import java.math.BigInteger;
import java.util.HexFormat;

/** Writes numbers and text, which refer to no other object. */
final class PickleScalars {
    private PickleScalars() {}

    /** Writes None, a bool, an int or a float, and returns false for anything else. */
    static boolean write(Object value, int protocol, PickleOutput out) {
        if (value instanceof Long number) {
            writeLong(number, protocol, out);
        } else if (value instanceof Double number && protocol > 0) {
            out.op(PickleOp.BINFLOAT, Long.reverseBytes(Double.doubleToRawLongBits(number)), 8);
        } else if (value instanceof Double number) {
            out.line(PickleOp.FLOAT, FloatText.repr(number));
        } else if (value == Py.NONE) {
            out.op(PickleOp.NONE);
        } else if (value instanceof Boolean flag && protocol >= 2) {
            out.op(flag ? PickleOp.NEWTRUE : PickleOp.NEWFALSE);
        } else if (value instanceof Boolean flag) {
            out.line(PickleOp.INT, flag ? "01" : "00");
        } else if (value instanceof BigInteger number) {
            writeBig(number, protocol, out);
        } else {
            return false;
        }
        return true;
    }

    private static void writeLong(long number, int protocol, PickleOutput out) {
        if (number != (int) number) {
            writeBig(BigInteger.valueOf(number), protocol, out);
        } else if (protocol == 0) {
            out.line(PickleOp.INT, Long.toString(number));
        } else if (number >>> 8 == 0) {
            out.op(PickleOp.BININT1, number, 1);
        } else if (number >>> 16 == 0) {
            out.op(PickleOp.BININT2, number, 2);
        } else {
            out.op(PickleOp.BININT, number, 4);
        }
    }

    private static void writeBig(BigInteger number, int protocol, PickleOutput out) {
        if (protocol < 2) {
            out.line(PickleOp.LONG, Convert.repr(Ints.normalize(number)) + "L");
            return;
        }
        byte[] bytes = reversed(number.toByteArray());
        out.counted(bytes.length < 256 ? PickleOp.LONG1 : PickleOp.LONG4, bytes.length < 256 ? 1 : 4, bytes);
    }

    static byte[] reversed(byte[] bytes) {
        byte[] result = new byte[bytes.length];
        for (int i = 0; i < bytes.length; i++) {
            result[i] = bytes[bytes.length - 1 - i];
        }
        return result;
    }

    static void writeText(PyStr text, int protocol, PickleOutput out) {
        if (protocol == 0) {
            out.line(PickleOp.UNICODE, escaped(text));
            return;
        }
        byte[] bytes = Utf8.encode(text, "surrogatepass");
        boolean small = protocol >= 4 && bytes.length < 256;
        out.counted(small ? PickleOp.SHORT_BINUNICODE : PickleOp.BINUNICODE, small ? 1 : 4, bytes);
    }

    /** Raw-unicode-escape, which here also escapes what would break a line of text. */
    private static String escaped(PyStr text) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            int c = text.codePointAt(i);
            if (c > Character.MAX_VALUE) {
                line.append("\\U").append(HexFormat.of().toHexDigits(c));
            } else if (c > 255 || c == '\\' || c == 0 || c == '\n' || c == '\r' || c == 0x1A) {
                line.append('\\').append('u').append(HexFormat.of().toHexDigits((char) c));
            } else {
                line.append((char) c);
            }
        }
        return line.toString();
    }
}
