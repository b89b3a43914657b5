package dev.pyjc.parser.check;

import dev.pyjc.parser.ast.Comparison;
import dev.pyjc.parser.ast.Constants;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.ExprContext;
import dev.pyjc.parser.ast.Keyword;
import dev.pyjc.parser.ast.Singleton;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.ast.TreeWalker;
import dev.pyjc.parser.scope.Scope;
import dev.pyjc.parser.scope.SymbolTable;
import dev.pyjc.parser.source.Reporter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Checks the use of stars, keywords and {@code yield} in expressions, and warns of likely slips with literals. */
abstract class ExpressionChecker extends TreeWalker {
    private static final String MISSED_COMMA = "; perhaps you missed a comma?";

    final SymbolTable symbols;
    final Reporter reporter;

    /** The innermost module, class, function or lambda. */
    Scope scope;

    ExpressionChecker(SymbolTable symbols, Reporter reporter) {
        this.symbols = symbols;
        this.reporter = reporter;
        this.scope = symbols.module();
    }

    /** Walks an expression in a place where it may be starred. */
    final void walkUnpackable(Expr node) {
        walk(node instanceof Expr.Starred starred ? starred.value() : node);
    }

    final Void walkItems(List<Expr> items) {
        for (int i = 0; i < items.size(); i++) {
            walkUnpackable(items.get(i));
        }
        return null;
    }

    @Override
    public Void visitStarred(Expr.Starred node) {
        throw reporter.error(
                node.span(),
                node.ctx() == ExprContext.STORE
                        ? "starred assignment target must be in a list or tuple"
                        : "can't use starred expression here");
    }

    @Override
    public Void visitTupleDisplay(Expr.TupleDisplay node) {
        return walkSequence(node, node.elts(), node.ctx());
    }

    @Override
    public Void visitListDisplay(Expr.ListDisplay node) {
        return walkSequence(node, node.elts(), node.ctx());
    }

    @Override
    public Void visitSetDisplay(Expr.SetDisplay node) {
        return walkItems(node.elts());
    }

    private Void walkSequence(Expr node, List<Expr> items, ExprContext context) {
        int stars = 0;
        for (int i = 0; context == ExprContext.STORE && i < items.size(); i++) {
            if (items.get(i) instanceof Expr.Starred && ++stars > 1) {
                throw reporter.error(node.span(), "multiple starred expressions in assignment");
            }
        }
        return walkItems(items);
    }

    @Override
    public void walkKeywords(List<Keyword> keywords) {
        Set<String> seen = keywords.size() > 1 ? new HashSet<>() : null;
        for (Keyword keyword : keywords) {
            if (seen != null && keyword.arg() != null && !seen.add(keyword.arg())) {
                throw reporter.error(keyword.span(), "keyword argument repeated: " + keyword.arg());
            }
        }
        super.walkKeywords(keywords);
    }

    @Override
    public Void visitLambda(Expr.Lambda node) {
        walkArguments(node.args());
        Scope outer = scope;
        scope = symbols.scopeOf(node);
        walk(node.body());
        scope = outer;
        return null;
    }

    @Override
    public Void visitYield(Expr.Yield node) {
        if (!scope.isFunctionLike()) {
            throw reporter.error(node.span(), "'yield' outside function");
        }
        return super.visitYield(node);
    }

    @Override
    public Void visitYieldFrom(Expr.YieldFrom node) {
        if (!scope.isFunctionLike()) {
            throw reporter.error(node.span(), "'yield from' outside function");
        }
        if (scope.isCoroutine()) {
            throw reporter.error(node.span(), "'yield from' inside async function");
        }
        return super.visitYieldFrom(node);
    }

    @Override
    public Void visitCall(Expr.Call node) {
        String type = typeOf(node.func());
        if (type != null && !type.equals("function")) {
            reporter.warn(node.func().span(), "'" + type + "' object is not callable" + MISSED_COMMA);
        }
        walk(node.func());
        walkItems(node.args());
        walkKeywords(node.keywords());
        return null;
    }

    @Override
    public Void visitSubscript(Expr.Subscript node) {
        String type = node.ctx() == ExprContext.LOAD ? typeOf(node.value()) : null;
        if (type != null && !type.equals("dict")) {
            String index = typeOf(node.slice());
            Span span = node.value().span();
            if (!type.equals("str") && !type.equals("bytes") && !type.equals("tuple") && !type.equals("list")) {
                reporter.warn(span, "'" + type + "' object is not subscriptable" + MISSED_COMMA);
            } else if (index != null && !index.equals("int") && !index.equals("bool")) {
                reporter.warn(span, type + " indices must be integers or slices, not " + index + MISSED_COMMA);
            }
        }
        return super.visitSubscript(node);
    }

    @Override
    public Void visitCompare(Expr.Compare node) {
        Expr left = node.left();
        for (int i = 0; i < node.ops().size(); i++) {
            Expr right = node.comparators().get(i);
            Comparison operator = node.ops().get(i);
            if ((operator == Comparison.IS || operator == Comparison.IS_NOT)
                    && (lacksIdentity(left) || lacksIdentity(right))) {
                reporter.warn(
                        node.span(),
                        "\"" + operator.symbol() + "\" with '" + typeOf(lacksIdentity(left) ? left : right)
                                + "' literal. Did you mean \"" + (operator == Comparison.IS ? "==" : "!=") + "\"?");
                break;
            }
            left = right;
        }
        return super.visitCompare(node);
    }

    private static boolean lacksIdentity(Expr node) {
        return node instanceof Expr.TupleDisplay
                || (node instanceof Expr.Constant constant
                        && !(constant.value() instanceof Singleton || constant.value() instanceof Boolean));
    }

    /** Returns the name of an expression's type where its form gives it away, or null. */
    private static String typeOf(Expr node) {
        if (node instanceof Expr.Name || node instanceof Expr.Attribute) {
            return null;
        } else if (node instanceof Expr.Constant constant) {
            return Constants.typeName(constant.value());
        } else if (node instanceof Expr.Comp comprehension) {
            return comprehension.kind().name().toLowerCase(Locale.ROOT);
        } else if (node instanceof Expr.TupleDisplay) {
            return "tuple";
        } else if (node instanceof Expr.ListDisplay) {
            return "list";
        } else if (node instanceof Expr.DictDisplay) {
            return "dict";
        } else if (node instanceof Expr.SetDisplay) {
            return "set";
        } else if (node instanceof Expr.JoinedStr) {
            return "str";
        } else if (node instanceof Expr.TemplateStr) {
            return "string.templatelib.Template";
        }
        return node instanceof Expr.Lambda ? "function" : null;
    }
}
