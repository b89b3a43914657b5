package dev.pyjc.codegen.emit;

import org.objectweb.asm.Opcodes;

/** The types that generated code handles, each with the letter that stands for it in a {@link Signature}. */
public enum JvmType {
    OBJECT('O', "java/lang/Object"),
    ARRAY('A', "[Ljava/lang/Object;"),
    THROWABLE('T', "java/lang/Throwable"),
    FRAME('F', "dev/pyjc/runtime/code/Frame"),
    FUNCTION('P', "dev/pyjc/runtime/code/PyFunction"),
    CELL('C', "dev/pyjc/runtime/object/PyCell"),
    CLOSURE('K', "[Ldev/pyjc/runtime/object/PyCell;"),
    ITERATOR('N', "dev/pyjc/runtime/object/PyIterator"),
    INT('I', Opcodes.INTEGER, Opcodes.ILOAD),
    BOOLEAN('Z', Opcodes.INTEGER, Opcodes.ILOAD),
    LONG('J', Opcodes.LONG, Opcodes.LLOAD),
    DOUBLE('D', Opcodes.DOUBLE, Opcodes.DLOAD),
    VOID('V', Opcodes.TOP, Opcodes.NOP);

    private static final JvmType[] ALL = values();

    private final char letter;
    final String descriptor;
    /** The type as ASM wants it in a stack map frame: an internal name, or one of its constants. */
    @SuppressWarnings("ImmutableEnumChecker")
    final Object frameType;

    final int loadOpcode;

    JvmType(char letter, String internalName) {
        this.letter = letter;
        this.descriptor = internalName.charAt(0) == '[' ? internalName : "L" + internalName + ";";
        this.frameType = internalName;
        this.loadOpcode = Opcodes.ALOAD;
    }

    JvmType(char letter, Integer frameType, int loadOpcode) {
        this.letter = letter;
        this.descriptor = String.valueOf(letter);
        this.frameType = frameType;
        this.loadOpcode = loadOpcode;
    }

    static JvmType of(char letter) {
        for (JvmType type : ALL) {
            if (type.letter == letter) {
                return type;
            }
        }
        throw new IllegalArgumentException("no type has the letter " + letter);
    }

    public boolean isReference() {
        return loadOpcode == Opcodes.ALOAD;
    }

    /** Returns how many words of the stack, or local variable slots, a value takes. */
    int width() {
        return this == LONG || this == DOUBLE ? 2 : 1;
    }

    boolean accepts(JvmType actual) {
        return frameType.equals(actual.frameType) || (this == OBJECT && actual.isReference());
    }
}
