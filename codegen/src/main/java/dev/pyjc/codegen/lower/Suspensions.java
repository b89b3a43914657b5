package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.codegen.emit.Target;
import dev.pyjc.parser.ast.Span;
import java.util.List;

/**
 * Lowers {@code yield}, {@code yield from} and {@code await}. The method returns to suspend, after noting the site in
 * its generator and moving the operand stack to the heap array. It resumes by a jump from its start.
 */
final class Suspensions extends Lowering {
    Suspensions(Unit unit) {
        super(unit);
    }

    /** Yields the value on the stack, and leaves what is sent in its place. */
    void yieldValue(Span span) {
        if (!code().isReachable()) {
            return;
        }
        List<Storage> spilled = unit.variables.spill(1);
        int site = unit.sites.position(span);
        Target yields = new Target();
        Target taken = new Target();
        code().dup();
        atSite(Helper.GENERATORS, "offer", "O>Z", site);
        code().jumpIf(false, yields);
        code().pop();
        none();
        code().jump(taken);
        code().bind(yields);
        suspendAt(site);
        code().bind(taken);
        unit.variables.restoreBeneath(spilled);
    }

    /**
     * Runs the iterator or awaitable on the stack to its end, and leaves its result. While that is suspended, the
     * runtime passes values to it without entering this method.
     *
     * @param starter the method of {@code GeneratorOps} that checks the operand and takes its first step
     */
    void delegate(String starter, Span span) {
        if (!code().isReachable()) {
            return;
        }
        List<Storage> spilled = unit.variables.spill(1);
        int site = unit.sites.position(span);
        Target finished = new Target();
        atSite(Helper.GENERATORS, starter, "O>O", site);
        withFrame(Helper.GENERATORS, "isSuspended", "F>Z");
        code().jumpIf(false, finished);
        suspendAt(site);
        code().bind(finished);
        unit.variables.restoreBeneath(spilled);
    }

    private void suspendAt(int site) {
        code().returnValue();
        unit.method.markResume(site, code().assigned());
        unit.method.loadSent();
        code().call(Helper.GENERATORS, "received", "O>O");
    }
}
