package dev.pyjc.codegen.emit;

import java.util.Arrays;
import org.objectweb.asm.Opcodes;

/**
 * Builds one static method. It tracks the operand stack, so a mistake fails where it is made, and it drops
 * instructions that nothing reaches. It also tracks which Python variables are bound on every path.
 */
public final class Emitter {
    final Instructions instructions = new Instructions();
    final Signature signature;
    private JvmType[] stack = new JvmType[16];
    private int depth;
    private int words;
    private boolean reachable = true;
    private long assigned;
    private int size;
    private int instructionCount;
    private int poolEntries;

    public Emitter(Signature signature) {
        this.signature = signature;
        for (JvmType type : signature.parameters) {
            addLocal(type, false);
        }
    }

    /** Returns the length of the code in bytes, to within a few percent. */
    public int size() {
        return size;
    }

    /** Returns how many constant pool entries the method may need besides those of helpers. */
    int poolEntries() {
        return poolEntries;
    }

    public boolean isReachable() {
        return reachable;
    }

    /** Returns how many values the operand stack holds. */
    public int depth() {
        return reachable ? depth : 0;
    }

    /** Returns the type of a value on the stack, counted from the top. */
    public JvmType peek(int fromTop) {
        return reachable ? stack[depth - 1 - fromTop] : JvmType.OBJECT;
    }

    /** Returns one bit for each of the first 64 Python variables that is bound on every path to here. */
    public long assigned() {
        return assigned;
    }

    public void setAssigned(long bits) {
        assigned = bits;
    }

    public Local parameter(int position) {
        return instructions.locals.get(position);
    }

    /** Adds a local that starts as null or zero. */
    public Local newLocal(JvmType type) {
        size += 3;
        return addLocal(type, true);
    }

    /** Moves the top of the stack to a new local. Only the straight code that starts a method may do so. */
    public Local declare() {
        Local local = addLocal(peek(0), false);
        store(local);
        return local;
    }

    private Local addLocal(JvmType type, boolean needsDefault) {
        Local local = new Local(type, instructions.maxLocals, needsDefault);
        instructions.locals.add(local);
        instructions.maxLocals += type.width();
        return local;
    }

    public void load(Local local) {
        if (add(local.type.loadOpcode, 0, local, localAccessSize(local))) {
            push(local.type);
        }
    }

    public void store(Local local) {
        if (add(local.type.loadOpcode + Opcodes.ISTORE - Opcodes.ILOAD, 0, local, localAccessSize(local))) {
            take(local.type);
        }
    }

    private static int localAccessSize(Local local) {
        return local.index < 4 ? 1 : local.index < 256 ? 2 : 4;
    }

    public void pushNull() {
        operate(Opcodes.ACONST_NULL, 0, JvmType.OBJECT);
    }

    public void pushInt(int value) {
        if (value >= -1 && value <= 5) {
            operate(Opcodes.ICONST_0 + value, 0, JvmType.INT);
        } else if (value == (short) value) {
            boolean small = value == (byte) value;
            if (add(small ? Opcodes.BIPUSH : Opcodes.SIPUSH, value, null, small ? 2 : 3)) {
                push(JvmType.INT);
            }
        } else {
            pushPooled(value, JvmType.INT);
        }
    }

    public void pushLong(long value) {
        if (value == 0 || value == 1) {
            operate(Opcodes.LCONST_0 + (int) value, 0, JvmType.LONG);
        } else {
            pushPooled(value, JvmType.LONG);
        }
    }

    public void pushDouble(double value) {
        pushPooled(value, JvmType.DOUBLE);
    }

    private void pushPooled(Object value, JvmType type) {
        if (add(Opcodes.LDC, 0, value, 3)) {
            poolEntries += type.width();
            push(type);
        }
    }

    /** Pushes a static field of type Object. */
    public void pushField(Helper owner, String name) {
        if (add(Opcodes.GETSTATIC, 0, new Member(owner.internalName, name, JvmType.OBJECT.descriptor), 3)) {
            push(JvmType.OBJECT);
        }
    }

    /** Emits a one-byte instruction that replaces {@code operands} values by one of type {@code result}. */
    public void operate(int opcode, int operands, JvmType result) {
        if (add(opcode, 0, null, 1)) {
            for (int i = 0; i < operands; i++) {
                take(null);
            }
            push(result);
        }
    }

    /** Replaces the array on the stack by one of its elements. */
    public void element(int index) {
        JvmType element = peek(0) == JvmType.CLOSURE ? JvmType.CELL : JvmType.OBJECT;
        pushInt(index);
        operate(Opcodes.AALOAD, 2, element);
    }

    /** Pushes a new {@code Object[]}. */
    public void newArray(int length) {
        pushInt(length);
        if (add(Opcodes.ANEWARRAY, 0, JvmType.OBJECT, 3)) {
            take(JvmType.INT);
            push(JvmType.ARRAY);
        }
    }

    /** Casts the top of the stack, unless it is known to have the type. */
    public void cast(JvmType type) {
        if (!type.accepts(peek(0)) && add(Opcodes.CHECKCAST, 0, type, 3)) {
            take(JvmType.OBJECT);
            push(type);
        }
    }

    public void pop() {
        if (reachable) {
            add(take(null).width() == 2 ? Opcodes.POP2 : Opcodes.POP, 0, null, 1);
        }
    }

    public void dup() {
        JvmType top = peek(0);
        operate(top.width() == 2 ? Opcodes.DUP2 : Opcodes.DUP, 0, top);
    }

    /** Copies the two references at the top. */
    public void dupPair() {
        if (add(Opcodes.DUP2, 0, null, 1)) {
            push(peek(1));
            push(peek(1));
        }
    }

    /** Puts a copy of the top reference beneath the one or two references below it. */
    public void dupUnder(int below) {
        if (add(Opcodes.DUP + below, 0, null, 1)) {
            JvmType top = peek(0);
            push(top);
            System.arraycopy(stack, depth - 2 - below, stack, depth - 1 - below, below);
            stack[depth - 2 - below] = top;
        }
    }

    public void swap() {
        if (add(Opcodes.SWAP, 0, null, 1)) {
            JvmType top = stack[depth - 1];
            stack[depth - 1] = stack[depth - 2];
            stack[depth - 2] = top;
        }
    }

    public void call(Helper owner, String name, String signatureText) {
        call(owner, name, Signature.of(signatureText));
    }

    public void call(Helper owner, String name, Signature called) {
        invoke(Opcodes.INVOKESTATIC, owner.internalName, name, called, null);
    }

    /** Calls another generated method. */
    public void call(GeneratedMethod method) {
        poolEntries += 3;
        invoke(Opcodes.INVOKESTATIC, method.owner, method.name, method.signature, null);
    }

    /** Calls a virtual method, which gives the JIT a profile of receivers for this place alone. */
    public void callVirtual(JvmType receiver, String name, String signatureText) {
        invoke(Opcodes.INVOKEVIRTUAL, (String) receiver.frameType, name, Signature.of(signatureText), receiver);
    }

    private void invoke(int opcode, String owner, String name, Signature called, JvmType receiver) {
        if (!add(opcode, 0, new Member(owner, name, called.descriptor), 3)) {
            return;
        }
        for (int i = called.parameters.length - 1; i >= 0; i--) {
            take(called.parameters[i]);
        }
        if (receiver != null) {
            take(receiver);
        }
        if (called.result != JvmType.VOID) {
            push(called.result);
        }
    }

    public void returnValue() {
        leave(Opcodes.ARETURN, JvmType.OBJECT);
    }

    public void throwValue() {
        leave(Opcodes.ATHROW, JvmType.THROWABLE);
    }

    private void leave(int opcode, JvmType operand) {
        if (add(opcode, 0, null, 1)) {
            take(operand);
            reachable = false;
        }
    }

    public void jump(Target target) {
        if (add(Opcodes.GOTO, 0, target, 3)) {
            arrive(target);
            target.jumpedTo = true;
            reachable = false;
        }
    }

    /** Emits a conditional jump, which consumes its one or two operands. */
    public void jumpIf(int opcode, Target target) {
        if (add(opcode, 0, target, 3)) {
            take(null);
            if (opcode >= Opcodes.IF_ICMPEQ && opcode <= Opcodes.IF_ACMPNE) {
                take(null);
            }
            arrive(target);
            target.jumpedTo = true;
        }
    }

    /** Jumps when the boolean on the stack equals {@code sense}. */
    public void jumpIf(boolean sense, Target target) {
        jumpIf(sense ? Opcodes.IFNE : Opcodes.IFEQ, target);
    }

    public void bind(Target target) {
        if (instructions.dropJumpTo(target)) {
            size -= 3;
            instructionCount--;
        }
        if (reachable) {
            arrive(target);
        }
        target.bound = true;
        target.instructionsBefore = instructionCount;
        instructions.add(Instructions.BIND, 0, target);
        if (target.stack != null) {
            depth = 0;
            words = 0;
            for (JvmType type : target.stack) {
                push(type);
            }
            assigned = target.assigned;
            reachable = true;
        }
    }

    /** Binds a new target here. */
    public Target mark() {
        Target here = new Target();
        bind(here);
        return here;
    }

    /** Binds a place that a later jump will reach with an empty stack, such as where a generator resumes. */
    public Target markEntry(long assignedThere) {
        Target entry = new Target();
        entry.stack = new JvmType[0];
        entry.assigned = assignedThere;
        bind(entry);
        return entry;
    }

    /**
     * Ends a protected range that began at {@code start}. Returns the target, still to be bound, that receives any
     * Throwable; nothing reaches it when the range is empty.
     */
    public Target endRange(Target start) {
        Target end = mark();
        Target handler = new Target();
        if (end.instructionsBefore > start.instructionsBefore) {
            handler.stack = new JvmType[] {JvmType.THROWABLE};
            handler.assigned = start.assigned;
            handler.jumpedTo = true;
            instructions.ranges.add(new Target[] {start, end, handler});
        }
        return handler;
    }

    private void arrive(Target target) {
        if (target.stack == null) {
            if (target.bound) {
                throw new IllegalStateException("jump back into unreachable code");
            }
            target.stack = Arrays.copyOf(stack, depth);
            target.assigned = assigned;
            return;
        }
        if (target.stack.length != depth) {
            throw new IllegalStateException("stacks of " + depth + " and " + target.stack.length + " values meet");
        }
        for (int i = 0; i < depth; i++) {
            if (!target.stack[i].accepts(stack[i])) {
                target.stack[i] = JvmType.OBJECT;
            }
        }
        target.assigned &= assigned;
    }

    private boolean add(int opcode, int operand, Object reference, int bytes) {
        if (reachable) {
            instructions.add(opcode, operand, reference);
            instructionCount++;
            size += bytes;
        }
        return reachable;
    }

    private void push(JvmType type) {
        if (depth == stack.length) {
            stack = Arrays.copyOf(stack, depth * 2);
        }
        stack[depth++] = type;
        words += type.width();
        instructions.maxStack = Math.max(instructions.maxStack, words);
    }

    private JvmType take(JvmType expected) {
        JvmType actual = depth == 0 ? null : stack[--depth];
        if (actual == null || (expected != null && !expected.accepts(actual))) {
            throw new IllegalStateException("expected " + expected + " on the stack, found " + actual);
        }
        words -= actual.width();
        return actual;
    }

    /** Returns how many locals the method has so far, its parameters included. */
    public int localCount() {
        return instructions.locals.size();
    }

    /** Sets a local of any reference type to null. */
    public void clear(Local local) {
        operate(Opcodes.ACONST_NULL, 0, local.type);
        store(local);
    }

    /** Emits a {@code nop}, by which the runtime finds a place in the method. */
    public void landmark() {
        add(Opcodes.NOP, 0, null, 1);
    }
}
