package dev.pyjc.parser.ast;

/** A range of source text. Lines count from 1; columns are UTF-8 byte offsets from 0, the end exclusive. */
public record Span(int line, int column, int endLine, int endColumn) {
    /** Returns the range from the start of this one to the end of {@code last}. */
    public Span to(Span last) {
        return new Span(line, column, last.endLine, last.endColumn);
    }
}
