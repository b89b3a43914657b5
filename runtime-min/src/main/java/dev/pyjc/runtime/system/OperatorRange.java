package dev.pyjc.runtime.system;

import java.util.List;
import java.util.Set;

/**
 * The part of an expression's text that performs its outermost operation: a binary operator, or the brackets of a call
 * or subscript. A JAR need not carry the parser, so this goes by brackets and precedence alone.
 */
record OperatorRange(int start, int end) {
    /** From the loosest binding to the tightest. */
    private static final List<List<String>> PRECEDENCE = List.of(
            List.of("|"),
            List.of("^"),
            List.of("&"),
            List.of("<<", ">>"),
            List.of("+", "-"),
            List.of("*", "/", "//", "%", "@"),
            List.of("**"));

    private static final int POWER = PRECEDENCE.size() - 1;

    /** At the top level, each of these makes the text something other than arithmetic, a call or a subscript. */
    private static final Set<String> KEYWORDS = Set.of(
            "and", "or", "not", "in", "is", "if", "lambda", "await", "yield", "raise", "assert", "del", "import",
            "return", "class", "def", "with", "for", "except");

    /** Returns null if the outermost operation is of another kind. */
    static OperatorRange find(String text) {
        OperatorRange operator = null;
        OperatorRange trailer = null;
        int loosest = PRECEDENCE.size();
        boolean afterOperand = false;
        for (int at = 0, end; at < text.length(); at = end) {
            end = tokenEnd(text, at);
            String token = text.substring(at, end);
            char first = token.charAt(0);
            if (Character.isWhitespace(first) || first == '#' || first == '\\') {
                continue;
            }
            int level = precedence(token);
            if (KEYWORDS.contains(token) || (level < 0 && "<>=!,:".indexOf(first) >= 0)) {
                return null;
            }
            if (level >= 0 && afterOperand && (level < loosest || (level == loosest && level != POWER))) {
                loosest = level;
                operator = new OperatorRange(at, end);
            }
            trailer = afterOperand && (first == '(' || first == '[') ? new OperatorRange(at, end) : null;
            afterOperand = level < 0 && first != '~';
        }
        boolean signed = !text.isEmpty() && "+-~".indexOf(text.charAt(0)) >= 0;
        return signed && loosest >= POWER ? null : operator != null ? operator : trailer;
    }

    private static int precedence(String token) {
        for (int level = 0; level < PRECEDENCE.size(); level++) {
            if (PRECEDENCE.get(level).contains(token)) {
                return level;
            }
        }
        return -1;
    }

    /** A bracketed group, a string and a comment each count as one token. */
    private static int tokenEnd(String text, int start) {
        char first = text.charAt(start);
        int at = start + 1;
        if (first == '"' || first == '\'') {
            String triple = String.valueOf(first).repeat(3);
            String quote = text.startsWith(triple, start) ? triple : String.valueOf(first);
            at = start + quote.length();
            while (at < text.length() && !text.startsWith(quote, at)) {
                at += text.charAt(at) == '\\' ? 2 : 1;
            }
            at += quote.length();
        } else if ("([{".indexOf(first) >= 0) {
            while (at < text.length() && ")]}".indexOf(text.charAt(at)) < 0) {
                at = tokenEnd(text, at);
            }
            at++;
        } else if (first == '#') {
            at = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
        } else if (Character.isUnicodeIdentifierPart(first)) {
            while (at < text.length() && continuesWord(text, start, at)) {
                at++;
            }
        } else if ("*/<>".indexOf(first) >= 0 && at < text.length() && text.charAt(at) == first) {
            at++;
        }
        return Math.min(at, text.length());
    }

    private static boolean continuesWord(String text, int start, int at) {
        boolean exponentSign =
                "+-".indexOf(text.charAt(at)) >= 0 && text.substring(start, at).matches("[0-9_]+[eE]");
        return exponentSign || Character.isUnicodeIdentifierPart(text.charAt(at));
    }
}
