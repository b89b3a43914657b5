package dev.pyjc.parser.ast;

/** An imported name, which may be dotted or {@code *}; {@code asname} may be null. */
public record Alias(Span span, String name, String asname) implements Node {}
