package dev.pyjc.parser.lexer;

import dev.pyjc.parser.ast.Span;

/** A token and its place. Indents, dedents and the end marker have no extent, and their columns are -1. */
public final class Token {
    /** One of the constants of {@link Tok}. */
    public int type;

    /** The offset of the first byte in the tokenizer's buffer. */
    public int start;

    /** The offset after the last byte; a doubled brace in an f-string ends after the first of the two. */
    public int end;

    public int line;
    public int column;
    public int endLine;
    public int endColumn;

    /** The number of brackets that are open after this token. */
    public int level;

    /** The spelling of a name, or null. */
    public String word;

    /** Whether a warning about this token has been given, as the parser may read it more than once. */
    public boolean warned;

    public Span span() {
        return new Span(line, column, endLine, endColumn);
    }
}
