package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.codegen.emit.Target;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.ast.WithItem;

/** Lowers {@code with} and {@code async with}. */
final class WithBlocks extends Lowering {
    WithBlocks(Unit unit) {
        super(unit);
    }

    /** Lowers the items from {@code index} on, each nested in the one before, around the body. */
    void lower(Stmt.With node, int index) {
        WithItem item = node.items().get(index);
        Span span = item.contextExpr().span();
        value(item.contextExpr());
        operation(Helper.MANAGERS, node.isAsync() ? "openAsync" : "open", "O>O", span);
        code().dup();
        Storage manager = stash();
        code().call(Helper.MANAGERS, "enter", "O>O");
        if (node.isAsync()) {
            new Suspensions(unit).delegate("awaitEnter", span);
        }
        Region guarded = flow().protect();
        if (item.optionalVars() == null) {
            code().pop();
        } else {
            unit.targets.store(item.optionalVars());
        }
        if (index + 1 < node.items().size()) {
            lower(node, index + 1);
        } else {
            unit.statements.block(node.body());
        }
        guarded.close();
        Target done = new Target();
        while (guarded.nextExit(done)) {
            manager.load();
            operation(Helper.MANAGERS, "exit", "O>O", span);
            if (node.isAsync()) {
                new Suspensions(unit).delegate("awaitExit", span);
            }
            code().pop();
        }
        guarded.enterHandler();
        if (node.isAsync()) {
            failAsync(manager, span, done);
        } else {
            manager.load();
            operation(Helper.MANAGERS, "fail", "TO>V", span);
        }
        code().bind(done);
        manager.discard();
    }

    private void failAsync(Storage manager, Span span, Target done) {
        withFrame(Helper.EXCEPTIONS, "begin", "TF>O");
        Storage handling = stash();
        Region exiting = flow().protect();
        manager.load();
        handling.load();
        operation(Helper.MANAGERS, "exitWith", "OO>O", span);
        new Suspensions(unit).delegate("awaitExit", span);
        handling.load();
        code().call(Helper.MANAGERS, "suppressOrRethrow", "OO>V");
        exiting.close();
        new TryBlocks(unit).leaveHandler(exiting, handling, done);
        handling.free();
    }
}
