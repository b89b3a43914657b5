package dev.pyjc.parser.grammar;

import dev.pyjc.parser.ast.CompKind;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.ExprContext;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.lexer.Tok;
import dev.pyjc.parser.lexer.Token;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Recognises common mistakes in expressions during the second pass. These rules read the same tokens several times, so
 * results are remembered by position to keep the pass linear.
 */
final class ExpressionMistakes extends Rules {
    static final String MEANT_COMPARISON = "invalid syntax. Maybe you meant '==' or ':=' instead of '='?";
    private static final Set<String> SOFT_KEYWORDS = Set.of("_", "case", "match", "type");

    /** What a rule gave at some position: its node or null, and the position after it. */
    private record Outcome(Expr value, int end) {}

    private final Map<Integer, Outcome> expressionOutcomes = new HashMap<>();
    private final Map<Integer, Outcome> primaryOutcomes = new HashMap<>();
    private final ExpressionRules rules;

    ExpressionMistakes(Grammar grammar) {
        super(grammar);
        this.rules = grammar.expressions;
    }

    Expr expression() {
        return remembered(expressionOutcomes, () -> {
            if (in.diagnosing) {
                checkExpression();
            }
            return rules.conditional();
        });
    }

    Expr primary() {
        return remembered(primaryOutcomes, grammar.atoms::atomWithTrailers);
    }

    private Expr remembered(Map<Integer, Outcome> outcomes, Supplier<Expr> rule) {
        int mark = in.position;
        Outcome outcome = outcomes.get(mark);
        if (outcome == null) {
            Expr value = rule.get();
            outcome = new Outcome(value, in.position);
            outcomes.put(mark, outcome);
        }
        in.position = outcome.end();
        return outcome.value();
    }

    /** Runs each check from the current position, and leaves the position as it was. */
    private void attempt(Runnable... checks) {
        int mark = in.position;
        for (Runnable check : checks) {
            check.run();
            in.position = mark;
        }
    }

    private Expr undiagnosedExpression() {
        in.diagnosing = false;
        Expr value = rules.conditional();
        in.diagnosing = true;
        return value;
    }

    private void checkExpression() {
        attempt(
                this::checkTextBetweenStrings,
                this::checkMissingComma,
                this::checkConditional,
                this::checkStatementBeforeIf,
                this::checkPrintStatement);
    }

    private void checkTextBetweenStrings() {
        if (!in.accept(Tok.STRING)) {
            return;
        }
        Span between = null;
        while (!in.at(Tok.STRING)) {
            Expr value = undiagnosedExpression();
            if (value == null) {
                return;
            }
            between = between == null ? value.span() : between.to(value.span());
        }
        if (between != null) {
            throw in.error(between, "invalid syntax. Is this intended to be part of the string?");
        }
    }

    private void checkMissingComma() {
        if (in.at(Tok.NAME, Tok.STRING) || (in.at(Tok.NAME) && SOFT_KEYWORDS.contains(in.peek().word))) {
            return;
        }
        Expr first = rules.disjunction();
        Expr second = first == null ? null : undiagnosedExpression();
        if (second != null
                && in.previous().level > 0
                && !(first instanceof Expr.Name name && wasStatement(name.id()))) {
            throw in.error(first.span().to(second.span()), "invalid syntax. Perhaps you forgot a comma?");
        }
    }

    private static boolean wasStatement(String name) {
        return name.equals("print") || name.equals("exec");
    }

    private void checkConditional() {
        Expr body = rules.disjunction();
        Expr test = body != null && in.accept(Tok.IF) ? rules.disjunction() : null;
        if (test == null || in.at(Tok.COLON)) {
            return;
        }
        if (!in.accept(Tok.ELSE)) {
            throw in.error(body.span().to(test.span()), "expected 'else' after 'if' expression");
        }
        if (rules.expression() == null) {
            throw in.errorAtNext("expected expression after 'else', but statement is given");
        }
    }

    private void checkStatementBeforeIf() {
        Token first = in.next();
        if ((first.type == Tok.PASS || first.type == Tok.BREAK || first.type == Tok.CONTINUE)
                && in.accept(Tok.IF)
                && rules.disjunction() != null
                && in.accept(Tok.ELSE)
                && grammar.simple.statement() != null) {
            throw in.error(first.span(), "expected expression before 'if', but statement is given");
        }
    }

    private void checkPrintStatement() {
        Token name = in.next();
        Expr operand = name.type == Tok.NAME && !in.at(Tok.LPAR) ? rules.starExpressions() : null;
        if (operand != null && wasStatement(name.word)) {
            throw in.error(
                    name.span().to(operand.span()),
                    "Missing parentheses in call to '" + name.word + "'. Did you mean " + name.word + "(...)?");
        }
    }

    /** Looks for an assignment where a condition or an item belongs. */
    void checkNamedExpression() {
        attempt(this::checkWalrusTarget, this::checkEqualsSign);
    }

    private void checkWalrusTarget() {
        Expr target = rules.expression();
        if (target != null && expressionAfter(Tok.COLONEQUAL) != null) {
            throw in.error(target.span(), "cannot use assignment expressions with " + ExpressionNames.describe(target));
        }
    }

    private void checkEqualsSign() {
        int mark = in.position;
        Expr target = rules.bitwiseOr();
        boolean bareName = target instanceof Expr.Name && in.position == mark + 1;
        Expr value = target != null && in.accept(Tok.EQUAL) ? rules.bitwiseOr() : null;
        if (value == null || in.atEither(Tok.EQUAL, Tok.COLONEQUAL)) {
            return;
        }
        if (bareName) {
            throw in.error(target.span().to(value.span()), MEANT_COMPARISON);
        }
        in.position = mark;
        if (!startsWithSequenceOrSingleton()) {
            throw in.error(
                    target.span(),
                    "cannot assign to " + ExpressionNames.describe(target)
                            + " here. Maybe you meant '==' instead of '='?");
        }
    }

    private boolean startsWithSequenceOrSingleton() {
        Token first = in.peek();
        if (first.type != Tok.LPAR && first.type != Tok.LSQB) {
            return first.type == Tok.TRUE || first.type == Tok.FALSE || first.type == Tok.NONE;
        }
        Expr atom = grammar.atoms.atom();
        boolean sequence = atom instanceof Expr.TupleDisplay
                || atom instanceof Expr.ListDisplay
                || (atom instanceof Expr.Comp comprehension && comprehension.kind() == CompKind.GENERATOR);
        return sequence && atom.span().column() == first.column && atom.line() == first.line;
    }

    /** Looks at a display, starting at a position, that did not parse. */
    void checkDisplay(int mark) {
        int opening = in.tokenAt(mark).type;
        in.position = mark + 1;
        if (in.at(Tok.STAR)) {
            attempt(() -> checkUnpackedElement(opening));
        }
        if (in.at(Tok.DOUBLESTAR)) {
            checkDoubleStar(opening);
        } else if (opening != Tok.LPAR) {
            checkBareTupleElement();
        }
    }

    private void checkUnpackedElement(int opening) {
        Expr starred = grammar.arguments.starred();
        if (opening == Tok.LPAR && in.at(Tok.RPAR)) {
            throw in.error(starred.span(), "cannot use starred expression here");
        }
        if (grammar.atoms.clauses() != null) {
            throw in.error(starred.span(), "iterable unpacking cannot be used in comprehension");
        }
    }

    private void checkDoubleStar(int opening) {
        Span stars = in.next().span();
        if (opening == Tok.LPAR && rules.expression() != null && in.at(Tok.RPAR)) {
            throw in.error(stars, "cannot use double starred expression here");
        }
        if (opening == Tok.LBRACE
                && rules.bitwiseOr() != null
                && grammar.atoms.clauses() != null
                && in.at(Tok.RBRACE)) {
            throw in.error(stars, "dict unpacking cannot be used in dict comprehension");
        }
    }

    private void checkBareTupleElement() {
        Expr first = rules.item(ExpressionRules.STARRED_OR_NAMED);
        if (first == null || !in.at(Tok.COMMA)) {
            return;
        }
        List<Expr> items = rules.itemsAfter(first, ExpressionRules.STARRED_OR_NAMED);
        Span end = items.size() == 1 ? in.previous().span() : last(items).span();
        if (grammar.atoms.clauses() != null) {
            throw in.error(first.span().to(end), "did you forget parentheses around the comprehension target?");
        }
    }

    /** Looks at what follows a dict key when it is not a colon and a value. */
    void checkDictValue(Expr key) {
        Token colon = in.peek();
        if (!in.accept(Tok.COLON)) {
            Span span = key.span();
            throw in.error(
                    new Span(span.line(), span.endColumn() - 1, span.endLine(), -1),
                    "':' expected after dictionary key");
        }
        if (in.atEither(Tok.RBRACE, Tok.COMMA)) {
            throw in.error(colon.span(), "expression expected after dictionary key and ':'");
        }
        Token star = in.peek();
        if (in.accept(Tok.STAR) && rules.bitwiseOr() != null) {
            in.diagnoseFrom(star.span(), "cannot use a starred expression in a dictionary value");
        }
    }

    /** Looks at a statement that may be an assignment to something that cannot be a target. */
    void checkAssignment() {
        attempt(this::checkAnnotatedTarget, this::checkAssignedTargets, this::checkAugmentedTarget);
    }

    private void checkAnnotatedTarget() {
        Expr first = rules.item(ExpressionRules.STARRED_OR_NAMED);
        boolean bareTuple = first != null && in.at(Tok.COMMA);
        if (bareTuple) {
            rules.itemsAfter(first, ExpressionRules.STARRED_OR_NAMED);
        }
        if (first == null || (!bareTuple && first instanceof Expr.Starred) || expressionAfter(Tok.COLON) == null) {
            return;
        }
        if (bareTuple || first instanceof Expr.TupleDisplay || first instanceof Expr.ListDisplay) {
            String kind = bareTuple ? "tuple" : ExpressionNames.describe(first);
            throw in.error(first.span(), "only single target (not " + kind + ") can be annotated");
        }
        throw in.error(first.span(), "illegal target for annotation");
    }

    private void checkAssignedTargets() {
        while (true) {
            boolean yields = in.at(Tok.YIELD);
            Expr target = rules.yieldOrStarExpressions();
            if (target == null || !in.accept(Tok.EQUAL)) {
                return;
            }
            if (yields) {
                throw in.error(target.span(), "assignment to yield expression not possible");
            }
            grammar.targets.diagnose(target, ExprContext.STORE, false);
        }
    }

    private void checkAugmentedTarget() {
        Expr target = rules.starExpressions();
        if (target != null
                && SimpleStatementRules.isAugmentedAssignment(in.next().type)
                && rules.yieldOrStarExpressions() != null) {
            throw in.error(
                    target.span(),
                    "'" + ExpressionNames.describe(target) + "' is an illegal expression for augmented assignment");
        }
    }
}
