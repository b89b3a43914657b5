package dev.pyjc.stdlib.binary;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.ByteBuilder;
import dev.pyjc.runtime.bytes.HexText;

/** The quoted-printable functions of {@code binascii}. */
final class QuotedPrintable {
    private static final int MAX_LINE = 76;
    private static final int ESCAPE_LENGTH = 3;
    private static final int END = -1;
    private static final String DIGITS = "0123456789ABCDEF";

    private QuotedPrintable() {}

    /** The data that quoted-printable text stands for; in a header, an underscore is a space. */
    @Export(value = "data, header=False", name = "a2b_qp")
    static byte[] decode(Object data, boolean header) {
        Buffer text = BinasciiModule.ascii(data);
        ByteBuilder out = new ByteBuilder(text.length);
        int position = 0;
        while (position < text.length) {
            int c = text.at(position++);
            int next = at(text, position);
            if (c != '=') {
                out.append(header && c == '_' ? ' ' : c);
            } else if (next == END || next == '\n' || next == '\r') {
                int lineEnd = text.indexOf('\n', position, text.length);
                position = lineEnd < 0 ? text.length : lineEnd + 1;
            } else {
                int value = position + 1 < text.length
                        ? HexText.digit(next) << 4 | HexText.digit(text.at(position + 1))
                        : -1;
                out.append(value < 0 ? '=' : value);
                position += value >= 0 ? 2 : next == '=' ? 1 : 0;
            }
        }
        return out.toArray();
    }

    /** The data as quoted-printable lines. If istext is true, its line breaks are kept as line breaks. */
    @Export(value = "data, quotetabs=False, istext=True, header=False", name = "b2a_qp")
    static byte[] encode(Buffer data, boolean quoteTabs, boolean isText, boolean header) {
        int firstBreak = data.indexOf('\n', 0, data.length);
        String lineEnd = firstBreak > 0 && data.at(firstBreak - 1) == '\r' ? "\r\n" : "\n";
        ByteBuilder out = new ByteBuilder(data.length);
        int column = 0;
        int trailingBlank = 0;
        int position = 0;
        while (position < data.length) {
            int c = data.at(position++);
            int next = at(data, position);
            if (isText && (c == '\n' || (c == '\r' && next == '\n'))) {
                if (trailingBlank != 0) {
                    out.truncate(out.length() - 1);
                    appendEscape(out, trailingBlank);
                }
                out.appendAscii(lineEnd);
                position += c == '\r' ? 1 : 0;
                column = 0;
                trailingBlank = 0;
                continue;
            }
            boolean loneDot = c == '.' && column == 0 && (next <= 0 || next == '\n' || next == '\r');
            boolean escaped = loneDot || (header && c == '_') || needsEscape(c, next, quoteTabs, isText);
            int width = escaped ? ESCAPE_LENGTH : 1;
            if (column + width >= MAX_LINE && (escaped || (next != END && next != '\n'))) {
                out.append('=').appendAscii(lineEnd);
                column = 0;
            }
            column += width;
            int shown = header && c == ' ' ? '_' : c;
            trailingBlank = !escaped && (shown == ' ' || shown == '\t') ? shown : 0;
            if (escaped) {
                appendEscape(out, c);
            } else {
                out.append(shown);
            }
        }
        return out.toArray();
    }

    private static boolean needsEscape(int c, int next, boolean quoteTabs, boolean isText) {
        return switch (c) {
            case ' ', '\t' -> quoteTabs || next == END;
            case '\r', '\n' -> !isText;
            default -> c < ' ' || c > '~' || c == '=';
        };
    }

    private static void appendEscape(ByteBuilder out, int c) {
        out.append('=').append(DIGITS.charAt(c >> 4)).append(DIGITS.charAt(c & 0xF));
    }

    private static int at(Buffer data, int index) {
        return index < data.length ? data.at(index) : END;
    }
}
