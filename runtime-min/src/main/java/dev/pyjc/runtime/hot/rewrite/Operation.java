package dev.pyjc.runtime.hot.rewrite;

import dev.pyjc.runtime.classfile.Label;
import dev.pyjc.runtime.classfile.Member;
import dev.pyjc.runtime.classfile.Op;
import dev.pyjc.runtime.fast.FastLoops;
import dev.pyjc.runtime.fast.Guards;
import dev.pyjc.runtime.hot.Kind;
import dev.pyjc.runtime.object.Shape;
import java.util.Arrays;
import java.util.List;

/**
 * One call of an intrinsic that is being specialised. It is written as a row of alternatives, each with its guards, and
 * then the general operation. A guard that fails jumps to the next alternative.
 */
final class Operation {
    final Output out;
    final String name;

    /** What the site has met, the most frequent first. */
    final List<Kind> kinds;

    private final Request request;
    private final Member general;
    private final List<Operand> pending;
    private final boolean countsMisses;
    private final Label done = new Label();
    private Label hit = done;
    private Label next = new Label();
    private Operand[] operands;

    /** Whether all that the site has met has an alternative, so that anything else is a miss. */
    private boolean covered;

    Operation(Request request, Step step, Output out, List<Operand> pending, boolean countsMisses) {
        this.request = request;
        this.out = out;
        this.pending = pending;
        this.countsMisses = countsMisses;
        name = step.name;
        general = (Member) step.instruction.reference;
        kinds = request.profile.kindsAt(out.site);
        covered = !kinds.isEmpty();
    }

    /** Returns the cache or constant of the site. */
    Object site() {
        return request.code.sites()[out.site];
    }

    int arity() {
        return request.profile.arityAt(out.site);
    }

    int operandCount() {
        return general.parameters().length - 2;
    }

    /** Returns an operand. The first call takes them all off the stack. */
    Operand operand(int position) {
        if (operands == null) {
            operands = new Operand[operandCount()];
            for (int i = operands.length - 1; i >= 0; i--) {
                operands[i] = pending.isEmpty()
                        ? out.store(out.scratch(general.parameters()[i]))
                        : pending.remove(pending.size() - 1);
            }
            pushOperands(pending);
            pending.clear();
        }
        return operands[position];
    }

    private void pushOperands(List<Operand> values) {
        for (Operand value : values) {
            out.load(value);
        }
    }

    /** Leaves the operands on the stack. */
    void pushOperands() {
        pushOperands(operands == null ? pending : Arrays.asList(operands));
        pending.clear();
    }

    /** Notes whether a kind has been given an alternative. */
    void cover(boolean hasAlternative) {
        covered &= hasAlternative;
    }

    boolean isCovered() {
        return covered;
    }

    /** Leaves the alternative unless a helper gives true. */
    void require(Class<?> owner, String guard, Object... args) {
        out.call(owner, guard, args);
        out.code.jump(Op.IFEQ, next);
    }

    /** Leaves the alternative unless a helper gives a value, and returns that. */
    Operand requireValue(Class<?> owner, String helper, Object... args) {
        Operand value = out.store(out.scratch(out.call(owner, helper, args).descriptorString()));
        requirePresent(value);
        return value;
    }

    /** Leaves the alternative if a value is null. */
    void requirePresent(Operand value) {
        out.load(value);
        out.code.jump(Op.IFNULL, next);
    }

    /** Leaves the alternative unless a value is null. */
    void requireAbsent(Operand value) {
        out.load(value);
        out.code.jump(Op.IFNONNULL, next);
    }

    /** Leaves the alternative unless a value is of a kind: a shape whose stamp is given, or a class of numbers. */
    void requireKind(Operand value, Object kind, int stamp) {
        if (kind instanceof Shape) {
            require(Guards.class, "has", value, stamp);
        } else {
            require(Guards.class, "isOf", value, kind);
        }
    }

    /** Ends the alternative with a helper that gives the result, or says that it does not apply. */
    void attempt(Class<?> owner, String helper, Object... args) {
        Class<?> result = out.call(owner, helper, args);
        if (result == boolean.class) {
            out.code.jump(Op.IFNE, hit);
        } else {
            out.code.op(Op.DUP);
            out.code.jump(result == int.class ? Op.IFGE : Op.IFNONNULL, hit);
            out.code.op(Op.POP);
        }
        beginAlternative();
    }

    /** Ends the alternative, whose result is on the stack. */
    void succeed() {
        jumpToHit();
        beginAlternative();
    }

    /** Leaves with the result on the stack, from within an alternative. */
    void jumpToHit() {
        out.code.jump(Op.GOTO, hit);
    }

    /** The same for a result that needs no {@linkplain #convertHits conversion}. */
    void succeedFully() {
        out.code.jump(Op.GOTO, done);
        beginAlternative();
    }

    private void beginAlternative() {
        out.code.bind(next);
        next = new Label();
    }

    /** Says that the results of alternatives are to pass through code that follows {@link #beginConversion}. */
    void convertHits() {
        hit = new Label();
    }

    /** Follows the general operation. Returns whether a conversion is to be emitted now. */
    boolean beginConversion() {
        if (hit.isUsed()) {
            out.code.jump(Op.GOTO, done);
            out.code.bind(hit);
        }
        return hit.isUsed();
    }

    /** Counts a miss, if the alternatives were to be enough. The frame then has its sites. */
    void miss() {
        if (covered && countsMisses) {
            out.call(FastLoops.class, "miss", request.code);
        }
    }

    /** Emits the general operation. */
    void copy() {
        pushOperands();
        out.code.local(Op.ALOAD, 0);
        out.code.pushInt(out.site);
        out.code.op(Op.INVOKESTATIC, general);
    }

    /** Returns true, for the convenience of callers. */
    boolean end() {
        out.code.bind(done);
        return true;
    }

    /** Ends the alternatives with the general operation. */
    boolean fallBack() {
        miss();
        copy();
        return end();
    }

    /** Replaces the whole operation by a helper that takes its operands and then some constants. */
    boolean replace(Class<?> owner, String helper, Object... constants) {
        pushOperands();
        out.call(owner, helper, constants);
        return end();
    }

    /** Leaves the alternative unless a value is a certain object. */
    void requireSame(Object value, Object expected) {
        out.push(value);
        out.push(expected);
        out.code.jump(Op.IF_ACMPNE, next);
    }
}
