package dev.pyjc.parser.ast;

import java.util.List;

/** An {@code except} clause; {@code type} and {@code name} may be null. */
public record ExceptHandler(Span span, Expr type, String name, List<Stmt> body) implements Node {}
