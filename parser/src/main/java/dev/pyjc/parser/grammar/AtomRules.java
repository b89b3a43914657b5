package dev.pyjc.parser.grammar;

import dev.pyjc.parser.ast.CompKind;
import dev.pyjc.parser.ast.Comprehension;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.ExprContext;
import dev.pyjc.parser.ast.Singleton;
import dev.pyjc.parser.lexer.Tok;
import dev.pyjc.parser.lexer.Token;
import java.util.ArrayList;
import java.util.List;

/** Names, literals, displays and comprehensions, and the attributes, calls and subscripts that follow them. */
final class AtomRules extends Rules {
    AtomRules(Grammar grammar) {
        super(grammar);
    }

    Expr primary() {
        return grammar.mistakes == null ? atomWithTrailers() : grammar.mistakes.primary();
    }

    Expr atomWithTrailers() {
        int mark = in.position;
        Expr value = atom();
        while (value != null) {
            int before = in.position;
            Expr longer = trailer(mark, value);
            if (longer == null) {
                in.position = before;
                break;
            }
            value = longer;
        }
        return value;
    }

    private Expr trailer(int mark, Expr value) {
        if (in.accept(Tok.DOT)) {
            String name = in.name();
            return name == null ? null : new Expr.Attribute(in.spanFrom(mark), value, name, ExprContext.LOAD);
        }
        if (in.at(Tok.LPAR)) {
            return grammar.arguments.call(mark, value, true);
        }
        Expr slice = in.accept(Tok.LSQB) ? slices() : null;
        return slice != null && in.accept(Tok.RSQB)
                ? new Expr.Subscript(in.spanFrom(mark), value, slice, ExprContext.LOAD)
                : null;
    }

    private Expr slices() {
        int mark = in.position;
        Expr first = slice();
        if (first == null || !(in.at(Tok.COMMA) || first instanceof Expr.Starred)) {
            return first;
        }
        List<Expr> items = new ArrayList<>();
        for (Expr item = first; item != null; item = in.accept(Tok.COMMA) ? slice() : null) {
            items.add(item);
        }
        return new Expr.TupleDisplay(in.spanFrom(mark), items, ExprContext.LOAD);
    }

    private Expr slice() {
        if (in.at(Tok.STAR)) {
            return grammar.arguments.starred();
        }
        int mark = in.position;
        if (in.at(Tok.NAME, Tok.COLONEQUAL)) {
            return grammar.expressions.namedExpression();
        }
        Expr lower = grammar.expressions.expression();
        if (!in.accept(Tok.COLON)) {
            if (in.diagnosing) {
                in.position = mark;
                return grammar.expressions.namedExpression();
            }
            return lower;
        }
        Expr upper = grammar.expressions.expression();
        Expr step = in.accept(Tok.COLON) ? grammar.expressions.expression() : null;
        return new Expr.Slice(in.spanFrom(mark), lower, upper, step);
    }

    Expr atom() {
        Token token = in.peek();
        return switch (token.type) {
            case Tok.NAME -> new Expr.Name(token.span(), in.name(), ExprContext.LOAD);
            case Tok.NUMBER -> constant(NumberLiterals.valueOf(token, in));
            case Tok.STRING, Tok.FSTRING_START, Tok.TSTRING_START -> grammar.strings.strings();
            case Tok.TRUE -> constant(Boolean.TRUE);
            case Tok.FALSE -> constant(Boolean.FALSE);
            case Tok.NONE -> constant(Singleton.NONE);
            case Tok.ELLIPSIS -> constant(Singleton.ELLIPSIS);
            case Tok.LPAR, Tok.LSQB, Tok.LBRACE -> bracketed(token.type);
            default -> null;
        };
    }

    private Expr constant(Object value) {
        return new Expr.Constant(in.next().span(), value, null);
    }

    private Expr bracketed(int opening) {
        int mark = in.position++;
        Expr value = opening == Tok.LPAR ? parenthesized(mark) : opening == Tok.LSQB ? list(mark) : braced(mark);
        if (value == null && in.diagnosing) {
            grammar.mistakes.checkDisplay(mark);
        }
        return value != null ? value : in.fail(mark);
    }

    private Expr parenthesized(int mark) {
        if (in.accept(Tok.RPAR)) {
            return new Expr.TupleDisplay(in.spanFrom(mark), List.of(), ExprContext.LOAD);
        }
        if (in.at(Tok.YIELD)) {
            Expr value = grammar.expressions.yieldExpression();
            return in.accept(Tok.RPAR) ? value : null;
        }
        Expr first = grammar.expressions.item(ExpressionRules.STARRED_OR_NAMED);
        if (first == null) {
            return null;
        }
        if (in.at(Tok.COMMA)) {
            List<Expr> items = itemsUntil(first, Tok.RPAR);
            return items == null ? null : new Expr.TupleDisplay(in.spanFrom(mark), items, ExprContext.LOAD);
        }
        if (first instanceof Expr.Starred) {
            return null;
        }
        return in.accept(Tok.RPAR) ? first : comprehension(mark, CompKind.GENERATOR, first, null);
    }

    private Expr list(int mark) {
        Expr first = grammar.expressions.item(ExpressionRules.STARRED_OR_NAMED);
        if (first != null && isAtComprehension()) {
            return comprehension(mark, CompKind.LIST, first, null);
        }
        List<Expr> items = itemsUntil(first, Tok.RSQB);
        return items == null ? null : new Expr.ListDisplay(in.spanFrom(mark), items, ExprContext.LOAD);
    }

    private List<Expr> itemsUntil(Expr first, int closing) {
        List<Expr> items = grammar.expressions.itemsAfter(first, ExpressionRules.STARRED_OR_NAMED);
        return in.accept(closing) ? items : null;
    }

    private Expr braced(int mark) {
        if (in.atEither(Tok.RBRACE, Tok.DOUBLESTAR)) {
            return dict(mark, null);
        }
        boolean canBeKey = !in.at(Tok.STAR) && !in.at(Tok.NAME, Tok.COLONEQUAL);
        Expr first = grammar.expressions.item(ExpressionRules.STARRED_OR_NAMED);
        if (first == null) {
            return null;
        }
        if (canBeKey && in.at(Tok.COLON)) {
            return dict(mark, first);
        }
        if (isAtComprehension()) {
            return comprehension(mark, CompKind.SET, first, null);
        }
        List<Expr> items = itemsUntil(first, Tok.RBRACE);
        return items == null ? null : new Expr.SetDisplay(in.spanFrom(mark), items);
    }

    /** Parses a dict display or comprehension, whose first key may have been read. */
    private Expr dict(int mark, Expr firstKey) {
        List<Expr> keys = new ArrayList<>();
        List<Expr> values = new ArrayList<>();
        Expr key = firstKey;
        while (key != null || !in.at(Tok.RBRACE)) {
            Expr value;
            if (key == null && in.accept(Tok.DOUBLESTAR)) {
                value = grammar.expressions.bitwiseOr();
            } else {
                key = key != null ? key : grammar.expressions.expression();
                value = key == null ? null : dictValue(key);
            }
            if (value == null) {
                return null;
            }
            if (keys.isEmpty() && key != null && isAtComprehension()) {
                return comprehension(mark, CompKind.DICT, key, value);
            }
            keys.add(key);
            values.add(value);
            key = null;
            if (!in.accept(Tok.COMMA)) {
                break;
            }
        }
        return in.accept(Tok.RBRACE) ? new Expr.DictDisplay(in.spanFrom(mark), keys, values) : null;
    }

    private Expr dictValue(Expr key) {
        Expr value = expressionAfter(Tok.COLON);
        if (value == null && in.diagnosing) {
            grammar.mistakes.checkDictValue(key);
        }
        return value;
    }

    boolean isAtComprehension() {
        return in.atEither(Tok.FOR, Tok.ASYNC);
    }

    /** Parses the clauses and the closing bracket of a comprehension whose element has been read. */
    Expr comprehension(int mark, CompKind kind, Expr element, Expr value) {
        List<Comprehension> clauses = element instanceof Expr.Starred ? null : clauses();
        int closing = kind == CompKind.GENERATOR ? Tok.RPAR : kind == CompKind.LIST ? Tok.RSQB : Tok.RBRACE;
        return clauses != null && in.accept(closing)
                ? new Expr.Comp(in.spanFrom(mark), kind, element, value, clauses)
                : null;
    }

    /** Parses one or more {@code for} clauses. */
    List<Comprehension> clauses() {
        List<Comprehension> clauses = new ArrayList<>();
        for (Comprehension clause = clause(); clause != null; clause = clause()) {
            clauses.add(clause);
        }
        return clauses.isEmpty() ? null : clauses;
    }

    private Comprehension clause() {
        int mark = in.position;
        boolean isAsync = in.accept(Tok.ASYNC);
        if (!in.accept(Tok.FOR)) {
            return in.fail(mark);
        }
        Expr target = grammar.targets.loopTarget(true);
        Expr iterable = target == null ? null : grammar.expressions.disjunction();
        if (iterable == null) {
            return in.fail(mark);
        }
        List<Expr> conditions = new ArrayList<>();
        while (in.accept(Tok.IF)) {
            Expr condition = grammar.expressions.disjunction();
            if (condition == null) {
                in.position--;
                break;
            }
            conditions.add(condition);
        }
        if (isAsync) {
            in.requireVersion(6, "Async comprehensions are");
        }
        return new Comprehension(target, iterable, conditions, isAsync);
    }
}
