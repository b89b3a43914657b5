package dev.pyjc.codegen.emit;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.util.CheckClassAdapter;

/** Checks generated classes with ASM's analyzer, and checks that every runtime helper that they call exists. */
public final class ClassChecker {
    private ClassChecker() {}

    /** Throws an IllegalStateException or IllegalArgumentException that describes the first fault. */
    public static void check(Map<String, byte[]> classes) {
        for (byte[] bytes : classes.values()) {
            ClassNode parsed = new ClassNode();
            new ClassReader(bytes).accept(new CheckClassAdapter(parsed, true), 0);
            for (MethodNode method : parsed.methods) {
                for (AbstractInsnNode instruction : method.instructions) {
                    if (instruction.getOpcode() == Opcodes.INVOKESTATIC) {
                        checkHelper((MethodInsnNode) instruction, classes);
                    }
                }
            }
        }
    }

    private static void checkHelper(MethodInsnNode call, Map<String, byte[]> classes) {
        String owner = call.owner.replace('/', '.');
        if (classes.containsKey(owner)) {
            return;
        }
        ClassLoader loader = ClassChecker.class.getClassLoader();
        try {
            MethodType type = MethodType.fromMethodDescriptorString(call.desc, loader);
            MethodHandles.publicLookup().findStatic(Class.forName(owner, false, loader), call.name, type);
        } catch (ReflectiveOperationException missing) {
            throw new IllegalStateException("no helper " + owner + "." + call.name + call.desc, missing);
        }
    }
}
