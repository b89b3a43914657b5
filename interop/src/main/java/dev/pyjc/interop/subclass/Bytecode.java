package dev.pyjc.interop.subclass;

import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/** Short forms for writing methods with ASM. */
public final class Bytecode {
    private Bytecode() {}

    /** Reads a declaration such as {@code void run(int)}. */
    public static Method signature(String declaration) {
        return Method.getMethod(declaration);
    }

    /** Begins a final class whose constructor passes its parameters to that of the base. */
    public static ClassWriter subclass(String name, Type base, String parameters) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, name, null, base.getInternalName(), null);
        GeneratorAdapter constructor = method(writer, Opcodes.ACC_PUBLIC, "void <init>(" + parameters + ")");
        constructor.loadThis();
        constructor.loadArgs();
        constructor.invokeConstructor(base, signature("void <init>(" + parameters + ")"));
        finish(constructor);
        return writer;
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
