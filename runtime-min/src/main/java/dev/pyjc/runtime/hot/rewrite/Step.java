package dev.pyjc.runtime.hot.rewrite;

import dev.pyjc.runtime.classfile.Instruction;
import dev.pyjc.runtime.classfile.Member;
import dev.pyjc.runtime.classfile.Op;

/** An instruction of the method that is being specialised. The call of an intrinsic at a site is one step. */
final class Step {
    private static final String INTRINSICS = "dev/pyjc/runtime/intrinsic/";

    final Instruction instruction;

    /** The site, or -1. A {@code nop} has that of the attempt which it begins. */
    final int site;

    /** The simple name of the intrinsic's class, or an empty string. */
    final String family;

    /** The name of the intrinsic, or an empty string. */
    final String name;

    /** Whether it may be reached at all. */
    boolean live;

    /** Whether the profile expects it to run. */
    boolean warm;

    /** Whether it is not warm, but warm code leads to it. */
    boolean entersCold;

    /** Whether this is a jump that the profile does not expect to be taken. */
    boolean unlikely;

    Step(Instruction instruction, int site) {
        this.instruction = instruction;
        this.site = site;
        Member called =
                instruction.reference instanceof Member member && member.owner.startsWith(INTRINSICS) ? member : null;
        family = called == null ? "" : called.owner.substring(INTRINSICS.length());
        name = called == null ? "" : called.name;
    }

    /** Tells whether the site records each time it runs in a recording frame. */
    boolean records() {
        if (site < 0) {
            return false;
        }
        return switch (family) {
            case "", "CallOps", "CompareOps", "BuiltinOps" -> instruction.opcode == Op.NOP || !family.isEmpty();
            case "AttributeOps" -> name.startsWith("get") || name.equals("set") || name.equals("method");
            case "NumberOps" -> ((Member) instruction.reference).parameters().length == 4;
            case "ItemOps" -> name.startsWith("get") || name.equals("set");
            case "LoopOps" -> name.equals("turn") || name.equals("iterate") || name.equals("iterateResult");
            default -> name.equals("matches") || name.equals("attributes") || name.startsWith("method");
        };
    }

    boolean isTurn() {
        return name.equals("turn");
    }
}
