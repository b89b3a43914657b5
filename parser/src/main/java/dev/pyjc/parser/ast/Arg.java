package dev.pyjc.parser.ast;

/** A parameter; {@code annotation} and {@code typeComment} may be null. */
public record Arg(Span span, String arg, Expr annotation, String typeComment) implements Node {}
