package dev.pyjc.stdlib.ast;

import dev.pyjc.parser.ast.Arguments;
import dev.pyjc.parser.ast.Comprehension;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.ExprContext;
import dev.pyjc.parser.ast.TreeWalker;
import dev.pyjc.runtime.error.Errors;
import java.util.List;
import java.util.Locale;

/** Rejects expressions that the parser would never build, as a program's own tree may hold them. */
abstract class ExpressionValidator extends TreeWalker {
    static void require(boolean condition, String message) {
        if (!condition) {
            throw Errors.valueError(message);
        }
    }

    static void requireName(String name) {
        if ("None".equals(name) || "True".equals(name) || "False".equals(name)) {
            throw Errors.valueError("identifier field can't represent '" + name + "' constant");
        }
    }

    @Override
    public void walk(Expr node) {
        walkIn(ExprContext.LOAD, node);
    }

    /** Walks an expression, or null, that must have a given context. */
    final void walkIn(ExprContext expected, Expr node) {
        if (node == null) {
            return;
        }
        ExprContext actual = contextOf(node);
        if (actual == null && expected != ExprContext.LOAD) {
            throw Errors.valueError("expression which can't be assigned to in " + nameOf(expected) + " context");
        }
        if (actual != null && actual != expected) {
            throw Errors.valueError(
                    "expression must have " + nameOf(expected) + " context but has " + nameOf(actual) + " instead");
        }
        node.accept(this);
    }

    final Void walkAllIn(ExprContext expected, List<Expr> nodes) {
        for (Expr node : nodes) {
            walkIn(expected, node);
        }
        return null;
    }

    private static String nameOf(ExprContext context) {
        return context.name().charAt(0) + context.name().substring(1).toLowerCase(Locale.ROOT);
    }

    private static ExprContext contextOf(Expr node) {
        if (node instanceof Expr.Name name) {
            return name.ctx();
        } else if (node instanceof Expr.Attribute attribute) {
            return attribute.ctx();
        } else if (node instanceof Expr.Subscript subscript) {
            return subscript.ctx();
        } else if (node instanceof Expr.Starred starred) {
            return starred.ctx();
        } else if (node instanceof Expr.ListDisplay list) {
            return list.ctx();
        }
        return node instanceof Expr.TupleDisplay tuple ? tuple.ctx() : null;
    }

    @Override
    public void walkArguments(Arguments arguments) {
        super.walkArguments(arguments);
        require(
                arguments.defaults().size()
                        <= arguments.posonlyargs().size() + arguments.args().size(),
                "more positional defaults than args on arguments");
        require(
                arguments.kwDefaults().size() == arguments.kwonlyargs().size(),
                "length of kwonlyargs is not the same as kw_defaults on arguments");
    }

    @Override
    public Void visitName(Expr.Name node) {
        requireName(node.id());
        return null;
    }

    @Override
    public Void visitStarred(Expr.Starred node) {
        walkIn(node.ctx(), node.value());
        return null;
    }

    @Override
    public Void visitListDisplay(Expr.ListDisplay node) {
        return walkAllIn(node.ctx(), node.elts());
    }

    @Override
    public Void visitTupleDisplay(Expr.TupleDisplay node) {
        return walkAllIn(node.ctx(), node.elts());
    }

    @Override
    public Void visitBoolOp(Expr.BoolOp node) {
        require(node.values().size() >= 2, "BoolOp with less than 2 values");
        return super.visitBoolOp(node);
    }

    @Override
    public Void visitDictDisplay(Expr.DictDisplay node) {
        require(node.keys().size() == node.values().size(), "Dict doesn't have the same number of keys as values");
        return super.visitDictDisplay(node);
    }

    @Override
    public Void visitCompare(Expr.Compare node) {
        require(!node.comparators().isEmpty(), "Compare with no comparators");
        require(
                node.comparators().size() == node.ops().size(),
                "Compare has a different number of comparators and operands");
        return super.visitCompare(node);
    }

    @Override
    public Void visitComp(Expr.Comp node) {
        require(!node.generators().isEmpty(), "comprehension with no generators");
        for (Comprehension clause : node.generators()) {
            walkIn(ExprContext.STORE, clause.target());
            walk(clause.iter());
            walkExpressions(clause.ifs());
        }
        walk(node.elt());
        walk(node.value());
        return null;
    }

    @Override
    public Void visitNamedExpr(Expr.NamedExpr node) {
        if (!(node.target() instanceof Expr.Name)) {
            throw Errors.typeError("NamedExpr target must be a Name");
        }
        walk(node.value());
        return null;
    }
}
