package dev.pyjc.parser.ast;

import java.util.List;

/** A tuple of constants. The parser makes none; a tree given to {@code compile} may hold them. */
public record TupleValue(List<Object> items) {}
