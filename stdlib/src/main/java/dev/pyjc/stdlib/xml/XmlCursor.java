package dev.pyjc.stdlib.xml;

import dev.pyjc.runtime.jit.OutOfLine;
import java.nio.charset.StandardCharsets;

/** Reads UTF-8 text, from the document or from the replacement of an entity, and checks each character. */
class XmlCursor {
    /** Thrown where a token runs past the text at hand. The token is read again when there is more. */
    static final class Incomplete extends RuntimeException {
        private static final long serialVersionUID = 1;

        final XmlError error;

        Incomplete(XmlError error) {
            super(null, null, false, false);
            this.error = error;
        }
    }

    /** The entity whose replacement this is, or null. */
    final XmlDtd.Entity entity;
    /** The number of elements that were open when the entity was entered. */
    final int depth;

    byte[] bytes;
    int end;
    int position;
    /** Where the current token starts. */
    int start;
    /** Whether no more text will come. */
    boolean complete;

    XmlCursor(String text, XmlDtd.Entity entity, int depth) {
        this.entity = entity;
        this.depth = depth;
        this.bytes = text.getBytes(StandardCharsets.UTF_8);
        this.end = bytes.length;
        this.complete = true;
    }

    static boolean isSpace(int c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r';
    }

    static boolean isCharacter(int c) {
        return c < ' ' ? isSpace(c) : c < 0xD800 || (c >= 0xE000 && c <= 0xFFFD) || (c >= 0x10000 && c <= 0x10FFFF);
    }

    static boolean isNameStart(int c) {
        if (c < 128) {
            return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == ':';
        }
        return c >= 0xC0 && c <= 0xFFFF && Character.isLetter(c);
    }

    static boolean isNamePart(int c) {
        if (c < 128) {
            return isNameStart(c) || (c >= '0' && c <= '9') || c == '-' || c == '.';
        }
        return c == 0xB7 || (c >= 0xC0 && c <= 0xFFFF && Character.isUnicodeIdentifierPart(c));
    }

    final XmlError.Fault invalid() {
        return XmlError.INVALID_TOKEN.at(position);
    }

    final String text(int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.UTF_8);
    }

    /** Returns text with every kind of line end as a line feed. */
    final String lines(int from, int to) {
        String text = text(from, to);
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Returns the next character without passing it. */
    final int peek() {
        if (position >= end) {
            throw new Incomplete(XmlError.UNCLOSED_TOKEN);
        }
        int lead = bytes[position];
        if (lead >= ' ') {
            return lead;
        }
        return peekUnusual(lead);
    }

    @OutOfLine
    private int peekUnusual(int lead) {
        int c = lead < 0 ? decode(lead & 0xFF) : lead;
        if (!isCharacter(c)) {
            throw invalid();
        }
        return c;
    }

    private int decode(int lead) {
        if (lead < 0xC2 || lead > 0xF4) {
            throw invalid();
        }
        int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        if (length > end - position) {
            throw new Incomplete(XmlError.PARTIAL_CHAR);
        }
        int c = lead & 0x7F >> length;
        for (int i = 1; i < length; i++) {
            if ((bytes[position + i] & 0xC0) != 0x80) {
                throw invalid();
            }
            c = c << 6 | (bytes[position + i] & 0x3F);
        }
        if (width(c) != length) {
            throw invalid();
        }
        return c;
    }

    private static int width(int c) {
        return c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
    }

    final int next() {
        int c = peek();
        position += width(c);
        return c;
    }

    final boolean accept(char expected) {
        boolean found = peek() == expected;
        position += found ? 1 : 0;
        return found;
    }

    final void expect(String expected) {
        for (int i = 0; i < expected.length(); i++) {
            if (!accept(expected.charAt(i))) {
                throw invalid();
            }
        }
    }

    /** Tells whether some ASCII text comes next, without passing it. */
    final boolean sees(String expected) {
        for (int i = 0; i < expected.length(); i++) {
            if (position + i == end && !complete) {
                throw new Incomplete(XmlError.UNCLOSED_TOKEN);
            }
            if (position + i == end || bytes[position + i] != expected.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    final boolean skipSpace() {
        int from = position;
        while (position < end && isSpace(bytes[position])) {
            position++;
        }
        return position > from;
    }

    @OutOfLine
    final String name() {
        if (!isNameStart(peek())) {
            throw invalid();
        }
        return nameToken();
    }

    final String nameToken() {
        int from = position;
        int stop = from;
        while (stop < end && bytes[stop] >= 'a' && bytes[stop] <= 'z') {
            stop++;
        }
        position = stop;
        while ((position < end || !complete) && isNamePart(peek())) {
            next();
        }
        return text(from, position);
    }

    /** Passes the printable ASCII characters that mean nothing in text or in the value of an attribute. */
    final void skipPlain() {
        int stop = position;
        for (; stop < end; stop++) {
            int c = bytes[stop];
            if (c <= '<' ? c < ' ' || c == '<' || c == '&' || c == '"' || c == '\'' : c == ']') {
                break;
            }
        }
        position = stop;
    }

    /** Reads up to and past a terminator, and returns what came before it. */
    final String until(String terminator) {
        int from = position;
        while (!sees(terminator)) {
            next();
        }
        position += terminator.length();
        return lines(from, position - terminator.length());
    }

    /** Reads the rest of a character reference, after its "&amp;#". */
    final int characterReference() {
        int radix = accept('x') ? 16 : 10;
        int value = 0;
        do {
            int digit = peek() < 128 ? Character.digit(peek(), radix) : -1;
            if (digit < 0) {
                throw invalid();
            }
            value = Math.min(value * radix + digit, Character.MAX_CODE_POINT + 1);
            position++;
        } while (!accept(';'));
        return value;
    }

    /** Reads the rest of an entity reference, after its first character. */
    final String reference() {
        String name = name();
        expect(";");
        return name;
    }
}
