package dev.pyjc.parser.grammar;

import dev.pyjc.parser.ast.CompKind;
import dev.pyjc.parser.ast.Comprehension;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.ExprContext;
import dev.pyjc.parser.ast.Keyword;
import dev.pyjc.parser.ast.Node;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.lexer.Tok;
import java.util.ArrayList;
import java.util.List;

/** The arguments of calls and class definitions, with the mistakes that people make in them. */
final class ArgumentRules extends Rules {
    private static final String BARE_GENERATOR = "Generator expression must be parenthesized";

    ArgumentRules(Grammar grammar) {
        super(grammar);
    }

    /**
     * Parses an argument list from its opening parenthesis. On failure the caller restores the position.
     *
     * @param mark where the callee starts
     * @param allowsGenerator whether a sole generator expression may share the parentheses
     */
    Expr.Call call(int mark, Expr callee, boolean allowsGenerator) {
        int opening = in.position++;
        List<Expr> positional = new ArrayList<>();
        List<Keyword> keywords = new ArrayList<>();
        while (!in.at(Tok.RPAR)) {
            if (in.at(Tok.DOUBLESTAR) || in.at(Tok.NAME, Tok.EQUAL)) {
                Keyword keyword = keyword();
                if (keyword == null) {
                    return null;
                }
                keywords.add(keyword);
            } else {
                Expr argument = positional(keywords);
                if (argument == null) {
                    return null;
                }
                if (grammar.atoms.isAtComprehension()) {
                    boolean sole = positional.isEmpty() && keywords.isEmpty();
                    Expr generator = generator(opening, argument, sole, allowsGenerator);
                    return generator == null
                            ? null
                            : new Expr.Call(in.spanFrom(mark), callee, List.of(generator), keywords);
                }
                positional.add(argument);
            }
            if (!in.accept(Tok.COMMA)) {
                break;
            }
        }
        return in.accept(Tok.RPAR) ? new Expr.Call(in.spanFrom(mark), callee, positional, keywords) : null;
    }

    private Expr generator(int opening, Expr element, boolean sole, boolean allowed) {
        int mark = in.position;
        Expr generator =
                sole && allowed ? grammar.atoms.comprehension(opening, CompKind.GENERATOR, element, null) : null;
        if (generator != null || !in.diagnosing) {
            return generator;
        }
        in.position = mark;
        List<Comprehension> clauses = grammar.atoms.clauses();
        if (clauses != null && sole && element instanceof Expr.Starred) {
            throw in.error(element.span(), "iterable unpacking cannot be used in comprehension");
        }
        if (clauses != null && (!sole || in.at(Tok.COMMA))) {
            Comprehension clause = last(clauses);
            Expr end = clause.ifs().isEmpty() ? clause.iter() : last(clause.ifs());
            throw in.error(element.span().to(end.span()), BARE_GENERATOR);
        }
        return null;
    }

    private Keyword keyword() {
        int mark = in.position;
        String name = in.name();
        Expr value = expressionAfter(name == null ? Tok.DOUBLESTAR : Tok.EQUAL);
        if (in.diagnosing) {
            diagnoseKeyword(mark, name, value);
        }
        return value == null ? null : new Keyword(in.spanFrom(mark), name, value);
    }

    private void diagnoseKeyword(int mark, String name, Expr value) {
        if (name == null) {
            if (value != null && expressionAfter(Tok.EQUAL) != null) {
                throw in.error(in.spanFrom(mark), "cannot assign to keyword argument unpacking");
            }
            return;
        }
        Span head = in.tokenAt(mark).span().to(in.tokenAt(mark + 1).span());
        if (value != null && grammar.atoms.clauses() != null) {
            throw in.error(head, ExpressionMistakes.MEANT_COMPARISON);
        }
        if (value == null && (in.peek(1).type == Tok.COMMA || in.peek(1).type == Tok.RPAR)) {
            throw in.error(head, "expected argument value expression");
        }
    }

    private Expr positional(List<Keyword> keywords) {
        int mark = in.position;
        boolean afterUnpacking = false;
        for (int i = 0; i < keywords.size(); i++) {
            afterUnpacking |= keywords.get(i).arg() == null;
        }
        if (in.at(Tok.STAR)) {
            Expr starred = afterUnpacking && !in.diagnosing ? null : starred();
            if (starred != null && afterUnpacking) {
                in.diagnoseFrom(
                        in.tokenAt(mark - 1).span(), "iterable argument unpacking follows keyword argument unpacking");
            }
            return starred;
        }
        Expr argument = grammar.expressions.assignmentOrExpression();
        if (argument != null && in.at(Tok.EQUAL)) {
            int type = in.tokenAt(mark).type;
            boolean constant = in.position == mark + 1 && (type == Tok.TRUE || type == Tok.FALSE || type == Tok.NONE);
            in.diagnose(
                    argument.span().to(in.peek().span()),
                    constant
                            ? "cannot assign to " + ExpressionNames.describe(argument)
                            : "expression cannot contain assignment, perhaps you meant \"==\"?");
            return null;
        }
        if (argument == null || keywords.isEmpty() || grammar.atoms.isAtComprehension()) {
            return argument;
        }
        if (in.diagnosing) {
            skipArguments();
            in.diagnose("positional argument follows keyword argument" + (afterUnpacking ? " unpacking" : ""));
        }
        return null;
    }

    /** Reads the remaining arguments, because the error for a misplaced one points at the end of the list. */
    private void skipArguments() {
        Node argument;
        do {
            if (!in.accept(Tok.COMMA)) {
                return;
            }
            argument = in.at(Tok.DOUBLESTAR) || in.at(Tok.NAME, Tok.EQUAL) ? keyword() : positional(List.of());
        } while (argument != null);
    }

    /** Parses {@code *expression} in a call or subscript. */
    Expr starred() {
        int mark = in.position;
        Expr value = expressionAfter(Tok.STAR);
        if (value == null) {
            in.diagnose("Invalid star expression");
            return null;
        }
        if (in.diagnosing && expressionAfter(Tok.EQUAL) != null) {
            throw in.error(in.spanFrom(mark), "cannot assign to iterable argument unpacking");
        }
        return new Expr.Starred(in.spanFrom(mark), value, ExprContext.LOAD);
    }
}
