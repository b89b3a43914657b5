package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.codegen.emit.JvmType;
import dev.pyjc.codegen.emit.Target;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.ast.Stmt;
import java.util.List;
import org.objectweb.asm.Opcodes;

/** Lowers {@code while} and {@code for}, and the {@code for} clauses of comprehensions. */
final class Loops extends Lowering {
    /** An iteration whose body is being lowered. */
    static final class Pass {
        private final Target exhausted = new Target();
        private Storage iterator;
        /** Where the next item is fetched. */
        Target head;
    }

    Loops(Unit unit) {
        super(unit);
    }

    void whileLoop(Stmt.While node) {
        Target otherwise = new Target();
        Target done = new Target();
        Target head = code().mark();
        unit.speculation.loopDepth++;
        turn(head, node.span());
        unit.conditions.branch(node.test(), false, otherwise);
        flow().open(done, head, null);
        unit.statements.block(node.body());
        flow().close();
        code().jump(head);
        unit.speculation.loopDepth--;
        code().bind(otherwise);
        unit.statements.block(node.orelse());
        code().bind(done);
    }

    void forLoop(Stmt.For node) {
        Target done = new Target();
        iterator(node.iter(), node.isAsync());
        Pass pass = begin(node.target(), node.iter(), node.isAsync());
        Target broken = new Target();
        Target returning = mayOwnGenerator(node) ? new Target() : null;
        flow().open(broken, pass.head, returning);
        unit.statements.block(node.body());
        flow().close();
        code().jump(pass.head);
        if (returning != null) {
            code().bind(returning);
            abandon(pass, node);
            flow().leave(Exit.RETURN);
        }
        code().bind(broken);
        abandon(pass, node);
        code().jump(done);
        end(pass);
        unit.statements.block(node.orelse());
        code().bind(done);
    }

    private static boolean mayOwnGenerator(Stmt.For node) {
        return !node.isAsync() && node.iter() instanceof Expr.Call && !NumberHints.isRangeCall(node.iter());
    }

    private void abandon(Pass pass, Stmt.For node) {
        if (!code().isReachable()) {
            return;
        }
        if (mayOwnGenerator(node)) {
            pass.iterator.load();
            operation(Helper.LOOPS, "abandon", "O>V", node.iter().span());
        }
        if (unit.onHeap) {
            pass.iterator.clear();
        }
    }

    /** Pushes the iterator, or asynchronous iterator, of an expression. */
    void iterator(Expr iterable, boolean isAsync) {
        if (!isAsync && NumberHints.isRangeCall(iterable)) {
            Expr.Call call = (Expr.Call) iterable;
            value(call.func());
            Target started = new Target();
            boolean tried = unit.speculation.startRange(call.args(), started);
            for (int i = 0; i < 3; i++) {
                if (i >= call.args().size()) {
                    code().pushNull();
                } else if (tried) {
                    unit.speculation.fallBackOn(call.args().get(i));
                } else {
                    value(call.args().get(i));
                }
            }
            operation(Helper.LOOPS, "iterateRange", "OOOO>N", iterable.span());
            code().bind(started);
            return;
        }
        value(iterable);
        if (isAsync) {
            operation(Helper.GENERATORS, "asyncIterator", "O>O", iterable.span());
        } else {
            operation(
                    Helper.LOOPS, iterable instanceof Expr.Call ? "iterateResult" : "iterate", "O>N", iterable.span());
        }
    }

    /** Starts a loop over the iterator that is alone on the stack, up to the assignment of each item. */
    Pass begin(Expr target, Expr iterable, boolean isAsync) {
        Span span = iterable.span();
        Target body = new Target();
        unit.speculation.loopDepth++;
        Pass pass = new Pass();
        List<Expr> halves = isAsync ? null : halves(target, iterable);
        if (halves != null) {
            code().call(Helper.LOOPS, "pairs", "N>N");
        }
        pass.iterator = stash();
        pass.head = code().mark();
        if (isAsync) {
            pass.iterator.load();
            nextAsync(pass, span);
        } else {
            turn(pass.head, span);
            pass.iterator.load();
            if (NumberHints.isRangeCall(iterable)) {
                unit.speculation.nextInRange(target, body);
            }
            code().callVirtual(JvmType.ITERATOR, "next", ">O");
            code().dup();
            code().jumpIf(Opcodes.IFNULL, pass.exhausted);
        }
        if (halves == null) {
            unit.targets.store(target);
        } else {
            unit.targets.store(halves.get(0));
            pass.iterator.load();
            code().call(Helper.LOOPS, "second", "N>O");
            unit.targets.store(halves.get(1));
        }
        code().bind(body);
        return pass;
    }

    private void nextAsync(Pass pass, Span span) {
        Target received = new Target();
        new Suspensions(unit).delegate("awaitNext", span);
        Target handler = code().endRange(pass.head);
        code().jump(received);
        code().bind(handler);
        code().call(Helper.GENERATORS, "endAsyncLoop", "T>O");
        code().jump(pass.exhausted);
        code().bind(received);
    }

    /** Ends the body of a loop, and continues where its iterator is exhausted. */
    void end(Pass pass) {
        code().jump(pass.head);
        unit.speculation.loopDepth--;
        code().bind(pass.exhausted);
        code().pop();
        pass.iterator.discard();
    }

    private void turn(Target head, Span span) {
        operation(Helper.LOOPS, "turn", ">Z", span);
        if (unit.outliner.split) {
            code().jumpIf(true, head);
            return;
        }
        Target stays = new Target();
        code().jumpIf(false, stays);
        withFrame(Helper.LOOPS, "isLeaving", "F>Z");
        code().jumpIf(false, head);
        code().jump(unit.method.transfer);
        code().bind(stays);
    }

    /** Returns the two targets of a loop over what looks like an iterator of pairs, or null. */
    private static List<Expr> halves(Expr target, Expr iterable) {
        if (!(target instanceof Expr.TupleDisplay pair)
                || pair.elts().size() != 2
                || Displays.starIndex(pair.elts()) >= 0
                || !(iterable instanceof Expr.Call call)) {
            return null;
        }
        boolean likely = call.func() instanceof Expr.Attribute method
                ? method.attr().equals("items")
                : call.func() instanceof Expr.Name callee
                        && (callee.id().equals("enumerate") || callee.id().equals("zip"));
        return likely ? pair.elts() : null;
    }
}
