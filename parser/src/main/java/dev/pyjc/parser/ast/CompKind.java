package dev.pyjc.parser.ast;

/** What a comprehension builds. */
public enum CompKind {
    LIST,
    SET,
    DICT,
    GENERATOR
}
