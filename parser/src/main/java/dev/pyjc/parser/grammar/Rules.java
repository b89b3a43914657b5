package dev.pyjc.parser.grammar;

import dev.pyjc.parser.ast.Expr;
import java.util.List;

/** A group of grammar rules, which reads the shared tokens and calls on the other groups. */
abstract class Rules {
    final Grammar grammar;
    final TokenStream in;

    Rules(Grammar grammar) {
        this.grammar = grammar;
        this.in = grammar.in;
    }

    /** Parses a token and the expression after it; returns null and consumes nothing unless both are there. */
    final Expr expressionAfter(int type) {
        int mark = in.position;
        Expr value = in.accept(type) ? grammar.expressions.expression() : null;
        return value != null ? value : in.fail(mark);
    }

    static <T> T last(List<T> items) {
        return items.get(items.size() - 1);
    }
}
