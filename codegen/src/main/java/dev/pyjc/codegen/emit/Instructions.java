package dev.pyjc.codegen.emit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * The buffered body of a method. The prologue gives every local a value of its type, so that all stack map frames
 * have the same locals and most take one byte.
 */
final class Instructions {
    /** The pseudo-instruction that binds a {@link Target}. */
    static final int BIND = -1;

    final List<Local> locals = new ArrayList<>();
    /** The start, end and handler of each protected range, inner ranges first. */
    final List<Target[]> ranges = new ArrayList<>();

    int maxLocals;
    int maxStack = 2;
    private int[] opcodes = new int[64];
    private int[] operands = new int[64];
    private Object[] references = new Object[64];
    private int count;

    void add(int opcode, int operand, Object reference) {
        if (count == opcodes.length) {
            opcodes = Arrays.copyOf(opcodes, count * 2);
            operands = Arrays.copyOf(operands, count * 2);
            references = Arrays.copyOf(references, count * 2);
        }
        opcodes[count] = opcode;
        operands[count] = operand;
        references[count++] = reference;
    }

    /** Drops the last instruction if it only jumps to {@code next}, and tells whether it did. */
    boolean dropJumpTo(Target next) {
        if (count > 0 && opcodes[count - 1] == Opcodes.GOTO && references[count - 1] == next) {
            count--;
            return true;
        }
        return false;
    }

    void writeTo(MethodVisitor method) {
        method.visitCode();
        for (Target[] range : ranges) {
            method.visitTryCatchBlock(range[0].label, range[1].label, range[2].label, null);
        }
        Object[] localTypes = writePrologue(method);
        boolean firstFrame = true;
        JvmType[] pendingFrame = null;
        for (int i = 0; i < count; i++) {
            if (opcodes[i] == BIND) {
                Target target = (Target) references[i];
                method.visitLabel(target.label);
                if (target.jumpedTo) {
                    pendingFrame = target.stack;
                }
                continue;
            }
            if (pendingFrame != null) {
                writeFrame(method, localTypes, pendingFrame, firstFrame);
                pendingFrame = null;
                firstFrame = false;
            }
            write(method, opcodes[i], operands[i], references[i]);
        }
        method.visitMaxs(maxStack, maxLocals);
        method.visitEnd();
    }

    private Object[] writePrologue(MethodVisitor method) {
        Object[] types = new Object[locals.size()];
        for (int i = 0; i < types.length; i++) {
            Local local = locals.get(i);
            types[i] = local.type.frameType;
            if (local.needsDefault) {
                method.visitInsn(defaultValue(local.type));
                method.visitVarInsn(local.type.loadOpcode + Opcodes.ISTORE - Opcodes.ILOAD, local.index);
            }
        }
        return types;
    }

    private static int defaultValue(JvmType type) {
        if (type.isReference()) {
            return Opcodes.ACONST_NULL;
        }
        if (type == JvmType.LONG) {
            return Opcodes.LCONST_0;
        }
        return type == JvmType.DOUBLE ? Opcodes.DCONST_0 : Opcodes.ICONST_0;
    }

    private static void writeFrame(MethodVisitor method, Object[] localTypes, JvmType[] stack, boolean first) {
        Object[] stackTypes = new Object[stack.length];
        for (int i = 0; i < stack.length; i++) {
            stackTypes[i] = stack[i].frameType;
        }
        if (first || stack.length > 1) {
            method.visitFrame(Opcodes.F_FULL, localTypes.length, localTypes, stack.length, stackTypes);
        } else {
            method.visitFrame(stack.length == 0 ? Opcodes.F_SAME : Opcodes.F_SAME1, 0, null, stack.length, stackTypes);
        }
    }

    private static void write(MethodVisitor method, int opcode, int operand, Object reference) {
        if (reference instanceof Local local) {
            method.visitVarInsn(opcode, local.index);
        } else if (reference instanceof Member member) {
            if (opcode == Opcodes.GETSTATIC) {
                method.visitFieldInsn(opcode, member.owner, member.name, member.descriptor);
            } else {
                method.visitMethodInsn(opcode, member.owner, member.name, member.descriptor, false);
            }
        } else if (reference instanceof Target target) {
            method.visitJumpInsn(opcode, target.label);
        } else if (reference instanceof JvmType type) {
            method.visitTypeInsn(opcode, (String) type.frameType);
        } else if (reference != null) {
            method.visitLdcInsn(reference);
        } else if (opcode == Opcodes.BIPUSH || opcode == Opcodes.SIPUSH) {
            method.visitIntInsn(opcode, operand);
        } else {
            method.visitInsn(opcode);
        }
    }
}
