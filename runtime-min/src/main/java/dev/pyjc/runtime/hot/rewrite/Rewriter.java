package dev.pyjc.runtime.hot.rewrite;

import dev.pyjc.runtime.classfile.Instruction;
import dev.pyjc.runtime.classfile.Label;
import dev.pyjc.runtime.classfile.Op;
import dev.pyjc.runtime.fast.FastLoops;
import dev.pyjc.runtime.intrinsic.LoopOps;
import java.util.ArrayList;
import java.util.List;

/** Copies the live steps of a method, and has the warm operations specialised. */
final class Rewriter {
    private final Request request;
    private final Listing listing;
    private final Output out;
    private final int shift;
    private final boolean ownsFrame;
    private final long least;
    private final Label[] labels;

    /** Where a generator whose variables have moved to locals returns. */
    private final Label stop = new Label();

    /** The values on top of the stack that have not been pushed yet, as an operation may want them more than once. */
    private final List<Operand> pending = new ArrayList<>();

    Rewriter(Request request, Listing listing, Output out, int shift, boolean ownsFrame, long least) {
        this.request = request;
        this.listing = listing;
        this.out = out;
        this.shift = shift;
        this.ownsFrame = ownsFrame;
        this.least = least;
        labels = new Label[listing.steps.length + 1];
    }

    private Label labelAt(int index) {
        int at = listing.from(index);
        if (labels[at] == null) {
            labels[at] = new Label();
        }
        return labels[at];
    }

    void write() {
        Step[] steps = listing.steps;
        for (int i = 0; i < steps.length; i++) {
            if (steps[i] != null && steps[i].live && Op.isJump(steps[i].instruction.opcode) && !isIdleJump(i)) {
                labelAt(steps[i].instruction.operand);
            }
        }
        for (int[] range : listing.method.ranges) {
            for (int index : range) {
                labelAt(index);
            }
        }
        if (least > 0) {
            out.call(FastLoops.class, "adopt", request.code);
        }
        Label first = out.code.mark();
        Label last = labelAt(listing.handover);
        if (listing.start > 0) {
            out.code.jump(Op.GOTO, labelAt(listing.start));
        }
        int at = 0;
        while (at <= steps.length) {
            if (labels[at] != null) {
                flush();
                out.code.bind(labels[at]);
            }
            at = at < steps.length && steps[at] != null && steps[at].live ? translate(at) : at + 1;
        }
        for (int[] range : listing.method.ranges) {
            if (steps[listing.from(range[2])].live) {
                out.code.protect(labelAt(range[0]), labelAt(range[1]), labelAt(range[2]));
            }
        }
        if (listing.variables.count() > 0) {
            leaveSaving(stop, Op.ARETURN);
            Label handler = new Label();
            out.code.protect(first, last, handler);
            leaveSaving(handler, Op.ATHROW);
        }
    }

    private void leaveSaving(Label label, int opcode) {
        out.code.bind(label);
        listing.variables.save(out, shift);
        out.code.op(opcode);
    }

    /** Tells whether a step only jumps over steps that are not live. */
    private boolean isIdleJump(int index) {
        Instruction jump = listing.steps[index].instruction;
        if (jump.opcode != Op.GOTO || jump.operand <= index) {
            return false;
        }
        for (int i = index + 1; i < jump.operand; i++) {
            if (listing.steps[i] != null && listing.steps[i].live) {
                return false;
            }
        }
        return true;
    }

    /** Translates a step, and returns the index to go on at. */
    private int translate(int index) {
        Step step = listing.steps[index];
        if (step.entersCold && least == 0) {
            out.call(FastLoops.class, "miss", request.code);
        }
        if (index == listing.handover) {
            listing.variables.save(out, shift);
        }
        if (step.instruction.opcode == Op.ARETURN && index < listing.handover && listing.variables.count() > 0) {
            flush();
            out.code.jump(Op.GOTO, stop);
            return index + 1;
        }
        if (step.site >= 0 && step.instruction.opcode != Op.NOP) {
            out.beginOperation(step.site);
            return operation(step, index);
        }
        int next = listing.from(index + 1);
        if (step.warm && least == 0 && step.name.startsWith("item") && step.site < 0) {
            flush();
            ItemSites.unboxedItem(out, step);
            return index + 1;
        }
        // The copy that a method call makes of its target is needed only by the general form.
        boolean startsMethodCall = step.instruction.opcode == Op.DUP && isMethodLookup(listing.steps[next]);
        if (!startsMethodCall && !isIdleJump(index)) {
            instruction(step.instruction);
        }
        return index + 1;
    }

    private static boolean isMethodLookup(Step step) {
        return step.family.equals("AttributeOps") && step.name.equals("method");
    }

    private void instruction(Instruction instruction) {
        int opcode = instruction.opcode;
        int slot = instruction.operand == 0 ? 0 : instruction.operand + shift;
        if (opcode == Op.ALOAD) {
            pending.add(Operand.local(Operand.OBJECT, slot));
        } else if (opcode == Op.GETSTATIC || opcode == Op.ACONST_NULL || opcode == Op.SIPUSH) {
            pending.add(new Operand(Operand.OBJECT, instruction));
        } else if (opcode != Op.NOP) {
            flush();
            if (Op.usesLocal(opcode)) {
                out.code.local(opcode, slot);
            } else if (Op.isJump(opcode)) {
                out.code.jump(opcode, labelAt(instruction.operand));
            } else {
                if (opcode == Op.ARETURN && ownsFrame) {
                    out.call(FastLoops.class, "leave");
                }
                out.code.copy(instruction);
            }
        }
    }

    private void flush() {
        for (Operand operand : pending) {
            out.load(operand);
        }
        pending.clear();
    }

    private int operation(Step step, int index) {
        if (step.isTurn()) {
            return turn(step, index);
        }
        if (step.warm && step.name.equals("constant")) {
            pending.add(out.constant(request.code.sites()[step.site]));
            return index + 1;
        }
        Operation operation = new Operation(request, step, out, pending, least == 0);
        boolean wanted =
                step.warm && (least == 0 || request.profile.countAt(step.site) >= least || step.name.equals("isValid"));
        if (isMethodLookup(step)) {
            AttributeSites.method(operation, wanted);
            return listing.from(listing.from(index + 1) + 1) + 1;
        }
        if (!wanted || !specialize(operation, step.family)) {
            operation.copy();
        }
        return index + 1;
    }

    private int turn(Step step, int index) {
        flush();
        Label body = labelAt(listing.steps[listing.from(index + 1)].instruction.operand);
        Operand counter = step.warm ? counterAt(listing.steps[listing.from(index + 1)].instruction.operand) : null;
        if (counter != null) {
            // The test for signals is a volatile read, which would keep every guard inside the loop.
            out.call(LoopOps.class, "isCarefree", counter);
            out.code.jump(Op.IFNE, body);
        }
        if (step.warm) { // The jump that follows skips the attention, and here gets a profile of its own.
            out.call(FastLoops.class, "needsAttention");
            out.code.jump(Op.IFEQ, body);
        }
        if (request.start == 0) {
            out.call(FastLoops.class, "poll");
            if (!step.warm) {
                out.call(FastLoops.class, "miss", request.code);
            }
        } else if (step.warm) {
            out.call(FastLoops.class, "attend", request.generation);
        } else {
            out.call(FastLoops.class, "attendNew", request.generation, request.code);
        }
        return index + 1;
    }

    /** Returns false, having emitted nothing, if the general operation is to stay. */
    private static boolean specialize(Operation operation, String family) {
        return switch (family) {
            case "AttributeOps" -> AttributeSites.specialize(operation);
            case "CallOps" -> CallSites.specialize(operation);
            case "NameOps", "LongOps", "DoubleOps", "DefinitionOps" -> NameSites.specialize(operation, family);
            case "NumberOps" -> ArithmeticSites.specialize(operation);
            case "CompareOps" -> ComparisonSites.specialize(operation);
            case "ItemOps", "LoopOps" -> ItemSites.specialize(operation);
            case "BuiltinOps" -> BuiltinSites.specialize(operation);
            case "SuperOps", "PatternOps" -> ClassSites.specialize(operation);
            default -> false;
        };
    }

    /** Returns the variable with the iterator of a loop over a range, if a turn of such a loop goes on at an index. */
    private Operand counterAt(int index) {
        Step[] steps = listing.steps;
        if (steps[index] == null || steps[index].instruction.opcode != Op.ALOAD) {
            return null;
        }
        int at = listing.from(index + 1);
        at += steps[at].instruction.opcode == Op.CHECKCAST ? 1 : 0;
        boolean counts = steps[at].instruction.opcode == Op.DUP && steps[listing.from(at + 1)].name.equals("nextLong");
        return counts ? Operand.local(Operand.OBJECT, steps[index].instruction.operand + shift) : null;
    }
}
