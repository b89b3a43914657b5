package dev.pyjc.parser.ast;

import java.util.List;

/** A {@code case} clause; {@code guard} may be null. */
public record MatchCase(Pattern pattern, Expr guard, List<Stmt> body) {}
