package dev.pyjc.runtime.hot.rewrite;

import dev.pyjc.runtime.classfile.Instruction;
import dev.pyjc.runtime.classfile.Member;
import dev.pyjc.runtime.classfile.MethodCode;
import dev.pyjc.runtime.classfile.Op;
import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.hot.Kind;
import java.util.Arrays;
import java.util.List;

/** The steps of a method, without the attempts at arithmetic that are of no use, and marked as live and as warm. */
final class Listing {
    private static final String AT_SITE = Frame.class.descriptorString() + "I)";

    final MethodCode method;

    /** One for each instruction, or null where that is part of another step or has been dropped. */
    final Step[] steps;

    /** The index of the step at which the new method starts. */
    final int start;

    final boolean hasLoop;
    final HeapVariables variables;

    /** The index at which the method begins to hand its variables over, or the number of steps. */
    final int handover;

    private final Request request;

    Listing(MethodCode method, Request request) {
        this.method = method;
        this.request = request;
        steps = new Step[method.instructions.length];
        gatherSteps();
        variables = new HeapVariables(steps, method.maxLocals, request);
        int head = -1;
        boolean loops = false;
        for (int i = 0; i < steps.length; i++) {
            if (steps[i] != null && steps[i].isTurn()) {
                loops = true;
                if (request.start == 0) {
                    stay(i);
                }
                head = steps[i].site == request.start ? i : head;
            } else if (steps[i] != null && steps[i].instruction.opcode == Op.NOP) {
                review(i);
            }
        }
        start = request.start == 0 ? 0 : head;
        handover = findHandover();
        hasLoop = loops;
        markLive();
        markWarm();
    }

    private void gatherSteps() {
        Instruction[] instructions = method.instructions;
        for (int i = 0; i < instructions.length; i++) {
            Instruction instruction = instructions[i];
            if (instruction.opcode == Op.INVOKESTATIC
                    && i >= 2
                    && instructions[i - 1].opcode == Op.SIPUSH
                    && ((Member) instruction.reference).descriptor.contains(AT_SITE)) {
                steps[i - 2] = new Step(instruction, instructions[i - 1].operand);
                steps[i - 1] = null;
            } else {
                steps[i] = new Step(instruction, -1);
            }
        }
    }

    /** Returns the index of the first step at or after an index. */
    int from(int index) {
        int at = index;
        while (at < steps.length && steps[at] == null) {
            at++;
        }
        return at;
    }

    /** Returns the index of the test that ends the attempt which begins at a landmark. */
    private int testOf(int landmark) {
        int at = landmark;
        while (steps[at] == null || !steps[at].name.equals("isValid")) {
            at++;
        }
        return at;
    }

    /** Returns where code goes on after an attempt has failed, and what that left has been popped. */
    private int fallbackOf(int test) {
        int target = steps[from(test + 1)].instruction.operand;
        return method.instructions[test - 1].opcode == Op.DUP2 ? target + 1 : target;
    }

    private void review(int landmark) {
        int test = testOf(landmark);
        int site = steps[test].site;
        List<Kind> outcomes = request.profile.kindsAt(site);
        steps[landmark] = new Step(steps[landmark].instruction, site);
        if (outcomes.size() != 1) {
            return;
        }
        if (outcomes.get(0).first.equals(false)) {
            drop(landmark);
            return;
        }
        steps[from(test + 1)].unlikely = true;
        int next = fallbackOf(test);
        // The attempt in the other domain has never run. It would only lengthen the method.
        if (!request.repairs
                && steps[next] != null
                && steps[next].instruction.opcode == Op.NOP
                && request.profile.countAt(steps[testOf(next)].site) == 0) {
            drop(next);
        }
    }

    private void drop(int landmark) {
        int test = testOf(landmark);
        Step skip = new Step(new Instruction(Op.GOTO, fallbackOf(test), null), -1);
        Arrays.fill(steps, landmark, from(test + 1) + 1, null);
        steps[landmark] = skip;
    }

    private void markLive() {
        spread(start, false);
        for (boolean grown = true; grown; ) {
            grown = false;
            for (int[] range : method.ranges) {
                if (!steps[from(range[2])].live && hasLive(range[0], range[1])) {
                    spread(range[2], false);
                    grown = true;
                }
            }
        }
    }

    private boolean hasLive(int from, int to) {
        for (int i = from; i < to; i++) {
            if (steps[i] != null && steps[i].live) {
                return true;
            }
        }
        return false;
    }

    /** Recording may have begun in the middle of a run, so each site that has run is a source of warmth. */
    private void markWarm() {
        spread(start, true);
        for (int[] range : method.ranges) {
            spread(range[2], true);
        }
        for (int i = 0; i < steps.length; i++) {
            Step step = steps[i];
            // An attribute shares its site with the attempts that read it.
            if (step != null && step.records() && !isUnseen(step) && !step.family.equals("AttributeOps")) {
                spread(i, true);
            }
        }
        for (int i = 0; i < steps.length; i++) {
            if (steps[i] != null && steps[i].warm) {
                Instruction instruction = steps[i].instruction;
                if (Op.isJump(instruction.opcode)) {
                    enter(instruction.operand);
                }
                if (Op.fallsThrough(instruction.opcode)) {
                    enter(i + 1);
                }
            }
        }
        enter(start);
    }

    private void enter(int index) {
        Step step = steps[from(index)];
        step.entersCold = !step.warm;
    }

    private boolean isUnseen(Step step) {
        return step.records() && request.profile.countAt(step.site) == 0;
    }

    /** Marks the steps that control reaches from one as live, or as warm. */
    private void spread(int first, boolean warmth) {
        int[] waiting = {first};
        for (int count = 1; count > 0; ) {
            for (int at = from(waiting[--count]); at < steps.length; at = from(at + 1)) {
                Step step = steps[at];
                if (warmth ? !step.live || step.warm || isUnseen(step) : step.live) {
                    break;
                }
                step.live = true;
                step.warm = warmth;
                if (Op.isJump(step.instruction.opcode) && !(warmth && step.unlikely)) {
                    waiting = count < waiting.length ? waiting : Arrays.copyOf(waiting, 2 * count);
                    waiting[count++] = step.instruction.operand;
                }
                if (!Op.fallsThrough(step.instruction.opcode)) {
                    break;
                }
            }
        }
    }

    /** Only a class that takes over a loop can be taken over from in turn, as the way out keeps all variables alive. */
    private void stay(int turn) {
        int jump = from(turn + 1);
        steps[jump] = new Step(new Instruction(Op.GOTO, steps[jump].instruction.operand, null), -1);
    }

    private int findHandover() {
        for (int i = 0; i < steps.length; i++) {
            if (steps[i] != null && steps[i].name.equals("isLeaving")) {
                return steps[i + 2].instruction.operand;
            }
        }
        return steps.length;
    }
}
