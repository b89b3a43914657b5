package dev.pyjc.parser.ast;

/** A {@code # type: ignore} comment. */
public record TypeIgnore(int lineno, String tag) {}
