package dev.pyjc.runtime.classfile;

/** Operation codes of the JVM. */
public final class Op {
    public static final int NOP = 0;
    public static final int ACONST_NULL = 1;
    public static final int ICONST_M1 = 2;
    public static final int ICONST_0 = 3;
    public static final int ICONST_5 = 8;
    public static final int BIPUSH = 16;
    public static final int SIPUSH = 17;
    public static final int LDC = 18;
    public static final int LDC_W = 19;
    public static final int LDC2_W = 20;
    public static final int ILOAD = 21;
    public static final int LLOAD = 22;
    public static final int DLOAD = 24;
    public static final int ALOAD = 25;
    public static final int ILOAD_0 = 26;
    public static final int ALOAD_3 = 45;
    public static final int AALOAD = 50;
    public static final int ISTORE = 54;
    public static final int ASTORE = 58;
    public static final int ISTORE_0 = 59;
    public static final int ASTORE_3 = 78;
    public static final int AASTORE = 83;
    public static final int POP = 87;
    public static final int POP2 = 88;
    public static final int DUP = 89;
    public static final int DUP2 = 92;
    public static final int SWAP = 95;
    public static final int ISUB = 100;
    public static final int DNEG = 119;
    public static final int LCMP = 148;
    public static final int DCMPL = 151;
    public static final int IFEQ = 153;
    public static final int IFNE = 154;
    public static final int IFGE = 156;
    public static final int IFGT = 157;
    public static final int IF_ACMPEQ = 165;
    public static final int IF_ACMPNE = 166;
    public static final int GOTO = 167;
    public static final int ARETURN = 176;
    public static final int RETURN = 177;
    public static final int GETSTATIC = 178;
    public static final int PUTSTATIC = 179;
    public static final int GETFIELD = 180;
    public static final int PUTFIELD = 181;
    public static final int INVOKEVIRTUAL = 182;
    public static final int INVOKESPECIAL = 183;
    public static final int INVOKESTATIC = 184;
    public static final int NEW = 187;
    public static final int ANEWARRAY = 189;
    public static final int ATHROW = 191;
    public static final int CHECKCAST = 192;
    public static final int WIDE = 196;
    public static final int IFNULL = 198;
    public static final int IFNONNULL = 199;

    private Op() {}

    /** Returns the load of a value with this descriptor. */
    public static int loadOf(String descriptor) {
        return switch (descriptor.charAt(0)) {
            case 'I', 'Z' -> ILOAD;
            case 'J' -> LLOAD;
            case 'D' -> DLOAD;
            default -> ALOAD;
        };
    }

    /** Returns the store of a value with this descriptor. */
    public static int storeOf(String descriptor) {
        return loadOf(descriptor) + ISTORE - ILOAD;
    }

    /** Returns how many slots a value with this descriptor takes. */
    public static int widthOf(String descriptor) {
        return descriptor.equals("J") || descriptor.equals("D") ? 2 : 1;
    }

    /** Tells whether this loads or stores a local variable, in the form that has an operand. */
    public static boolean usesLocal(int opcode) {
        return (opcode >= ILOAD && opcode <= ALOAD) || (opcode >= ISTORE && opcode <= ASTORE);
    }

    public static boolean isJump(int opcode) {
        return (opcode >= IFEQ && opcode <= GOTO) || opcode == IFNULL || opcode == IFNONNULL;
    }

    /** Tells whether control may go on to the next instruction. */
    public static boolean fallsThrough(int opcode) {
        return opcode != GOTO && opcode != ARETURN && opcode != ATHROW;
    }
}
