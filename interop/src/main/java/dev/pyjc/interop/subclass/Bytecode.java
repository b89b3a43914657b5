package dev.pyjc.interop.subclass;

import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/** Short forms for writing methods with ASM. */
public final class Bytecode {
    private Bytecode() {}

    /** Reads a declaration such as {@code void run(int)}. */
    public static Method signature(String declaration) {
        return Method.getMethod(declaration);
    }

    public static GeneratorAdapter method(ClassWriter writer, int access, String declaration) {
        return new GeneratorAdapter(access, signature(declaration), null, null, writer);
    }

    /** Returns what is on the stack, and ends the method. */
    public static void finish(GeneratorAdapter code) {
        code.returnValue();
        code.endMethod();
    }
}
