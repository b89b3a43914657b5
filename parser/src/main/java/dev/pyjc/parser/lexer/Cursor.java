package dev.pyjc.parser.lexer;

import dev.pyjc.parser.source.ParserHost;
import dev.pyjc.parser.source.Reporter;
import dev.pyjc.parser.source.SyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The tokenizer's place in the text. A line is entered only when a character of it is asked for. */
public final class Cursor {
    static final int EOF = -1;

    final String fileName;
    final ParserHost host;
    private final LineSupplier supplier;
    private byte[] buffer;
    private int limit;
    private int lineEnd;
    private boolean implicitNewline;
    int position;
    int line;
    int lineStart;
    boolean exhausted;
    int tokenStart;
    int tokenLine;
    int tokenLineStart;

    Cursor(byte[] text, LineSupplier supplier, String fileName, ParserHost host) {
        this.buffer = text;
        this.limit = text.length;
        this.supplier = supplier;
        this.fileName = fileName;
        this.host = host;
    }

    /** Returns the next byte without consuming it. */
    int peek() {
        return position < lineEnd || enterLine() ? buffer[position] & 0xFF : EOF;
    }

    /** Returns a later byte of the current line, or EOF beyond its end. */
    int peek(int distance) {
        return position + distance < lineEnd ? buffer[position + distance] & 0xFF : EOF;
    }

    int next() {
        return position < lineEnd || enterLine() ? buffer[position++] & 0xFF : EOF;
    }

    boolean accept(int expected) {
        if (peek() != expected) {
            return false;
        }
        position++;
        return true;
    }

    void skipLine() {
        position = lineEnd;
    }

    private boolean enterLine() {
        if (exhausted || (lineEnd == limit && !readLine())) {
            exhausted = true;
            return false;
        }
        line++;
        lineStart = lineEnd;
        int end = supplier == null ? lineStart : limit;
        while (end < limit && buffer[end] != '\n') {
            end++;
        }
        lineEnd = Math.min(end + 1, limit);
        return true;
    }

    private boolean readLine() {
        byte[] text = supplier == null ? null : supplier.nextLine();
        if (text == null || text.length == 0) {
            return false;
        }
        if (limit + text.length >= buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * (limit + text.length) + 1);
        }
        for (byte unit : text) {
            if (unit == 0) {
                throw SyntaxException.inFile("source code cannot contain null bytes", fileName, line + 1);
            }
            buffer[limit++] = unit;
        }
        implicitNewline = buffer[limit - 1] != '\n';
        if (implicitNewline) {
            buffer[limit++] = '\n';
        }
        return true;
    }

    void beginToken() {
        tokenStart = position;
        tokenLine = line;
        tokenLineStart = lineStart;
    }

    /** Returns the token from the last {@link #beginToken} to here. */
    Token endToken(int type) {
        Token token = new Token();
        token.type = type;
        token.start = tokenStart;
        token.end = position;
        token.line = tokenLine;
        token.column = tokenStart - tokenLineStart;
        token.endLine = line;
        token.endColumn = position - lineStart;
        return token;
    }

    /** Returns everything read so far; tokens point into it. */
    public byte[] buffer() {
        return buffer;
    }

    public String text(int start, int end) {
        return new String(buffer, start, end - start, StandardCharsets.UTF_8);
    }

    /** Returns the number of the current line. */
    public int line() {
        return line;
    }

    /** Returns the number of bytes consumed of the current line. */
    public int column() {
        return position - lineStart;
    }

    /** Returns the offset of the current line. */
    public int lineStart() {
        return lineStart;
    }

    /** Returns the offset after the current line. */
    public int lineEnd() {
        return lineEnd;
    }

    /** Returns the current line with its ending. */
    public String lineText() {
        return text(lineStart, lineEnd);
    }

    /** Tells whether the supplier's last line lacked the line feed that the buffer has. */
    public boolean hasImplicitNewline() {
        return implicitNewline;
    }

    /** Tells whether a character beyond the end of the input has been asked for. */
    public boolean isExhausted() {
        return exhausted;
    }

    /** Tells whether only blanks and comments are left. */
    public boolean restIsBlank() {
        boolean inComment = false;
        for (int i = position; i < limit; i++) {
            inComment = buffer[i] == '#' || (inComment && buffer[i] != '\n');
            if (!inComment && " \t\n\f".indexOf(buffer[i]) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns an error at the last character consumed. */
    SyntaxException error(String message) {
        return error(message, line, lineStart, column(), column());
    }

    /** Returns an error in the line that starts at an offset; the columns count bytes from 1. */
    SyntaxException error(String message, int number, int start, int column, int endColumn) {
        String text = lineAt(start);
        return new SyntaxException(
                SyntaxException.Kind.SYNTAX,
                message,
                new SyntaxException.Location(
                        fileName,
                        number,
                        Reporter.characterOffset(text, column),
                        number,
                        Reporter.characterOffset(text, endColumn),
                        text));
    }

    String lineAt(int start) {
        int end = start;
        while (end < limit && buffer[end] != '\n') {
            end++;
        }
        return text(start, end);
    }
}
