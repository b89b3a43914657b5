package dev.pyjc.codegen.emit;

import org.objectweb.asm.Label;

/** A place in a method, with what is known there on every path that reaches it. */
public final class Target {
    final Label label = new Label();
    /** The operand stack, or null while no path reaches this place. */
    JvmType[] stack;

    long assigned;
    boolean jumpedTo;
    boolean bound;
    int instructionsBefore;

    /** Tells whether reachable code jumps here. */
    public boolean isUsed() {
        return jumpedTo;
    }
}
