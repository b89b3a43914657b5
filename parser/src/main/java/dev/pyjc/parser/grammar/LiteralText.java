package dev.pyjc.parser.grammar;

import dev.pyjc.parser.ast.CodePointString;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.lexer.EscapeWarnings;
import dev.pyjc.parser.lexer.Tok;
import dev.pyjc.parser.lexer.Token;
import dev.pyjc.parser.source.SyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Collects the characters of adjacent string or bytes literals, and decodes their escape sequences. */
final class LiteralText {
    private static final String SIMPLE_ESCAPES = "\\'\"abfnrtv";
    private static final String SIMPLE_VALUES = "\\'\"\007\b\f\n\r\t\013";

    private final TokenStream in;
    private int[] units = new int[32];
    private int length;
    private Token token;
    private String body;
    private int bodyStart;
    private boolean binary;

    LiteralText(TokenStream in) {
        this.in = in;
    }

    boolean isEmpty() {
        return length == 0;
    }

    /** Returns the collected text as a constant, and starts afresh. */
    Object takeText() {
        Object text = CodePointString.constantOf(units, length);
        length = 0;
        return text;
    }

    byte[] takeBytes() {
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = (byte) units[i];
        }
        length = 0;
        return bytes;
    }

    private void add(int unit) {
        if (length == units.length) {
            units = Arrays.copyOf(units, length * 2);
        }
        units[length++] = unit;
    }

    void addVerbatim(String text) {
        int index = 0;
        while (index < text.length()) {
            int codePoint = text.codePointAt(index);
            add(codePoint);
            index += Character.charCount(codePoint);
        }
    }

    /** Adds the part of a token between two offsets of the source. */
    void add(Token literal, int start, int end, boolean raw, boolean isBytes) {
        token = literal;
        body = in.tokenizer.cursor().text(start, end);
        bodyStart = start;
        binary = isBytes;
        if (isBytes && body.length() != end - start) {
            throw in.error(literal.span(), "bytes can only contain ASCII literal characters");
        }
        int index = 0;
        while (index < body.length()) {
            int codePoint = body.codePointAt(index);
            if (codePoint == '\\' && !raw && index + 1 < body.length()) {
                index = escape(index);
            } else {
                add(codePoint);
                index += Character.charCount(codePoint);
            }
        }
    }

    /** Decodes the sequence whose backslash is at an index, and returns the index after it. */
    private int escape(int start) {
        char letter = body.charAt(start + 1);
        int simple = SIMPLE_ESCAPES.indexOf(letter);
        if (simple >= 0) {
            add(SIMPLE_VALUES.charAt(simple));
            return start + 2;
        }
        if (letter == '\n') {
            return start + 2;
        }
        if (letter >= '0' && letter <= '7') {
            return octal(start);
        }
        if (letter == 'x') {
            return hexadecimal(start, 2);
        }
        if (!binary && (letter == 'u' || letter == 'U')) {
            return hexadecimal(start, letter == 'u' ? 4 : 8);
        }
        if (!binary && letter == 'N') {
            return named(start);
        }
        boolean reportedByTokenizer = token.type != Tok.STRING && (letter == '{' || letter == '}');
        if (letter < 0x80 && !reportedByTokenizer) {
            warn(start, start + 2);
        }
        add('\\');
        return start + 1;
    }

    private int octal(int start) {
        int value = 0;
        int end = start + 1;
        for (; end < Math.min(start + 4, body.length()) && digitAt(end, 8) >= 0; end++) {
            value = value * 8 + digitAt(end, 8);
        }
        if (value > 0xFF) {
            warn(start, end);
        }
        add(value);
        return end;
    }

    private int digitAt(int index, int radix) {
        return index < body.length() && body.charAt(index) < 0x80 ? Character.digit(body.charAt(index), radix) : -1;
    }

    private int hexadecimal(int start, int digits) {
        long value = 0;
        int end = start + 2 + digits;
        for (int i = start + 2; i < end; i++) {
            if (digitAt(i, 16) >= 0) {
                value = value * 16 + digitAt(i, 16);
            } else if (binary) {
                throw in.error(token.span(), "(value error) invalid \\x escape at position " + start);
            } else {
                throw undecodable(start, i, "truncated \\" + body.charAt(start + 1) + "X".repeat(digits) + " escape");
            }
        }
        if (value > Character.MAX_CODE_POINT) {
            throw undecodable(start, end, "illegal Unicode character");
        }
        add((int) value);
        return end;
    }

    private int named(int start) {
        boolean opened = body.startsWith("{", start + 2);
        int close = opened ? body.indexOf('}', start) : -1;
        if (close <= start + 3) {
            int end = !opened ? start + 2 : close < 0 ? body.length() : close;
            throw undecodable(start, end, "malformed \\N character escape");
        }
        int codePoint = in.options.host().codePointNamed(body.substring(start + 3, close));
        if (codePoint < 0) {
            throw undecodable(start, close + 1, "unknown Unicode character name");
        }
        add(codePoint);
        return close + 1;
    }

    private SyntaxException undecodable(int start, int end, String reason) {
        return in.errorAtFurthest("(unicode error) 'unicodeescape' codec can't decode bytes in position " + start + "-"
                + (end - 1) + ": " + reason);
    }

    /** Warns of the first unknown sequence of a token. */
    private void warn(int start, int end) {
        if (token.warned) {
            return;
        }
        token.warned = true;
        int line = token.line;
        int column = token.column + bodyStart - token.start;
        for (byte unit : body.substring(0, start).getBytes(StandardCharsets.UTF_8)) {
            line += unit == '\n' ? 1 : 0;
            column = unit == '\n' ? 0 : column + 1;
        }
        String sequence = body.substring(start + 1, end);
        if (in.warn(EscapeWarnings.message(sequence, false), line)) {
            throw in.error(new Span(line, column, line, column + 2), EscapeWarnings.message(sequence, true));
        }
    }
}
