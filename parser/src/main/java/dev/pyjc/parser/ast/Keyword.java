package dev.pyjc.parser.ast;

/** A keyword argument; {@code arg} is null for {@code **value}. */
public record Keyword(Span span, String arg, Expr value) implements Node {}
