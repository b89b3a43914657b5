package dev.pyjc.runtime.classfile;

import java.util.ArrayList;
import java.util.List;

/** Collects the instructions of one method, each in its shortest form. */
public final class MethodAssembler {
    private final ClassAssembler owner;
    private final Bytes code = new Bytes();
    /** For each jump, its own place and its target. */
    private final List<Label> jumps = new ArrayList<>();
    /** For each protected range, its start, end and handler. */
    private final List<Label> ranges = new ArrayList<>();

    public MethodAssembler(ClassAssembler owner) {
        this.owner = owner;
    }

    public int size() {
        return code.length;
    }

    boolean hasJumps() {
        return !jumps.isEmpty() || !ranges.isEmpty();
    }

    /** Adds an instruction without an operand. */
    public void op(int opcode) {
        code.putByte(opcode);
    }

    /** Adds an instruction whose operand is a {@link Member} or the internal name of a class. */
    public void op(int opcode, Object reference) {
        code.putByte(opcode);
        code.putShort(owner.entry(reference, opcode >= Op.INVOKEVIRTUAL));
    }

    /** Loads or stores a variable. */
    public void local(int opcode, int slot) {
        if (slot < 4) {
            code.putByte(slot
                    + (opcode < Op.ISTORE
                            ? Op.ILOAD_0 + 4 * (opcode - Op.ILOAD)
                            : Op.ISTORE_0 + 4 * (opcode - Op.ISTORE)));
        } else if (slot < 256) {
            code.putShort(opcode << 8 | slot);
        } else {
            code.putShort(Op.WIDE << 8 | opcode);
            code.putShort(slot);
        }
    }

    public void pushInt(int value) {
        if (value >= -1 && value <= 5) {
            code.putByte(Op.ICONST_0 + value);
        } else if (value == (byte) value) {
            code.putShort(Op.BIPUSH << 8 | (value & 0xFF));
        } else if (value == (short) value) {
            code.putByte(Op.SIPUSH);
            code.putShort(value);
        } else {
            op(Op.LDC_W, value);
        }
    }

    /** Adds a decoded instruction that neither jumps nor uses a variable. */
    public void copy(Instruction instruction) {
        if (instruction.opcode == Op.SIPUSH) {
            pushInt(instruction.operand);
        } else if (instruction.opcode == Op.LDC) {
            op(instruction.reference instanceof Integer ? Op.LDC_W : Op.LDC2_W, instruction.reference);
        } else if (instruction.reference != null) {
            op(instruction.opcode, instruction.reference);
        } else {
            op(instruction.opcode);
        }
    }

    public void jump(int opcode, Label target) {
        jumps.add(mark());
        jumps.add(target);
        target.used = true;
        code.putByte(opcode);
        code.putShort(0);
    }

    public void bind(Label label) {
        label.offset = code.length;
    }

    /** Binds a new label here. */
    public Label mark() {
        Label here = new Label();
        bind(here);
        return here;
    }

    /** Sends any Throwable from between two bound labels to a handler. Inner ranges must be added first. */
    public void protect(Label start, Label end, Label handler) {
        if (start.offset < end.offset) {
            ranges.add(start);
            ranges.add(end);
            ranges.add(handler);
        }
    }

    /** Writes the Code attribute, after its name. */
    void writeTo(Bytes out, int maxStack, int maxLocals) {
        for (int i = 0; i < jumps.size(); i += 2) {
            int at = jumps.get(i).offset;
            int distance = jumps.get(i + 1).offset - at;
            code.array[at + 1] = (byte) (distance >> 8);
            code.array[at + 2] = (byte) distance;
        }
        out.putInt(12 + code.length + ranges.size() / 3 * 8);
        out.putShort(maxStack);
        out.putShort(maxLocals);
        out.putInt(code.length);
        out.put(code.array, code.length);
        out.putShort(ranges.size() / 3);
        for (int i = 0; i < ranges.size(); i++) {
            out.putShort(ranges.get(i).offset);
            if (i % 3 == 2) {
                out.putShort(0);
            }
        }
        out.putShort(0);
    }
}
