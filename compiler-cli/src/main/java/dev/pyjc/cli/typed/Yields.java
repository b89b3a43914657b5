package dev.pyjc.cli.typed;

import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.ast.TreeWalker;

/** Tells an asynchronous generator from a coroutine function. */
final class Yields extends TreeWalker {
    private boolean found;

    private Yields() {}

    static boolean in(Stmt.FunctionDef function) {
        Yields search = new Yields();
        function.body().forEach(statement -> statement.accept(search));
        return search.found;
    }

    @Override
    public Void visitYield(Expr.Yield node) {
        found = true;
        return null;
    }

    @Override
    public Void visitFunctionDef(Stmt.FunctionDef node) {
        return null;
    }

    @Override
    public Void visitLambda(Expr.Lambda node) {
        return null;
    }
}
