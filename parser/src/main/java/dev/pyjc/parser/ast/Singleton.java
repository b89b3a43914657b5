package dev.pyjc.parser.ast;

/** The constants {@code None} and {@code ...}. */
public enum Singleton {
    NONE,
    ELLIPSIS
}
