package dev.pyjc.parser.grammar;

import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.lexer.Cursor;
import dev.pyjc.parser.lexer.Tok;
import dev.pyjc.parser.lexer.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Runs of adjacent string, bytes, f-string and t-string literals. */
final class StringRules extends Rules {
    /** The values of a string being joined: finished nodes, then literal text that may still grow. */
    private final class Parts {
        private final List<Expr> values = new ArrayList<>();
        private final LiteralText text = new LiteralText(in);
        private Span textSpan;
        private String kind;

        void extendText(Span span) {
            textSpan = textSpan == null ? span : textSpan.to(span);
        }

        /** Turns the pending text into a constant, and returns all the values. */
        List<Expr> flush() {
            if (!text.isEmpty()) {
                values.add(new Expr.Constant(textSpan, text.takeText(), kind));
            }
            textSpan = null;
            kind = null;
            return values;
        }
    }

    StringRules(Grammar grammar) {
        super(grammar);
    }

    Expr strings() {
        int mark = in.position;
        Parts parts = new Parts();
        boolean template = in.at(Tok.TSTRING_START);
        boolean interpolated = false;
        boolean hasBytes = false;
        boolean hasText = false;
        int previous = mark;
        while (in.at(Tok.STRING) || in.atEither(Tok.FSTRING_START, Tok.TSTRING_START)) {
            if (in.at(Tok.TSTRING_START) != template) {
                diagnoseMixture(previous);
                break;
            }
            previous = in.position;
            interpolated |= !in.at(Tok.STRING);
            boolean isBytes = prefixOf(in.peek()).indexOf('b') >= 0;
            hasBytes |= isBytes;
            hasText |= !isBytes;
            if (!literal(parts)) {
                return in.fail(mark);
            }
        }
        if (hasBytes && hasText) {
            throw in.errorAtFurthest("cannot mix bytes and nonbytes literals");
        }
        Span span = in.spanFrom(mark);
        if (interpolated) {
            return template ? new Expr.TemplateStr(span, parts.flush()) : new Expr.JoinedStr(span, parts.flush());
        }
        return new Expr.Constant(span, hasBytes ? parts.text.takeBytes() : parts.text.takeText(), parts.kind);
    }

    private void diagnoseMixture(int previous) {
        if (in.diagnosing && literal(new Parts())) {
            throw in.error(in.spanFrom(previous), "cannot mix t-string literals with string or bytes literals");
        }
    }

    private String prefixOf(Token token) {
        byte[] source = in.tokenizer.cursor().buffer();
        int end = token.start;
        while (source[end] != '"' && source[end] != '\'') {
            end++;
        }
        return end == token.start
                ? ""
                : in.tokenizer.cursor().text(token.start, end).toLowerCase(Locale.ROOT);
    }

    private boolean literal(Parts parts) {
        Token token = in.next();
        String prefix = prefixOf(token);
        boolean raw = prefix.indexOf('r') >= 0;
        if (token.type != Tok.STRING) {
            boolean template = token.type == Tok.TSTRING_START;
            if (template) {
                in.requireVersion(14, "t-strings are");
            }
            return content(parts, raw, template, template) && in.accept(template ? Tok.TSTRING_END : Tok.FSTRING_END);
        }
        byte[] source = in.tokenizer.cursor().buffer();
        int quote = token.start + prefix.length();
        int quoteLength = token.end - quote >= 6 && source[quote + 1] == source[quote] ? 3 : 1;
        if (parts.textSpan == null && source[token.start] == 'u') {
            parts.kind = "u";
        }
        parts.extendText(token.span());
        parts.text.add(token, quote + quoteLength, token.end - quoteLength, raw, prefix.indexOf('b') >= 0);
        return true;
    }

    /**
     * Parses the literal text and fields of an interpolated string or of a format specification.
     *
     * @param interpolates whether fields become {@link Expr.Interpolation} nodes, as at the top level of a t-string
     */
    private boolean content(Parts parts, boolean raw, boolean template, boolean interpolates) {
        while (true) {
            Token token = in.peek();
            if (in.accept(template ? Tok.TSTRING_MIDDLE : Tok.FSTRING_MIDDLE)) {
                parts.text.add(token, token.start, token.end, raw, false);
                if (!parts.text.isEmpty()) {
                    parts.extendText(token.span());
                }
            } else if (token.type != Tok.LBRACE) {
                return true;
            } else if (!field(parts, raw, template, interpolates)) {
                return false;
            }
        }
    }

    private boolean field(Parts parts, boolean raw, boolean template, boolean interpolates) {
        int mark = in.position++;
        String label = template ? "t-string: " : "f-string: ";
        Expr value = fieldValue(label);
        if (value == null) {
            return false;
        }
        int afterValue = in.position;
        boolean debug = in.accept(Tok.EQUAL);
        int afterText = in.position;
        if (!in.at(Tok.EXCLAMATION) && !in.atEither(Tok.COLON, Tok.RBRACE)) {
            return expected(label + "expecting " + (debug ? "" : "'=', or ") + "'!', or ':', or '}'");
        }
        int conversion = in.at(Tok.EXCLAMATION) ? conversion(label) : -1;
        if (conversion == 0) {
            return false;
        }
        Expr spec = null;
        if (in.at(Tok.COLON)) {
            int colon = in.position++;
            Parts specParts = new Parts();
            if (!content(specParts, raw, template, false)) {
                return false;
            }
            spec = new Expr.JoinedStr(in.spanFrom(colon), specParts.flush());
        }
        if (!in.accept(Tok.RBRACE)) {
            return expected(label + (spec == null ? "expecting ':' or '}'" : "expecting '}', or format specs"));
        }
        if (debug) {
            Token brace = in.tokenAt(mark);
            Token end = in.tokenAt(afterText);
            parts.extendText(new Span(brace.line, brace.endColumn, end.line, end.column));
            parts.text.addVerbatim(sourceBetween(mark, afterText));
            conversion = conversion < 0 && spec == null ? 'r' : conversion;
        }
        Span span = in.spanFrom(mark);
        parts.flush()
                .add(
                        interpolates
                                ? new Expr.Interpolation(
                                        span,
                                        value,
                                        sourceBetween(mark, afterValue).stripTrailing(),
                                        conversion,
                                        spec)
                                : new Expr.FormattedValue(span, value, conversion, spec));
        return true;
    }

    private Expr fieldValue(String label) {
        if (in.atEither(Tok.EQUAL, Tok.EXCLAMATION) || in.atEither(Tok.COLON, Tok.RBRACE)) {
            expected(label + "valid expression required before '" + in.text(in.peek()) + "'");
            return null;
        }
        Expr value = grammar.expressions.yieldOrStarExpressions();
        if (value == null) {
            expected(label + "expecting a valid expression after '{'");
        }
        return value;
    }

    /** Parses an exclamation mark and its letter, and returns the letter, or 0 on failure. */
    private int conversion(String label) {
        Token mark = in.next();
        Token letter = in.peek();
        if (letter.type != Tok.NAME) {
            boolean missing = in.atEither(Tok.COLON, Tok.RBRACE);
            expected(label + (missing ? "missing" : "invalid") + " conversion character");
            return 0;
        }
        in.next();
        if (letter.start != mark.end) {
            throw in.error(
                    mark.span().to(letter.span()),
                    label + "conversion type must come right after the exclamation mark");
        }
        if (letter.word.length() > 1 || "sra".indexOf(letter.word.charAt(0)) < 0) {
            throw in.error(
                    letter.span(),
                    label + "invalid conversion character '" + letter.word + "': expected 's', 'r', or 'a'");
        }
        return letter.word.charAt(0);
    }

    private boolean expected(String message) {
        if (in.diagnosing) {
            throw in.errorAtNext(message);
        }
        return false;
    }

    /** Returns the source between the tokens at two positions, without its comments. */
    private String sourceBetween(int first, int last) {
        Cursor cursor = in.tokenizer.cursor();
        StringBuilder text = new StringBuilder();
        for (int i = first + 1; i <= last; i++) {
            Token token = in.tokenAt(i);
            boolean inComment = false;
            String gap = cursor.text(in.tokenAt(i - 1).end, token.start);
            for (int j = 0; j < gap.length(); j++) {
                inComment = gap.charAt(j) == '#' || (inComment && gap.charAt(j) != '\n');
                if (!inComment) {
                    text.append(gap.charAt(j));
                }
            }
            text.append(i < last ? in.text(token) : "");
        }
        return text.toString();
    }
}
