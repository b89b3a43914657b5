package dev.pyjc.runtime.classfile;

/** The decoded body of a generated method. */
public final class MethodCode {
    private static final int FULL_FRAME = 255;
    private static final int OBJECT_TYPE = 7;
    /** The descriptors of the verifier's first few types. */
    private static final String[] PRIMITIVES = {null, "I", null, "D", "J"};

    public final int maxStack;
    public final int maxLocals;
    public final Instruction[] instructions;
    /** The indices of the start, end and handler of each protected range. All of them catch any Throwable. */
    public final int[][] ranges;

    private final ClassImage image;
    private final int start;
    private final int attributes;

    MethodCode(ClassImage image, int attribute) {
        this.image = image;
        maxStack = image.unsigned(attribute);
        maxLocals = image.unsigned(attribute + 2);
        int length = image.integer(attribute + 4);
        start = attribute + 8;
        int[] indices = new int[length + 1];
        int count = 0;
        for (int offset = 0; offset < length; offset += lengthAt(start + offset)) {
            indices[offset] = count++;
        }
        indices[length] = count;
        instructions = new Instruction[count];
        for (int offset = 0; offset < length; offset += lengthAt(start + offset)) {
            instructions[indices[offset]] = decode(offset, indices);
        }
        ranges = new int[image.unsigned(start + length)][3];
        for (int i = 0; i < ranges.length; i++) {
            for (int part = 0; part < 3; part++) {
                ranges[i][part] = indices[image.unsigned(start + length + 2 + 8 * i + 2 * part)];
            }
        }
        attributes = start + length + 2 + 8 * ranges.length;
    }

    private int lengthAt(int at) {
        int opcode = image.unsignedByte(at);
        if (opcode == Op.BIPUSH || opcode == Op.LDC || Op.usesLocal(opcode)) {
            return 2;
        }
        if (opcode == Op.WIDE) {
            return 4;
        }
        if (opcode == Op.ARETURN || opcode == Op.ATHROW || opcode == Op.LCMP || opcode == Op.DCMPL) {
            return 1;
        }
        return opcode > Op.DNEG || opcode == Op.SIPUSH || opcode == Op.LDC_W || opcode == Op.LDC2_W ? 3 : 1;
    }

    private Instruction decode(int offset, int[] indices) {
        int at = start + offset;
        int opcode = image.unsignedByte(at);
        if (opcode >= Op.ICONST_M1 && opcode <= Op.ICONST_5) {
            return new Instruction(Op.SIPUSH, opcode - Op.ICONST_0, null);
        }
        if (opcode >= Op.ILOAD_0 && opcode <= Op.ALOAD_3) {
            return new Instruction(Op.ILOAD + (opcode - Op.ILOAD_0) / 4, (opcode - Op.ILOAD_0) % 4, null);
        }
        if (opcode >= Op.ISTORE_0 && opcode <= Op.ASTORE_3) {
            return new Instruction(Op.ISTORE + (opcode - Op.ISTORE_0) / 4, (opcode - Op.ISTORE_0) % 4, null);
        }
        if (Op.usesLocal(opcode)) {
            return new Instruction(opcode, image.unsignedByte(at + 1), null);
        }
        if (Op.isJump(opcode)) {
            return new Instruction(opcode, indices[offset + (short) image.unsigned(at + 1)], null);
        }
        return switch (opcode) {
            case Op.BIPUSH -> new Instruction(Op.SIPUSH, (byte) image.unsignedByte(at + 1), null);
            case Op.SIPUSH -> new Instruction(Op.SIPUSH, (short) image.unsigned(at + 1), null);
            case Op.LDC -> new Instruction(Op.LDC, 0, image.entry(image.unsignedByte(at + 1)));
            case Op.LDC_W, Op.LDC2_W -> new Instruction(Op.LDC, 0, image.entry(image.unsigned(at + 1)));
            case Op.WIDE -> new Instruction(image.unsignedByte(at + 1), image.unsigned(at + 2), null);
            case Op.GETSTATIC, Op.INVOKESTATIC, Op.INVOKEVIRTUAL, Op.ANEWARRAY, Op.CHECKCAST ->
                new Instruction(opcode, 0, image.entry(image.unsigned(at + 1)));
            default -> {
                ClassImage.expect(lengthAt(at) == 1);
                yield new Instruction(opcode, 0, null);
            }
        };
    }

    /** Returns the descriptors of the variables of a method that has a jump. Its first stack map frame lists them all. */
    public String[] variables() {
        int at = attributes + 10;
        ClassImage.expect(image.unsigned(attributes) == 1 && image.unsignedByte(at) == FULL_FRAME);
        String[] descriptors = new String[image.unsigned(at + 3)];
        at += 5;
        for (int i = 0; i < descriptors.length; i++) {
            int type = image.unsignedByte(at++);
            if (type == OBJECT_TYPE) {
                String name = (String) image.entry(image.unsigned(at));
                descriptors[i] = name.charAt(0) == '[' ? name : "L" + name + ";";
                at += 2;
            } else {
                descriptors[i] = PRIMITIVES[type];
            }
        }
        return descriptors;
    }
}
