package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.codegen.emit.Target;
import dev.pyjc.parser.ast.ExceptHandler;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Stmt;
import java.util.List;
import java.util.Set;

/**
 * Lowers {@code try}. While a clause runs, a temporary holds a {@code Handling}: the exception, and the one that
 * {@code sys.exception()} gave before.
 */
final class TryBlocks extends Lowering {
    TryBlocks(Unit unit) {
        super(unit);
    }

    void lower(Stmt.Try node) {
        if (node.finalbody().isEmpty()) {
            withHandlers(node);
            return;
        }
        Region guarded = flow().protect();
        if (node.handlers().isEmpty()) {
            unit.statements.block(node.body());
        } else {
            withHandlers(node);
        }
        guarded.close();
        Target clause = new Target();
        Set<Exit> exits = guarded.collectExits(clause);
        guarded.enterHandler();
        withFrame(Helper.EXCEPTIONS, "begin", "TF>O");
        code().bind(clause);
        finallyClause(node.finalbody(), exits);
    }

    /** Lowers the one copy of a finally clause. The stack holds a Handling, or the token of the exit that waits. */
    private void finallyClause(List<Stmt> body, Set<Exit> exits) {
        Storage pending = stash();
        Target completed = new Target();
        Target done = new Target();
        Region clause = flow().protect();
        unit.statements.block(body);
        clause.close();
        code().jump(completed);
        leaveHandler(clause, pending, done);
        code().bind(completed);
        pending.load();
        pending.discard();
        code().call(Helper.EXCEPTIONS, "endFinally", "O>O");
        flow().resume(exits);
    }

    /** Ends the handling of an exception on every way out of a closed region. */
    void leaveHandler(Region region, Storage handling, Target done) {
        while (region.nextExit(done)) {
            handling.load();
            code().call(Helper.EXCEPTIONS, "end", "O>V");
        }
        region.enterHandler();
        handling.load();
        code().call(Helper.EXCEPTIONS, "abandon", "TO>T");
        code().throwValue();
    }

    private void withHandlers(Stmt.Try node) {
        Target done = new Target();
        Target start = code().mark();
        unit.tryDepth++;
        unit.statements.block(node.body());
        unit.tryDepth--;
        Target handler = code().endRange(start);
        unit.statements.block(node.orelse());
        code().jump(done);
        code().bind(handler);
        if (!node.isStar()) {
            ignore(node.handlers().get(0), done);
        }
        withFrame(node.isStar() ? Helper.GROUPS : Helper.EXCEPTIONS, "begin", "TF>O");
        Storage handling = stash();
        Region clauses = flow().protect();
        if (node.isStar()) {
            groupClauses(node.handlers(), handling);
        } else {
            clauses(node.handlers(), handling);
        }
        clauses.close();
        leaveHandler(clauses, handling, done);
        handling.free();
        code().bind(done);
    }

    /** Puts a short way before a first clause that only passes, jumps, or hands on a constant or a variable. */
    private void ignore(ExceptHandler handler, Target done) {
        if (!code().isReachable()
                || unit.hints == null
                || !unit.frameScope.isFunctionLike()
                || handler.name() != null
                || handler.body().size() != 1
                || !isInert(handler.body().get(0))
                || !(handler.type() instanceof Expr.Name type)
                || !unit.variables.isGlobal(type.id())) {
            return;
        }
        Target inFull = new Target();
        code().dup();
        unit.variables.peek(type);
        withFrame(Helper.EXCEPTIONS, "isIgnorable", "TOF>Z");
        code().jumpIf(false, inFull);
        code().pop();
        handler.body().get(0).accept(unit.statements);
        code().jump(done);
        code().bind(inFull);
    }

    private boolean isInert(Stmt statement) {
        if (statement instanceof Stmt.Assign assign) {
            return assign.targets().size() == 1
                    && assign.targets().get(0) instanceof Expr.Name
                    && isInert(assign.value());
        }
        if (statement instanceof Stmt.Return exit) {
            return exit.value() == null || isInert(exit.value());
        }
        return statement instanceof Stmt.Pass || statement instanceof Stmt.Break || statement instanceof Stmt.Continue;
    }

    private boolean isInert(Expr value) {
        return value instanceof Expr.Constant
                || (value instanceof Expr.Name name && unit.variables.isBoundLocal(name.id()));
    }

    private void clauses(List<ExceptHandler> handlers, Storage handling) {
        Target handled = new Target();
        for (ExceptHandler handler : handlers) {
            Target next = new Target();
            if (handler.type() != null) {
                value(handler.type());
                handling.load();
                operation(Helper.EXCEPTIONS, "matches", "OO>Z", handler.type().span());
                code().jumpIf(false, next);
            }
            if (handler.name() != null) {
                handling.load();
                code().call(Helper.EXCEPTIONS, "exception", "O>O");
            }
            clauseBody(handler, handled);
            code().bind(next);
        }
        handling.load();
        code().call(Helper.EXCEPTIONS, "rethrow", "O>T");
        code().throwValue();
        code().bind(handled);
    }

    /** Runs a clause and jumps to {@code done}. If the clause names the exception, that is on the stack. */
    private void clauseBody(ExceptHandler handler, Target done) {
        if (handler.name() == null) {
            unit.statements.block(handler.body());
            code().jump(done);
            return;
        }
        unit.variables.store(handler.name(), handler.span());
        Region named = flow().protect();
        unit.statements.block(handler.body());
        named.close();
        while (named.nextExit(done)) {
            unit.variables.unbind(handler.name(), handler.span());
        }
        named.enterHandler();
        withFrame(Helper.EXCEPTIONS, "intercept", "TF>T");
        unit.variables.unbind(handler.name(), handler.span());
        withFrame(Helper.EXCEPTIONS, "release", "TF>T");
        code().throwValue();
    }

    private void groupClauses(List<ExceptHandler> handlers, Storage handling) {
        for (ExceptHandler handler : handlers) {
            Target next = new Target();
            value(handler.type());
            handling.load();
            operation(Helper.GROUPS, "split", "OO>Z", handler.span());
            code().jumpIf(false, next);
            Target start = code().mark();
            if (handler.name() != null) {
                handling.load();
                code().call(Helper.GROUPS, "matched", "O>O");
            }
            clauseBody(handler, next);
            code().bind(code().endRange(start));
            handling.load();
            code().call(Helper.GROUPS, "collect", "TO>V");
            code().bind(next);
        }
        handling.load();
        code().call(Helper.GROUPS, "finish", "O>V");
    }
}
