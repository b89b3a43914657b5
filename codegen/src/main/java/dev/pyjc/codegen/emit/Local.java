package dev.pyjc.codegen.emit;

/** A JVM local variable. It keeps one type throughout its method. */
public final class Local {
    final JvmType type;
    final int index;
    /** Whether the method's prologue must give it a value, because a stack map frame may precede its first store. */
    final boolean needsDefault;

    Local(JvmType type, int index, boolean needsDefault) {
        this.type = type;
        this.index = index;
        this.needsDefault = needsDefault;
    }

    public JvmType type() {
        return type;
    }
}
