package dev.pyjc.runtime.hot.rewrite;

import dev.pyjc.runtime.classfile.Instruction;
import dev.pyjc.runtime.classfile.Op;

/** A value that can be pushed again and again, without effects. */
final class Operand {
    static final String OBJECT = "Ljava/lang/Object;";

    final String descriptor;

    /** What pushes it, or the array that holds it. A load names its slot in the new method. */
    final Instruction source;

    /** The index in that array, or -1. */
    final int index;

    Operand(String descriptor, Instruction source) {
        this(descriptor, source, -1);
    }

    private Operand(String descriptor, Instruction source, int index) {
        this.descriptor = descriptor;
        this.source = source;
        this.index = index;
    }

    static Operand local(String descriptor, int slot) {
        return new Operand(descriptor, new Instruction(Op.loadOf(descriptor), slot, null));
    }

    /** Returns an element of this array. */
    Operand element(int at) {
        return new Operand(OBJECT, source, at);
    }
}
