package dev.pyjc.parser.lexer;

import dev.pyjc.parser.source.SyntaxException;

/** Scans string literals, and keeps the state of the f-strings and t-strings that are open. */
final class StringScanner {
    private static final int MAX_NESTED_STRINGS = 149;
    private static final int MAX_NESTED_FIELDS = 3;
    private static final String[] EXCLUSIVE_PREFIXES = {"ub", "ur", "uf", "ut", "bf", "bt", "ft"};

    /** An f-string or t-string whose closing quote is still to come. */
    static final class OpenString {
        OpenString outer;
        int nesting;
        Token opening;
        String label;
        int quote;
        int quoteLength;
        boolean raw;
        boolean inLiteral = true;
        boolean inFormatSpec;

        /** The open brackets of any kind, those of fields included. */
        int brackets;

        /** The open fields; more than one within a format specification. */
        int fields;
    }

    private final Cursor cursor;
    OpenString current;

    StringScanner(Cursor cursor) {
        this.cursor = cursor;
    }

    /** Tells whether a word consists of prefix letters, none of them twice. */
    static boolean isPrefix(String word) {
        int seen = 0;
        for (int i = 0; i < word.length(); i++) {
            int index = "bfrtu".indexOf(word.charAt(i) | 0x20);
            if (index < 0 || (seen & (1 << index)) != 0) {
                return false;
            }
            seen |= 1 << index;
        }
        return true;
    }

    /** Scans from an opening quote: a whole plain literal, or the start of an interpolated one. */
    Token scan(String prefix) {
        if (prefix.length() > 1) {
            checkPrefix(prefix);
        }
        int quote = cursor.peek();
        int quoteLength = isAtQuotes(quote, 3) ? 3 : 1;
        cursor.position += quoteLength;
        boolean template = prefix.indexOf('t') >= 0;
        if (!template && prefix.indexOf('f') < 0) {
            return plain(quote, quoteLength);
        }
        OpenString string = new OpenString();
        string.outer = current;
        string.nesting = current == null ? 1 : current.nesting + 1;
        if (string.nesting > MAX_NESTED_STRINGS) {
            throw cursor.error("too many nested f-strings or t-strings");
        }
        string.opening = cursor.endToken(template ? Tok.TSTRING_START : Tok.FSTRING_START);
        string.label = template ? "t-string" : "f-string";
        string.quote = quote;
        string.quoteLength = quoteLength;
        string.raw = prefix.indexOf('r') >= 0;
        current = string;
        return string.opening;
    }

    private void checkPrefix(String prefix) {
        for (String pair : EXCLUSIVE_PREFIXES) {
            if (prefix.indexOf(pair.charAt(0)) >= 0 && prefix.indexOf(pair.charAt(1)) >= 0) {
                throw cursor.error(
                        "'" + pair.charAt(0) + "' and '" + pair.charAt(1) + "' prefixes are incompatible",
                        cursor.line,
                        cursor.lineStart,
                        cursor.column() - prefix.length() + 1,
                        cursor.column() + 1);
            }
        }
    }

    private boolean isAtQuotes(int quote, int length) {
        return cursor.peek() == quote && (length == 1 || (cursor.peek(1) == quote && cursor.peek(2) == quote));
    }

    private Token plain(int quote, int quoteLength) {
        boolean escapedQuote = false;
        while (!isAtQuotes(quote, quoteLength)) {
            int unit = cursor.next();
            if (unit == '\\') {
                cursor.accept('\r');
                escapedQuote |= cursor.next() == quote;
            } else if (unit == Cursor.EOF || (unit == '\n' && quoteLength == 1)) {
                Token opening = cursor.endToken(Tok.STRING);
                if (current != null && current.quote == quote && current.quoteLength == quoteLength) {
                    throw errorAt(opening, current.label + ": expecting '}'");
                }
                String hint = escapedQuote && quoteLength == 1 ? "; perhaps you escaped the end quote?" : "";
                throw errorAt(opening, unterminated("string", quoteLength) + hint);
            }
        }
        cursor.position += quoteLength;
        return cursor.endToken(Tok.STRING);
    }

    private String unterminated(String label, int quoteLength) {
        return "unterminated " + (quoteLength == 3 ? "triple-quoted " : "") + label + " literal (detected at line "
                + cursor.line + ")";
    }

    private SyntaxException errorAt(Token opening, String message) {
        return cursor.error(
                message, opening.line, opening.start - opening.column, opening.column + 1, opening.column + 1);
    }

    /** Scans literal text or the closing quote of the current string; returns null when a field opens right here. */
    Token literalPart() {
        OpenString string = current;
        cursor.peek();
        cursor.beginToken();
        if (isAtField()) {
            openField();
            return null;
        }
        if (isAtQuotes(string.quote, string.quoteLength)) {
            cursor.position += string.quoteLength;
            current = string.outer;
            return cursor.endToken(string.opening.type == Tok.FSTRING_START ? Tok.FSTRING_END : Tok.TSTRING_END);
        }
        boolean doubledBrace = skipLiteralText();
        Token text =
                cursor.endToken(string.opening.type == Tok.FSTRING_START ? Tok.FSTRING_MIDDLE : Tok.TSTRING_MIDDLE);
        if (doubledBrace) {
            text.end--;
        }
        return text;
    }

    /** Moves to the end of a run of literal text, and tells whether a doubled brace ends it. */
    private boolean skipLiteralText() {
        OpenString string = current;
        boolean inNamedEscape = false;
        while (!isAtQuotes(string.quote, string.quoteLength)) {
            int unit = cursor.peek();
            if (unit == '}' && inNamedEscape) {
                cursor.position++;
                return false;
            }
            if (unit == '{' || unit == '}') {
                return passBrace(unit);
            }
            cursor.next();
            if (unit == '\\') {
                inNamedEscape |= skipEscape();
            } else if (unit == Cursor.EOF || (unit == '\n' && string.quoteLength == 1)) {
                if (unit == '\n' && string.inFormatSpec) {
                    throw cursor.error(
                            string.label + ": newlines are not allowed in format specifiers for single quoted "
                                    + string.label + "s");
                }
                throw errorAt(string.opening, unterminated(string.label, string.quoteLength));
            }
        }
        return false;
    }

    /** Consumes a doubled brace and returns true, or leaves a single one to be scanned as an operator. */
    private boolean passBrace(int brace) {
        if (isAtField()) {
            openField();
            return false;
        }
        if (cursor.peek(1) == brace && (brace == '{' || current.fields == 0)) {
            cursor.position += 2;
            return true;
        }
        current.inLiteral = false;
        current.inFormatSpec = false;
        return false;
    }

    /** Passes what follows a backslash, and tells whether it opens a named escape. */
    private boolean skipEscape() {
        cursor.accept('\r');
        int unit = cursor.peek();
        if (unit != '{' && unit != '}') {
            return cursor.next() == 'N' && !current.raw && cursor.accept('{');
        }
        String sequence = String.valueOf((char) unit);
        if (!current.raw && cursor.host.warn(EscapeWarnings.message(sequence, false), cursor.fileName, cursor.line)) {
            throw cursor.error(EscapeWarnings.message(sequence, true));
        }
        return false;
    }

    private boolean isAtField() {
        return cursor.peek() == '{' && (cursor.peek(1) != '{' || current.inFormatSpec);
    }

    private void openField() {
        if (++current.fields > MAX_NESTED_FIELDS) {
            throw cursor.error(current.label + ": expressions nested too deeply");
        }
        current.inLiteral = false;
        current.inFormatSpec = false;
    }

    /** Tells whether a colon here starts a format specification, and if so goes back to scanning literal text. */
    boolean startsFormatSpec() {
        if (current == null || current.fields == 0 || current.brackets != current.fields) {
            return false;
        }
        current.inLiteral = true;
        current.inFormatSpec = true;
        return true;
    }

    void closeBracket(char closing) {
        if (--current.brackets < 0) {
            throw cursor.error(current.label + ": unmatched '" + closing + "'");
        }
        if (closing == '}' && current.brackets == current.fields - 1) {
            current.fields--;
            current.inLiteral = true;
            current.inFormatSpec = false;
        }
    }
}
