package dev.pyjc.parser.ast;

/** One context manager; {@code optionalVars} may be null. */
public record WithItem(Expr contextExpr, Expr optionalVars) {}
