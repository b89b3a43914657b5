package dev.pyjc.runtime.classfile;

/** One instruction in its general form: every int constant is a {@code sipush}, and every pooled one an {@code ldc}. */
public final class Instruction {
    public final int opcode;
    /** An int constant, the slot of a variable, or the index of the instruction that a jump leads to. */
    public final int operand;
    /** A {@link Member}, a Number, the internal name of a class, or null. */
    public final Object reference;

    public Instruction(int opcode, int operand, Object reference) {
        this.opcode = opcode;
        this.operand = operand;
        this.reference = reference;
    }
}
