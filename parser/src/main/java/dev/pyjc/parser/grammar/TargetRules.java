package dev.pyjc.parser.grammar;

import dev.pyjc.parser.ast.Comparison;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.ExprContext;
import dev.pyjc.parser.lexer.Tok;
import java.util.ArrayList;
import java.util.List;

/** The targets of assignments, loops, {@code with} and {@code del}. They are parsed as expressions, then converted. */
final class TargetRules extends Rules {
    TargetRules(Grammar grammar) {
        super(grammar);
    }

    /** Returns the expression as a target in a context, or null if it cannot be one. */
    static Expr convert(Expr value, ExprContext context) {
        if (value instanceof Expr.Name name) {
            return new Expr.Name(name.span(), name.id(), context);
        }
        if (value instanceof Expr.Attribute attribute) {
            return new Expr.Attribute(attribute.span(), attribute.value(), attribute.attr(), context);
        }
        if (value instanceof Expr.Subscript subscript) {
            return new Expr.Subscript(subscript.span(), subscript.value(), subscript.slice(), context);
        }
        if (value instanceof Expr.TupleDisplay tuple) {
            List<Expr> items = convertAll(tuple.elts(), context);
            return items == null ? null : new Expr.TupleDisplay(tuple.span(), items, context);
        }
        if (value instanceof Expr.ListDisplay list) {
            List<Expr> items = convertAll(list.elts(), context);
            return items == null ? null : new Expr.ListDisplay(list.span(), items, context);
        }
        if (value instanceof Expr.Starred starred && context == ExprContext.STORE) {
            Expr inner = convert(starred.value(), context);
            return inner == null ? null : new Expr.Starred(starred.span(), inner, context);
        }
        return null;
    }

    private static List<Expr> convertAll(List<Expr> values, ExprContext context) {
        List<Expr> targets = new ArrayList<>(values.size());
        for (Expr value : values) {
            Expr target = convert(value, context);
            if (target == null) {
                return null;
            }
            targets.add(target);
        }
        return targets;
    }

    /** Returns the expression as the target of an annotated or augmented assignment, or null. */
    static Expr convertSingle(Expr value) {
        boolean single =
                value instanceof Expr.Name || value instanceof Expr.Attribute || value instanceof Expr.Subscript;
        return single ? convert(value, ExprContext.STORE) : null;
    }

    /** Parses one target, which may be starred if it is assigned to. */
    Expr target(ExprContext context) {
        int mark = in.position;
        boolean starred = context == ExprContext.STORE && in.accept(Tok.STAR);
        int type = in.type();
        boolean canStart = type == Tok.NAME || type == Tok.LPAR || type == Tok.LSQB;
        Expr value = grammar.atoms.primary();
        Expr target = canStart || value instanceof Expr.Attribute || value instanceof Expr.Subscript
                ? convert(value, context)
                : null;
        if (target == null) {
            return in.fail(mark);
        }
        return starred ? new Expr.Starred(in.spanFrom(mark), target, context) : target;
    }

    /** Parses targets between commas, with any trailing comma. */
    List<Expr> targets(ExprContext context) {
        List<Expr> targets = new ArrayList<>();
        for (Expr target = target(context); target != null; target = in.accept(Tok.COMMA) ? target(context) : null) {
            targets.add(target);
        }
        return targets;
    }

    /** Parses what stands between {@code for} and {@code in}, and the {@code in}. */
    Expr loopTarget(boolean inComprehension) {
        int mark = in.position;
        List<Expr> targets = targets(ExprContext.STORE);
        if (!targets.isEmpty() && in.at(Tok.IN)) {
            Expr target = targets.size() == 1 && in.previous().type != Tok.COMMA
                    ? targets.get(0)
                    : new Expr.TupleDisplay(in.spanFrom(mark), targets, ExprContext.STORE);
            in.next();
            return target;
        }
        if (in.diagnosing) {
            in.position = mark;
            if (inComprehension && skipOperands() && !in.at(Tok.IN)) {
                throw in.errorAtFurthest("'in' expected after for-loop variables");
            }
            in.position = mark;
            diagnose(grammar.expressions.starExpressions(), ExprContext.STORE, true);
        }
        return in.fail(mark);
    }

    private boolean skipOperands() {
        boolean found = false;
        while (grammar.expressions.bitwiseOr() != null) {
            found = true;
            if (!in.accept(Tok.COMMA)) {
                break;
            }
        }
        return found;
    }

    /**
     * Throws an error for the first part of an expression that cannot be a target, if it has one.
     *
     * @param inLoop whether the expression runs on past the {@code in} of a loop
     */
    void diagnose(Expr value, ExprContext context, boolean inLoop) {
        if (value instanceof Expr.TupleDisplay tuple) {
            diagnoseAll(tuple.elts(), context, inLoop);
        } else if (value instanceof Expr.ListDisplay list) {
            diagnoseAll(list.elts(), context, inLoop);
        } else if (value instanceof Expr.Starred starred && context == ExprContext.STORE) {
            diagnose(starred.value(), context, inLoop);
        } else if (value instanceof Expr.Compare compare && inLoop) {
            if (compare.ops().get(0) == Comparison.IN) {
                diagnose(compare.left(), context, true);
            }
        } else if (value != null && convertSingle(value) == null) {
            String verb = context == ExprContext.DEL ? "cannot delete " : "cannot assign to ";
            in.diagnose(value.span(), verb + ExpressionNames.describe(value));
        }
    }

    private void diagnoseAll(List<Expr> values, ExprContext context, boolean inLoop) {
        for (Expr value : values) {
            diagnose(value, context, inLoop);
        }
    }
}
