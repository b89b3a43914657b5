package dev.pyjc.parser.grammar;

import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.ast.TypeIgnore;
import dev.pyjc.parser.lexer.Cursor;
import dev.pyjc.parser.lexer.Tok;
import dev.pyjc.parser.lexer.Token;
import dev.pyjc.parser.lexer.Tokenizer;
import dev.pyjc.parser.source.CompileFlags;
import dev.pyjc.parser.source.ParseOptions;
import dev.pyjc.parser.source.Reporter;
import dev.pyjc.parser.source.Source;
import dev.pyjc.parser.source.SyntaxException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The tokens read so far, the parser's position among them, and the errors that point at them. */
final class TokenStream {
    /** How deeply rules may nest; brackets reach their own limit long before. */
    private static final int MAX_DEPTH = 3000;

    final Tokenizer tokenizer;
    final ParseOptions options;
    final List<TypeIgnore> typeIgnores = new ArrayList<>();
    private final Source source;
    private Token[] tokens = new Token[64];
    private int count;
    private int depth;
    private boolean lineOpen;

    /** The index of the next token. */
    int position;

    /** Whether the rules for mistakes are on. */
    boolean diagnosing;

    /** Whether the tokenizer has thrown. */
    boolean tokenizerFailed;

    TokenStream(Source source, ParseOptions options) {
        this.source = source;
        this.options = options;
        this.tokenizer = new Tokenizer(source, options);
    }

    Token peek() {
        return position < count ? tokens[position] : tokenAt(position);
    }

    Token peek(int distance) {
        return tokenAt(position + distance);
    }

    int type() {
        return peek().type;
    }

    boolean at(int type) {
        return peek().type == type;
    }

    boolean at(int first, int second) {
        return peek().type == first && peek(1).type == second;
    }

    boolean atEither(int one, int other) {
        return at(one) || at(other);
    }

    boolean atSoftKeyword(String word) {
        return at(Tok.NAME) && peek().word.equals(word) && peek().end - peek().start == word.length();
    }

    Token next() {
        Token token = peek();
        position++;
        return token;
    }

    Token previous() {
        return tokens[position - 1];
    }

    /** Returns the furthest token that any rule has looked at. */
    Token furthest() {
        return tokens[count - 1];
    }

    boolean accept(int type) {
        if (peek().type != type) {
            return false;
        }
        position++;
        return true;
    }

    /** Consumes a name and returns it, or returns null. */
    String name() {
        if (!at(Tok.NAME)) {
            return null;
        }
        String word = next().word;
        if (previous().end - previous().start != word.length()
                && (word.equals("None") || word.equals("True") || word.equals("False"))) {
            String message = "identifier field can't represent '" + word + "' constant";
            throw new SyntaxException(
                    SyntaxException.Kind.RESERVED_NAME,
                    message,
                    error(previous().span(), message).location());
        }
        return word;
    }

    /** Consumes a type comment and returns its text, or returns null. */
    String typeComment() {
        return at(Tok.TYPE_COMMENT) ? text(next()) : null;
    }

    String text(Token token) {
        return tokenizer.cursor().text(token.start, token.end);
    }

    /** Goes back to a position and returns the null of a rule that does not match. */
    @SuppressWarnings("TypeParameterUnusedInFormals")
    <T> T fail(int mark) {
        position = mark;
        return null;
    }

    Token tokenAt(int index) {
        while (index >= count) {
            if (count == tokens.length) {
                tokens = Arrays.copyOf(tokens, count * 2);
            }
            tokenizerFailed = true;
            Token token = read();
            tokenizerFailed = false;
            tokens[count++] = token;
        }
        return tokens[index];
    }

    private Token read() {
        Token token = tokenizer.next();
        while (token.type == Tok.TYPE_IGNORE) {
            typeIgnores.add(new TypeIgnore(token.line, text(token)));
            token = tokenizer.next();
        }
        boolean endsLine = token.type == Tok.ENDMARKER && lineOpen && options.mode() == ParseOptions.Mode.SINGLE;
        lineOpen = !endsLine;
        if (endsLine) {
            token.type = Tok.NEWLINE;
            if (!options.has(CompileFlags.DONT_IMPLY_DEDENT)) {
                tokenizer.closeBlocks();
            }
        }
        return token;
    }

    /** Returns the range from the token at a position to the last one consumed that is not layout. */
    Span spanFrom(int mark) {
        int last = position - 1;
        while (last > mark && tokens[last].type >= Tok.NEWLINE && tokens[last].type <= Tok.DEDENT) {
            last--;
        }
        return new Span(tokens[mark].line, tokens[mark].column, tokens[last].endLine, tokens[last].endColumn);
    }

    void enter() {
        if (++depth > MAX_DEPTH) {
            throw tooComplex();
        }
    }

    void leave() {
        depth--;
    }

    SyntaxException tooComplex() {
        return new SyntaxException(
                SyntaxException.Kind.TOO_COMPLEX,
                "Parser stack overflowed - Python source too complex to parse",
                new SyntaxException.Location(
                        source.fileName(), tokenizer.cursor().line(), -1, 0, -1, null));
    }

    /** Rejects a construct that is newer than the version asked for; {@code subject} ends in "is" or "are". */
    void requireVersion(int minor, String subject) {
        if (options.featureVersion() < minor) {
            throw errorAtFurthest(subject + " only supported in Python 3." + minor + " and greater");
        }
    }

    /** Throws an error for a range, but only once the rules for mistakes are on. */
    void diagnose(Span span, String message) {
        if (diagnosing) {
            throw error(span, message);
        }
    }

    /** Throws an error at the furthest token, but only once the rules for mistakes are on. */
    void diagnose(String message) {
        if (diagnosing) {
            throw errorAtFurthest(message);
        }
    }

    /** Throws an error from a place to where the tokenizer stands, but only once the rules for mistakes are on. */
    void diagnoseFrom(Span start, String message) {
        Cursor cursor = tokenizer.cursor();
        diagnose(new Span(start.line(), start.column(), cursor.line(), cursor.column() - 1), message);
    }

    SyntaxException errorAtFurthest(String message) {
        return errorAt(SyntaxException.Kind.SYNTAX, furthest(), message);
    }

    SyntaxException errorAtNext(String message) {
        return errorAt(SyntaxException.Kind.SYNTAX, peek(), message);
    }

    SyntaxException errorAt(SyntaxException.Kind kind, Token token, String message) {
        Span span = token.column >= 0
                ? token.span()
                : new Span(token.line, tokenizer.cursor().column() - 1, token.endLine, -2);
        return error(kind, span, message);
    }

    SyntaxException error(Span span, String message) {
        return error(SyntaxException.Kind.SYNTAX, span, message);
    }

    private SyntaxException error(SyntaxException.Kind kind, Span span, String message) {
        Cursor cursor = tokenizer.cursor();
        String text = cursor.line() <= span.line() ? cursor.lineText() : source.line(span.line());
        text = text == null ? "" : text;
        String lastLine = span.endLine() == span.line() ? null : source.line(span.endLine());
        SyntaxException.Location location = new SyntaxException.Location(
                source.fileName(),
                span.line(),
                Reporter.characterOffset(text, span.column() + 1),
                span.endLine(),
                Reporter.characterOffset(lastLine == null ? text : lastLine, span.endColumn() + 1),
                text);
        return new SyntaxException(kind, message, location);
    }

    /** Gives a warning during the first pass, and tells whether it has been turned into an error. */
    boolean warn(String message, int line) {
        return !diagnosing && options.host().warn(message, source.fileName(), line);
    }
}
