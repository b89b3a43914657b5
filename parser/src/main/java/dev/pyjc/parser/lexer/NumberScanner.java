package dev.pyjc.parser.lexer;

/** Finds the end of a numeric literal and checks its form. */
final class NumberScanner {
    private static final String DECIMAL = "decimal";

    /** The keywords that may follow a number without a space, with a warning. */
    private static final String[] KEYWORDS = {"and", "else", "for", "if", "in", "is", "not", "or"};

    private final Cursor cursor;
    private final boolean verbatim;

    NumberScanner(Cursor cursor, boolean verbatim) {
        this.cursor = cursor;
        this.verbatim = verbatim;
    }

    static boolean isDigit(int unit) {
        return unit >= '0' && unit <= '9';
    }

    Token scan() {
        int marker = cursor.peek() == '0' ? cursor.peek(1) | 0x20 : 0;
        if (marker == 'x') {
            prefixed(16, "hexadecimal");
        } else if (marker == 'o') {
            prefixed(8, "octal");
        } else if (marker == 'b') {
            prefixed(2, "binary");
        } else {
            decimal();
        }
        return cursor.endToken(Tok.NUMBER);
    }

    private void prefixed(int radix, String kind) {
        cursor.position += 2;
        do {
            cursor.accept('_');
            if (!isDigitOf(radix)) {
                rejectDecimalDigit(kind);
                throw cursor.error("invalid " + kind + " literal");
            }
            while (isDigitOf(radix)) {
                cursor.position++;
            }
        } while (cursor.peek() == '_');
        rejectDecimalDigit(kind);
        checkEnd(kind);
    }

    private boolean isDigitOf(int radix) {
        return Character.digit(cursor.peek(), radix) >= 0;
    }

    private void rejectDecimalDigit(String kind) {
        if (isDigit(cursor.peek())) {
            throw cursor.error("invalid digit '" + (char) cursor.next() + "' in " + kind + " literal");
        }
    }

    private void decimal() {
        int zeros = 0;
        while (cursor.peek(zeros) == '0' || (zeros > 0 && cursor.peek(zeros) == '_')) {
            zeros++;
        }
        boolean leadingZeros = zeros > 0 && isDigit(cursor.peek(zeros));
        digits();
        boolean integer = !cursor.accept('.');
        if (!integer) {
            digits();
        }
        if ((cursor.peek() | 0x20) == 'e') {
            integer = false;
            exponent();
        }
        if (cursor.accept('j') || cursor.accept('J')) {
            checkEnd("imaginary");
            return;
        }
        if (integer && leadingZeros && !verbatim) {
            int column = cursor.tokenStart - cursor.lineStart + 1;
            throw cursor.error(
                    "leading zeros in decimal integer literals are not permitted; use an 0o prefix for octal integers",
                    cursor.line,
                    cursor.lineStart,
                    column,
                    column + zeros);
        }
        checkEnd(DECIMAL);
    }

    private void exponent() {
        int next = cursor.peek(1);
        if (next == '+' || next == '-') {
            cursor.position += 2;
            if (!isDigit(cursor.peek())) {
                throw cursor.error("invalid decimal literal");
            }
        } else if (isDigit(next)) {
            cursor.position++;
        }
        digits();
    }

    private void digits() {
        while (isDigit(cursor.peek())) {
            cursor.position++;
            if (cursor.accept('_') && !isDigit(cursor.peek())) {
                throw cursor.error("invalid decimal literal");
            }
        }
    }

    private void checkEnd(String kind) {
        int next = cursor.peek();
        if (verbatim || next >= 0x80 || !Tokenizer.isWordPart(next)) {
            return;
        }
        String message = "invalid " + kind + " literal";
        if (!isAtKeyword() || cursor.host.warn(message, cursor.fileName, cursor.line)) {
            throw cursor.error(message);
        }
    }

    private boolean isAtKeyword() {
        for (String keyword : KEYWORDS) {
            int length = 0;
            while (length < keyword.length() && cursor.peek(length) == keyword.charAt(length)) {
                length++;
            }
            if (length == keyword.length()
                    && (keyword.charAt(0) == 'i' || !Tokenizer.isWordPart(cursor.peek(length)))) {
                return true;
            }
        }
        return false;
    }
}
