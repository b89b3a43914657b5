package dev.pyjc.parser.lexer;

import dev.pyjc.parser.source.CompileFlags;
import dev.pyjc.parser.source.ParseOptions;
import dev.pyjc.parser.source.ParserHost;
import dev.pyjc.parser.source.Reporter;
import dev.pyjc.parser.source.Source;
import dev.pyjc.parser.source.SyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;

/** Splits a text into tokens on demand. A fault is thrown as a {@link SyntaxException}. */
public final class Tokenizer {
    private static final int MAX_BRACKETS = 200;

    private final Cursor cursor;
    private final Indentation indentation = new Indentation(this);
    private final StringScanner strings;
    private final NumberScanner numbers;
    private final Token[] brackets = new Token[MAX_BRACKETS];
    private final boolean verbatim;
    private final boolean typeComments;
    private int level;
    private boolean atLineStart = true;
    private boolean blankLine;
    private boolean layoutFault;

    /** Makes a tokenizer for the parser. */
    public Tokenizer(Source source, ParseOptions options) {
        this(
                new Cursor(terminated(source.utf8(), options), null, source.fileName(), options.host()),
                false,
                options.has(CompileFlags.TYPE_COMMENTS));
    }

    /**
     * Makes a tokenizer for tools.
     *
     * @param verbatim whether to yield comments and blank lines, and to pass over faults that leave the tokens clear
     */
    public Tokenizer(LineSupplier lines, boolean verbatim, ParserHost host) {
        this(new Cursor(new byte[0], lines, "<string>", host), verbatim, false);
    }

    private Tokenizer(Cursor cursor, boolean verbatim, boolean typeComments) {
        this.cursor = cursor;
        this.verbatim = verbatim;
        this.typeComments = typeComments;
        this.strings = new StringScanner(cursor);
        this.numbers = new NumberScanner(cursor, verbatim);
    }

    private static byte[] terminated(byte[] text, ParseOptions options) {
        if (options.mode() != ParseOptions.Mode.EXEC || text.length == 0 || text[text.length - 1] == '\n') {
            return text;
        }
        byte[] longer = Arrays.copyOf(text, text.length + 1);
        longer[text.length] = '\n';
        return longer;
    }

    public Cursor cursor() {
        return cursor;
    }

    /** Returns the innermost bracket that is open, or null. */
    public Token openBracket() {
        return level == 0 ? null : brackets[level - 1];
    }

    /** Tells whether the last error concerns indentation, line joining or the end of input, rather than a token. */
    public boolean hasLayoutFault() {
        return layoutFault;
    }

    public boolean isInsideInterpolatedString() {
        return strings.current != null;
    }

    /** Owes a dedent for every open block, as at the end of interactive input. */
    public void closeBlocks() {
        indentation.closeAll();
    }

    /** Returns the next token; the end marker repeats. */
    public Token next() {
        Token token = strings.current != null && strings.current.inLiteral ? strings.literalPart() : null;
        while (token == null) {
            token = scan();
        }
        token.level = level;
        return token;
    }

    /** Returns the next token, or null after passing something that yields none. */
    private Token scan() {
        if (atLineStart) {
            atLineStart = false;
            measureIndent();
        }
        if (indentation.hasPending()) {
            return marker(indentation.takePending());
        }
        int first = cursor.peek();
        while (first == ' ' || first == '\t' || first == '\f') {
            cursor.position++;
            first = cursor.peek();
        }
        cursor.beginToken();
        if (first == '#') {
            Token comment = comment();
            if (comment != null) {
                return comment;
            }
            first = cursor.peek();
        }
        if (first == Cursor.EOF) {
            if (level > 0) {
                throw unexpectedEnd();
            }
            return marker(Tok.ENDMARKER);
        }
        return scanFrom(first);
    }

    private Token scanFrom(int first) {
        if (isWordStart(first)) {
            return word();
        }
        if (first == '\n' || (first == '\r' && cursor.peek(1) == '\n')) {
            cursor.position += first == '\n' ? 1 : 2;
            atLineStart = true;
            if (blankLine || level > 0) {
                return verbatim ? cursor.endToken(Tok.NL) : null;
            }
            return cursor.endToken(Tok.NEWLINE);
        }
        if (NumberScanner.isDigit(first) || (first == '.' && NumberScanner.isDigit(cursor.peek(1)))) {
            return numbers.scan();
        }
        if (first == '"' || first == '\'') {
            return strings.scan("");
        }
        if (first == '\\') {
            joinLines();
            return null;
        }
        cursor.position++;
        return first == '\r' ? null : operator(first);
    }

    private Token marker(int type) {
        cursor.beginToken();
        Token token = cursor.endToken(type);
        if (!verbatim) {
            token.column = -1;
            token.endColumn = -1;
        } else if (type == Tok.INDENT) {
            token.start = cursor.lineStart;
            token.column = 0;
        }
        return token;
    }

    private void measureIndent() {
        int wide = 0;
        int narrow = 0;
        int beforeBackslash = 0;
        int next = cursor.peek();
        for (; next == ' ' || next == '\t' || next == '\f' || next == '\\'; next = cursor.peek()) {
            if (next == '\\') {
                beforeBackslash = beforeBackslash == 0 ? wide : beforeBackslash;
                joinLines();
                continue;
            }
            cursor.position++;
            wide = next == '\f' ? 0 : wide + (next == ' ' ? 1 : Indentation.TAB_SIZE - wide % Indentation.TAB_SIZE);
            narrow = next == '\f' ? 0 : narrow + 1;
        }
        blankLine = next == '#' || next == '\n' || next == '\r';
        if (!blankLine && level == 0) {
            indentation.moveTo(
                    beforeBackslash == 0 ? wide : beforeBackslash, beforeBackslash == 0 ? narrow : beforeBackslash);
        }
    }

    private void joinLines() {
        cursor.position++;
        cursor.accept('\r');
        if (cursor.next() != '\n') {
            throw layoutError(
                    SyntaxException.Kind.SYNTAX,
                    "unexpected character after line continuation character",
                    cursor.column(),
                    0);
        }
        if (cursor.peek() == Cursor.EOF) {
            throw unexpectedEnd();
        }
    }

    private Token comment() {
        int next = cursor.peek();
        while (next != Cursor.EOF && next != '\n' && next != '\r') {
            cursor.position++;
            next = cursor.peek();
        }
        if (verbatim) {
            return cursor.endToken(Tok.COMMENT);
        }
        return typeComments ? typeComment() : null;
    }

    private Token typeComment() {
        String text = cursor.text(cursor.tokenStart, cursor.position);
        int start = skipBlanks(text, 1);
        if (!text.startsWith("type:", start)) {
            return null;
        }
        start = skipBlanks(text, start + "type:".length());
        int tag = start + "ignore".length();
        boolean ignore = text.startsWith("ignore", start)
                && (tag == text.length() || (text.charAt(tag) < 0x80 && !Character.isLetterOrDigit(text.charAt(tag))));
        cursor.tokenStart += ignore ? tag : start;
        blankLine &= ignore;
        return cursor.endToken(ignore ? Tok.TYPE_IGNORE : Tok.TYPE_COMMENT);
    }

    private static int skipBlanks(String text, int from) {
        int index = from;
        while (text.startsWith(" ", index) || text.startsWith("\t", index)) {
            index++;
        }
        return index;
    }

    private static boolean isWordStart(int unit) {
        return (unit >= 'a' && unit <= 'z') || (unit >= 'A' && unit <= 'Z') || unit == '_' || unit >= 0x80;
    }

    static boolean isWordPart(int unit) {
        return isWordStart(unit) || NumberScanner.isDigit(unit);
    }

    private Token word() {
        int seen = 0;
        int next = cursor.peek();
        while (isWordPart(next)) {
            seen |= next;
            cursor.position++;
            next = cursor.peek();
        }
        String word = cursor.text(cursor.tokenStart, cursor.position);
        if ((next == '"' || next == '\'') && StringScanner.isPrefix(word)) {
            return strings.scan(word.toLowerCase(Locale.ROOT));
        }
        Token token = cursor.endToken(Tok.ofWord(word));
        token.word = seen < 0x80 || verbatim ? word : normalized(word);
        return token;
    }

    private String normalized(String word) {
        ParserHost host = cursor.host;
        int index = 0;
        while (index < word.length()) {
            int codePoint = word.codePointAt(index);
            boolean valid = codePoint < 0x80
                    || (index == 0 ? host.isIdentifierStart(codePoint) : host.isIdentifierPart(codePoint));
            index += Character.charCount(codePoint);
            if (!valid) {
                cursor.position -= word.substring(index).getBytes(StandardCharsets.UTF_8).length;
                throw invalidCharacter(codePoint, host.isPrintable(codePoint));
            }
        }
        return host.normalize(word);
    }

    private SyntaxException invalidCharacter(int codePoint, boolean printable) {
        String code = String.format(Locale.ROOT, "U+%04X", codePoint);
        return cursor.error(
                printable
                        ? "invalid character '" + Character.toString(codePoint) + "' (" + code + ")"
                        : "invalid non-printable character " + code);
    }

    private Token operator(int first) {
        if (first == ':' && strings.startsFormatSpec()) {
            return cursor.endToken(Tok.COLON);
        }
        if (first == '.' && cursor.peek(0) == '.' && cursor.peek(1) == '.') {
            cursor.position += 2;
            return cursor.endToken(Tok.ELLIPSIS);
        }
        if (first < ' ' || first == 0x7F) {
            throw invalidCharacter(first, false);
        }
        int type = Tok.ofOperator(first);
        for (int longer = Tok.extend(type, cursor.peek()); longer != Tok.OP; longer = Tok.extend(type, cursor.peek())) {
            type = longer;
            cursor.position++;
        }
        Token token = cursor.endToken(type);
        if (first == '(' || first == '[' || first == '{') {
            open(token);
        } else if (first == ')' || first == ']' || first == '}') {
            close((char) first);
        }
        return token;
    }

    private void open(Token bracket) {
        if (level == MAX_BRACKETS) {
            throw cursor.error("too many nested parentheses");
        }
        brackets[level++] = bracket;
        if (strings.current != null) {
            strings.current.brackets++;
        }
    }

    private void close(char closing) {
        StringScanner.OpenString string = strings.current;
        if (string != null && string.brackets == 0 && closing == '}') {
            throw cursor.error(string.label + ": single '}' is not allowed");
        }
        if (level == 0 && !verbatim) {
            throw cursor.error("unmatched '" + closing + "'");
        }
        if (level > 0) {
            Token bracket = brackets[--level];
            char opening = (char) cursor.buffer()[bracket.start];
            if (!verbatim && "([{".indexOf(opening) != ")]}".indexOf(closing)) {
                if (string != null && opening == '{' && string.brackets == string.fields) {
                    throw cursor.error(string.label + ": unmatched '" + closing + "'");
                }
                throw cursor.error("closing parenthesis '" + closing + "' does not match opening parenthesis '"
                        + opening + "'" + (bracket.line == cursor.line ? "" : " on line " + bracket.line));
            }
        }
        if (string != null) {
            strings.closeBracket(closing);
        }
    }

    private SyntaxException unexpectedEnd() {
        if (level > 0) {
            layoutFault = true;
            return neverClosed();
        }
        return layoutError(SyntaxException.Kind.SYNTAX, "unexpected EOF while parsing", cursor.column(), -1);
    }

    /** Returns the error for the innermost open bracket. */
    public SyntaxException neverClosed() {
        Token bracket = openBracket();
        String message = "'" + (char) cursor.buffer()[bracket.start] + "' was never closed";
        String text = cursor.lineAt(bracket.start - bracket.column) + (bracket.line == cursor.line ? "\n" : "");
        int offset = Reporter.characterOffset(text, bracket.column + 1);
        return new SyntaxException(
                SyntaxException.Kind.SYNTAX,
                message,
                new SyntaxException.Location(cursor.fileName, bracket.line, offset, bracket.line, 0, text));
    }

    /** Returns an error about the indentation of the current line, which points at its start or its end. */
    SyntaxException layoutError(SyntaxException.Kind kind, String message, boolean atEnd) {
        cursor.skipLine();
        return layoutError(kind, message, atEnd ? cursor.column() : 1, atEnd ? -1 : 0);
    }

    private SyntaxException layoutError(SyntaxException.Kind kind, String message, int column, int endOffset) {
        layoutFault = true;
        String text = cursor.lineText();
        int offset = Reporter.characterOffset(text, column);
        return new SyntaxException(
                kind,
                message,
                new SyntaxException.Location(cursor.fileName, cursor.line, offset, cursor.line, endOffset, text));
    }
}
