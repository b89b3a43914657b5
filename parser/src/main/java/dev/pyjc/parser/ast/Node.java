package dev.pyjc.parser.ast;

/** A node that has a place in the source. */
public interface Node {
    /** Returns the source range. That of a decorated definition starts at {@code def} or {@code class}. */
    Span span();

    /** Returns the first line. */
    default int line() {
        return span().line();
    }
}
