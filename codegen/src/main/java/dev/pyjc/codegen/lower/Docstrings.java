package dev.pyjc.codegen.lower;

import dev.pyjc.parser.ast.CodePointString;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Stmt;
import java.util.List;

/** Finds docstrings and removes their indentation, as CPython's {@code _PyCompile_CleanDoc} does. */
final class Docstrings {
    private static final int TAB_SIZE = 8;

    private Docstrings() {}

    /** Returns the cleaned docstring of a body as a constant, or null. */
    static Object of(List<Stmt> body, int optimize) {
        if (optimize < 2
                && !body.isEmpty()
                && body.get(0) instanceof Stmt.ExprStmt first
                && first.value() instanceof Expr.Constant literal
                && CodePointString.isText(literal.value())) {
            return literal.value() instanceof String text ? clean(expandTabs(text)) : literal.value();
        }
        return null;
    }

    private static String clean(String text) {
        int margin = margin(text);
        StringBuilder cleaned = new StringBuilder(text.length());
        int start = skipSpaces(text, 0, Integer.MAX_VALUE);
        for (int end = text.indexOf('\n', start); end >= 0; end = text.indexOf('\n', start)) {
            cleaned.append(text, start, end + 1);
            start = skipSpaces(text, end + 1, margin);
        }
        return cleaned.append(text, start, text.length()).toString();
    }

    /** Returns the least indentation of the lines after the first that are not blank. */
    private static int margin(String text) {
        int margin = Integer.MAX_VALUE;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
            int content = skipSpaces(text, end + 1, Integer.MAX_VALUE);
            if (content < text.length() && text.charAt(content) != '\n') {
                margin = Math.min(margin, content - end - 1);
            }
        }
        return margin == Integer.MAX_VALUE ? 0 : margin;
    }

    private static int skipSpaces(String text, int start, int most) {
        int position = start;
        while (position < text.length() && position - start < most && text.charAt(position) == ' ') {
            position++;
        }
        return position;
    }

    private static String expandTabs(String text) {
        if (text.indexOf('\t') < 0) {
            return text;
        }
        StringBuilder expanded = new StringBuilder();
        int column = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter == '\t') {
                expanded.append(" ".repeat(TAB_SIZE - column % TAB_SIZE));
                column = 0;
            } else {
                expanded.append(letter);
                boolean endsLine = letter == '\n' || letter == '\r';
                column = endsLine ? 0 : column + (Character.isLowSurrogate(letter) ? 0 : 1);
            }
        }
        return expanded.toString();
    }
}
