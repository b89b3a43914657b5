package dev.pyjc.parser.lexer;

import dev.pyjc.parser.source.SyntaxException;

/**
 * The stack of open indents. Each is measured twice, with tabs of eight columns and of one, and the two measures must
 * order the lines alike.
 */
final class Indentation {
    static final int TAB_SIZE = 8;
    private static final int MAX_DEPTH = 100;

    private final Tokenizer tokenizer;
    private final int[] wide = new int[MAX_DEPTH];
    private final int[] narrow = new int[MAX_DEPTH];
    private int depth;
    private int pending;

    Indentation(Tokenizer tokenizer) {
        this.tokenizer = tokenizer;
    }

    /** Takes the indentation of a new logical line. */
    void moveTo(int wideColumn, int narrowColumn) {
        if (wideColumn > wide[depth]) {
            if (depth + 1 >= MAX_DEPTH) {
                throw tokenizer.layoutError(SyntaxException.Kind.INDENTATION, "too many levels of indentation", false);
            }
            requireConsistent(narrowColumn > narrow[depth]);
            pending++;
            depth++;
            wide[depth] = wideColumn;
            narrow[depth] = narrowColumn;
            return;
        }
        while (wideColumn < wide[depth]) {
            pending--;
            depth--;
        }
        if (wideColumn != wide[depth]) {
            throw tokenizer.layoutError(
                    SyntaxException.Kind.INDENTATION, "unindent does not match any outer indentation level", true);
        }
        requireConsistent(narrowColumn == narrow[depth]);
    }

    private void requireConsistent(boolean consistent) {
        if (!consistent) {
            throw tokenizer.layoutError(
                    SyntaxException.Kind.TAB, "inconsistent use of tabs and spaces in indentation", false);
        }
    }

    void closeAll() {
        pending -= depth;
        depth = 0;
    }

    boolean hasPending() {
        return pending != 0;
    }

    /** Returns the type of the next indent or dedent that is owed. */
    int takePending() {
        int type = pending > 0 ? Tok.INDENT : Tok.DEDENT;
        pending -= Integer.signum(pending);
        return type;
    }
}
