package dev.pyjc.parser.ast;

import java.util.List;

/** Visits every statement, expression and pattern of a tree. A subclass overrides the nodes that it cares about. */
public abstract class TreeWalker implements Stmt.Visitor<Void>, Expr.Visitor<Void>, Pattern.Visitor<Void> {
    /** Visits a whole tree. */
    public void walk(Mod tree) {
        if (tree instanceof Mod.Module module) {
            walkStatements(module.body());
        } else if (tree instanceof Mod.Interactive interactive) {
            walkStatements(interactive.body());
        } else if (tree instanceof Mod.Expression expression) {
            walk(expression.body());
        } else if (tree instanceof Mod.FunctionType signature) {
            walkExpressions(signature.argtypes());
            walk(signature.returns());
        }
    }

    /** Visits a statement. */
    public void walk(Stmt node) {
        node.accept(this);
    }

    /** Visits an expression, unless it is null. */
    public void walk(Expr node) {
        if (node != null) {
            node.accept(this);
        }
    }

    /** Visits a pattern, unless it is null. */
    public void walk(Pattern node) {
        if (node != null) {
            node.accept(this);
        }
    }

    public void walkStatements(List<Stmt> nodes) {
        for (int i = 0; i < nodes.size(); i++) {
            walk(nodes.get(i));
        }
    }

    public void walkExpressions(List<Expr> nodes) {
        for (int i = 0; i < nodes.size(); i++) {
            walk(nodes.get(i));
        }
    }

    public void walkPatterns(List<Pattern> nodes) {
        for (Pattern node : nodes) {
            walk(node);
        }
    }

    public void walkKeywords(List<Keyword> keywords) {
        for (int i = 0; i < keywords.size(); i++) {
            walk(keywords.get(i).value());
        }
    }

    /** Visits the defaults and annotations of a parameter list. */
    public void walkArguments(Arguments arguments) {
        walkExpressions(arguments.defaults());
        walkExpressions(arguments.kwDefaults());
        for (Arg parameter : arguments.all()) {
            walk(parameter.annotation());
        }
    }

    public void walkTypeParams(List<TypeParam> parameters) {
        for (TypeParam parameter : parameters) {
            walk(parameter.bound());
            walk(parameter.defaultValue());
        }
    }

    public void walkHandler(ExceptHandler handler) {
        walk(handler.type());
        walkStatements(handler.body());
    }

    @Override
    public Void visitFunctionDef(Stmt.FunctionDef node) {
        walkExpressions(node.decoratorList());
        walkTypeParams(node.typeParams());
        walkArguments(node.args());
        walk(node.returns());
        walkStatements(node.body());
        return null;
    }

    @Override
    public Void visitClassDef(Stmt.ClassDef node) {
        walkExpressions(node.decoratorList());
        walkTypeParams(node.typeParams());
        walkExpressions(node.bases());
        walkKeywords(node.keywords());
        walkStatements(node.body());
        return null;
    }

    @Override
    public Void visitReturn(Stmt.Return node) {
        walk(node.value());
        return null;
    }

    @Override
    public Void visitDelete(Stmt.Delete node) {
        walkExpressions(node.targets());
        return null;
    }

    @Override
    public Void visitAssign(Stmt.Assign node) {
        walkExpressions(node.targets());
        walk(node.value());
        return null;
    }

    @Override
    public Void visitTypeAlias(Stmt.TypeAlias node) {
        walk(node.name());
        walkTypeParams(node.typeParams());
        walk(node.value());
        return null;
    }

    @Override
    public Void visitAugAssign(Stmt.AugAssign node) {
        walk(node.target());
        walk(node.value());
        return null;
    }

    @Override
    public Void visitAnnAssign(Stmt.AnnAssign node) {
        walk(node.target());
        walk(node.annotation());
        walk(node.value());
        return null;
    }

    @Override
    public Void visitFor(Stmt.For node) {
        walk(node.target());
        walk(node.iter());
        walkStatements(node.body());
        walkStatements(node.orelse());
        return null;
    }

    @Override
    public Void visitWhile(Stmt.While node) {
        walk(node.test());
        walkStatements(node.body());
        walkStatements(node.orelse());
        return null;
    }

    @Override
    public Void visitIf(Stmt.If node) {
        walk(node.test());
        walkStatements(node.body());
        walkStatements(node.orelse());
        return null;
    }

    @Override
    public Void visitWith(Stmt.With node) {
        for (WithItem item : node.items()) {
            walk(item.contextExpr());
            walk(item.optionalVars());
        }
        walkStatements(node.body());
        return null;
    }

    @Override
    public Void visitMatch(Stmt.Match node) {
        walk(node.subject());
        for (MatchCase clause : node.cases()) {
            walk(clause.pattern());
            walk(clause.guard());
            walkStatements(clause.body());
        }
        return null;
    }

    @Override
    public Void visitRaise(Stmt.Raise node) {
        walk(node.exc());
        walk(node.cause());
        return null;
    }

    @Override
    public Void visitTry(Stmt.Try node) {
        walkStatements(node.body());
        for (ExceptHandler handler : node.handlers()) {
            walkHandler(handler);
        }
        walkStatements(node.orelse());
        walkStatements(node.finalbody());
        return null;
    }

    @Override
    public Void visitAssert(Stmt.Assert node) {
        walk(node.test());
        walk(node.msg());
        return null;
    }

    @Override
    public Void visitImport(Stmt.Import node) {
        return null;
    }

    @Override
    public Void visitImportFrom(Stmt.ImportFrom node) {
        return null;
    }

    @Override
    public Void visitGlobal(Stmt.Global node) {
        return null;
    }

    @Override
    public Void visitNonlocal(Stmt.Nonlocal node) {
        return null;
    }

    @Override
    public Void visitExprStmt(Stmt.ExprStmt node) {
        walk(node.value());
        return null;
    }

    @Override
    public Void visitPass(Stmt.Pass node) {
        return null;
    }

    @Override
    public Void visitBreak(Stmt.Break node) {
        return null;
    }

    @Override
    public Void visitContinue(Stmt.Continue node) {
        return null;
    }

    @Override
    public Void visitBoolOp(Expr.BoolOp node) {
        walkExpressions(node.values());
        return null;
    }

    @Override
    public Void visitNamedExpr(Expr.NamedExpr node) {
        walk(node.value());
        walk(node.target());
        return null;
    }

    @Override
    public Void visitBinOp(Expr.BinOp node) {
        walk(node.left());
        walk(node.right());
        return null;
    }

    @Override
    public Void visitUnaryOp(Expr.UnaryOp node) {
        walk(node.operand());
        return null;
    }

    @Override
    public Void visitLambda(Expr.Lambda node) {
        walkArguments(node.args());
        walk(node.body());
        return null;
    }

    @Override
    public Void visitIfExp(Expr.IfExp node) {
        walk(node.test());
        walk(node.body());
        walk(node.orelse());
        return null;
    }

    @Override
    public Void visitDictDisplay(Expr.DictDisplay node) {
        walkExpressions(node.keys());
        walkExpressions(node.values());
        return null;
    }

    @Override
    public Void visitSetDisplay(Expr.SetDisplay node) {
        walkExpressions(node.elts());
        return null;
    }

    @Override
    public Void visitComp(Expr.Comp node) {
        for (Comprehension clause : node.generators()) {
            walk(clause.iter());
            walk(clause.target());
            walkExpressions(clause.ifs());
        }
        walk(node.elt());
        walk(node.value());
        return null;
    }

    @Override
    public Void visitAwait(Expr.Await node) {
        walk(node.value());
        return null;
    }

    @Override
    public Void visitYield(Expr.Yield node) {
        walk(node.value());
        return null;
    }

    @Override
    public Void visitYieldFrom(Expr.YieldFrom node) {
        walk(node.value());
        return null;
    }

    @Override
    public Void visitCompare(Expr.Compare node) {
        walk(node.left());
        walkExpressions(node.comparators());
        return null;
    }

    @Override
    public Void visitCall(Expr.Call node) {
        walk(node.func());
        walkExpressions(node.args());
        walkKeywords(node.keywords());
        return null;
    }

    @Override
    public Void visitFormattedValue(Expr.FormattedValue node) {
        walk(node.value());
        walk(node.formatSpec());
        return null;
    }

    @Override
    public Void visitInterpolation(Expr.Interpolation node) {
        walk(node.value());
        walk(node.formatSpec());
        return null;
    }

    @Override
    public Void visitJoinedStr(Expr.JoinedStr node) {
        walkExpressions(node.values());
        return null;
    }

    @Override
    public Void visitTemplateStr(Expr.TemplateStr node) {
        walkExpressions(node.values());
        return null;
    }

    @Override
    public Void visitConstant(Expr.Constant node) {
        return null;
    }

    @Override
    public Void visitAttribute(Expr.Attribute node) {
        walk(node.value());
        return null;
    }

    @Override
    public Void visitSubscript(Expr.Subscript node) {
        walk(node.value());
        walk(node.slice());
        return null;
    }

    @Override
    public Void visitStarred(Expr.Starred node) {
        walk(node.value());
        return null;
    }

    @Override
    public Void visitName(Expr.Name node) {
        return null;
    }

    @Override
    public Void visitListDisplay(Expr.ListDisplay node) {
        walkExpressions(node.elts());
        return null;
    }

    @Override
    public Void visitTupleDisplay(Expr.TupleDisplay node) {
        walkExpressions(node.elts());
        return null;
    }

    @Override
    public Void visitSlice(Expr.Slice node) {
        walk(node.lower());
        walk(node.upper());
        walk(node.step());
        return null;
    }

    @Override
    public Void visitMatchValue(Pattern.MatchValue node) {
        walk(node.value());
        return null;
    }

    @Override
    public Void visitMatchSingleton(Pattern.MatchSingleton node) {
        return null;
    }

    @Override
    public Void visitMatchSequence(Pattern.MatchSequence node) {
        walkPatterns(node.patterns());
        return null;
    }

    @Override
    public Void visitMatchMapping(Pattern.MatchMapping node) {
        walkExpressions(node.keys());
        walkPatterns(node.patterns());
        return null;
    }

    @Override
    public Void visitMatchClass(Pattern.MatchClass node) {
        walk(node.cls());
        walkPatterns(node.patterns());
        walkPatterns(node.kwdPatterns());
        return null;
    }

    @Override
    public Void visitMatchStar(Pattern.MatchStar node) {
        return null;
    }

    @Override
    public Void visitMatchAs(Pattern.MatchAs node) {
        walk(node.pattern());
        return null;
    }

    @Override
    public Void visitMatchOr(Pattern.MatchOr node) {
        walkPatterns(node.patterns());
        return null;
    }
}
