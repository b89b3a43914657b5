package dev.pyjc.codegen.lower;

import dev.pyjc.parser.ast.ExceptHandler;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.ExprContext;
import dev.pyjc.parser.ast.Keyword;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.scope.Scope;
import dev.pyjc.parser.scope.Symbol;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What must be known of a whole scope before its first instruction is emitted. */
final class ScopeFacts extends FrameWalker {
    boolean hasLoop;
    boolean hasAnnotations;
    boolean hasWalrus;
    /** Whether closing a suspended generator may run code. */
    boolean cleansUp;
    /** Whether the code may look at its own variables by name, so that they must live where the frame sees them. */
    boolean introspects;
    /** Whether the code reads the variables of other frames, which may be those of the functions that it defines. */
    boolean readsFrames;

    /** The mangled names that a {@code del} or the end of an {@code except} clause unbinds. */
    final Set<String> unbound = new HashSet<>();

    private final Scope scope;

    ScopeFacts(Scope scope, Object source) {
        this.scope = scope;
        walkFrame(scope, source);
        introspects |= readsFrames;
    }

    @Override
    void walkComprehension(Expr.Comp node) {
        hasLoop = true;
        super.walkComprehension(node);
    }

    @Override
    public Void visitFor(Stmt.For node) {
        hasLoop = true;
        return super.visitFor(node);
    }

    @Override
    public Void visitWhile(Stmt.While node) {
        hasLoop = true;
        return super.visitWhile(node);
    }

    @Override
    public Void visitAnnAssign(Stmt.AnnAssign node) {
        hasAnnotations = true;
        return super.visitAnnAssign(node);
    }

    @Override
    public Void visitNamedExpr(Expr.NamedExpr node) {
        hasWalrus = true;
        return super.visitNamedExpr(node);
    }

    @Override
    public Void visitWith(Stmt.With node) {
        cleansUp = true;
        return super.visitWith(node);
    }

    @Override
    public Void visitYieldFrom(Expr.YieldFrom node) {
        cleansUp = true;
        return super.visitYieldFrom(node);
    }

    @Override
    public Void visitTry(Stmt.Try node) {
        cleansUp = true;
        for (ExceptHandler handler : node.handlers()) {
            if (handler.name() != null) {
                unbound.add(scope.mangle(handler.name()));
            }
        }
        return super.visitTry(node);
    }

    @Override
    public Void visitCall(Expr.Call node) {
        for (Keyword keyword : node.keywords()) {
            readsFrames |= "capture_locals".equals(keyword.arg());
        }
        if (node.func() instanceof Expr.Name callee && leavesFrameAlone(callee.id(), node.args())) {
            walkExpressions(node.args());
            walkKeywords(node.keywords());
            return null;
        }
        return super.visitCall(node);
    }

    private static boolean leavesFrameAlone(String callee, List<Expr> args) {
        if (!args.isEmpty() && args.get(0) instanceof Expr.Starred) {
            return false;
        }
        return callee.equals("super") || (!args.isEmpty() && (callee.equals("vars") || callee.equals("dir")));
    }

    @Override
    public Void visitName(Expr.Name node) {
        if (node.ctx() == ExprContext.DEL) {
            unbound.add(scope.mangle(node.id()));
        }
        switch (node.id()) {
            case "locals", "vars", "dir", "eval", "exec", "breakpoint", "super", "_getframe", "currentframe" ->
                introspects |=
                        !scope.isFunctionLike() || scope.resolve(node.id()).kind() != Symbol.Kind.LOCAL;
            default -> {}
        }
        return null;
    }

    @Override
    public Void visitAttribute(Expr.Attribute node) {
        switch (node.attr()) {
            case "_getframe", "currentframe", "locals", "tb_frame", "set_trace" -> introspects = true;
            case "f_locals", "getargvalues" -> readsFrames = true;
            case "stack", "trace" ->
                readsFrames |=
                        node.value() instanceof Expr.Name owner && owner.id().equals("inspect");
            default -> {}
        }
        return super.visitAttribute(node);
    }

    @Override
    public Void visitAwait(Expr.Await node) {
        cleansUp = true;
        return super.visitAwait(node);
    }
}
