package dev.pyjc.stdlib.ast;

import dev.pyjc.parser.ast.ExceptHandler;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.ExprContext;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.ast.TypeParam;
import dev.pyjc.parser.ast.WithItem;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import java.util.List;

/** Rejects trees that the parser would never build, so that the later passes can rely on their shape. */
final class TreeValidator extends PatternValidator {
    private static void requireItems(List<?> items, String field, String owner) {
        require(!items.isEmpty(), "empty " + field + " on " + owner);
    }

    private Void walkBlocks(String owner, List<Stmt> body, List<Stmt> orelse) {
        requireItems(body, "body", owner);
        walkStatements(body);
        walkStatements(orelse);
        return null;
    }

    @Override
    public void walkTypeParams(List<TypeParam> parameters) {
        parameters.forEach(parameter -> requireName(parameter.name()));
        super.walkTypeParams(parameters);
    }

    @Override
    public Void visitFunctionDef(Stmt.FunctionDef node) {
        requireItems(node.body(), "body", node.isAsync() ? "AsyncFunctionDef" : "FunctionDef");
        return super.visitFunctionDef(node);
    }

    @Override
    public Void visitClassDef(Stmt.ClassDef node) {
        requireItems(node.body(), "body", "ClassDef");
        return super.visitClassDef(node);
    }

    @Override
    public Void visitDelete(Stmt.Delete node) {
        requireItems(node.targets(), "targets", "Delete");
        return walkAllIn(ExprContext.DEL, node.targets());
    }

    @Override
    public Void visitAssign(Stmt.Assign node) {
        requireItems(node.targets(), "targets", "Assign");
        walkAllIn(ExprContext.STORE, node.targets());
        walk(node.value());
        return null;
    }

    @Override
    public Void visitAugAssign(Stmt.AugAssign node) {
        walkSingleTarget(node.target(), "augmented");
        walk(node.value());
        return null;
    }

    @Override
    public Void visitAnnAssign(Stmt.AnnAssign node) {
        if (node.simple() && !(node.target() instanceof Expr.Name)) {
            throw Errors.typeError("AnnAssign with simple non-Name target");
        }
        walkSingleTarget(node.target(), "annotated");
        walk(node.value());
        walk(node.annotation());
        return null;
    }

    private void walkSingleTarget(Expr target, String statement) {
        walkIn(ExprContext.STORE, target);
        if (!(target instanceof Expr.Name || target instanceof Expr.Attribute || target instanceof Expr.Subscript)) {
            throw Errors.of(Exc.SystemError, "invalid node type for " + statement + " assignment");
        }
    }

    @Override
    public Void visitTypeAlias(Stmt.TypeAlias node) {
        if (!(node.name() instanceof Expr.Name)) {
            throw Errors.typeError("TypeAlias with non-Name name");
        }
        walkIn(ExprContext.STORE, node.name());
        walkTypeParams(node.typeParams());
        walk(node.value());
        return null;
    }

    @Override
    public Void visitFor(Stmt.For node) {
        walkIn(ExprContext.STORE, node.target());
        walk(node.iter());
        return walkBlocks(node.isAsync() ? "AsyncFor" : "For", node.body(), node.orelse());
    }

    @Override
    public Void visitWhile(Stmt.While node) {
        walk(node.test());
        return walkBlocks("While", node.body(), node.orelse());
    }

    @Override
    public Void visitIf(Stmt.If node) {
        walk(node.test());
        return walkBlocks("If", node.body(), node.orelse());
    }

    @Override
    public Void visitWith(Stmt.With node) {
        String owner = node.isAsync() ? "AsyncWith" : "With";
        requireItems(node.items(), "items", owner);
        for (WithItem item : node.items()) {
            walk(item.contextExpr());
            walkIn(ExprContext.STORE, item.optionalVars());
        }
        return walkBlocks(owner, node.body(), List.of());
    }

    @Override
    public Void visitMatch(Stmt.Match node) {
        requireItems(node.cases(), "cases", "Match");
        node.cases().forEach(clause -> requireItems(clause.body(), "body", "match_case"));
        return super.visitMatch(node);
    }

    @Override
    public Void visitRaise(Stmt.Raise node) {
        require(node.exc() != null || node.cause() == null, "Raise with cause but no exception");
        return super.visitRaise(node);
    }

    @Override
    public Void visitTry(Stmt.Try node) {
        String owner = node.isStar() ? "TryStar" : "Try";
        walkBlocks(owner, node.body(), List.of());
        if (node.handlers().isEmpty()) {
            require(!node.finalbody().isEmpty(), owner + " has neither except handlers nor finalbody");
            require(node.orelse().isEmpty(), owner + " has orelse but no except handlers");
        }
        for (ExceptHandler handler : node.handlers()) {
            walk(handler.type());
            walkBlocks("ExceptHandler", handler.body(), List.of());
        }
        walkStatements(node.finalbody());
        walkStatements(node.orelse());
        return null;
    }

    @Override
    public Void visitImport(Stmt.Import node) {
        requireItems(node.names(), "names", "Import");
        return null;
    }

    @Override
    public Void visitImportFrom(Stmt.ImportFrom node) {
        require(node.level() >= 0, "Negative ImportFrom level");
        requireItems(node.names(), "names", "ImportFrom");
        return null;
    }

    @Override
    public Void visitGlobal(Stmt.Global node) {
        requireItems(node.names(), "names", "Global");
        return null;
    }

    @Override
    public Void visitNonlocal(Stmt.Nonlocal node) {
        requireItems(node.names(), "names", "Nonlocal");
        return null;
    }
}
