package dev.pyjc.cli.distribution;

import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.jit.OutOfLine;
import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Keeps HotSpot from inlining a method, by appending code that nothing reaches and that compresses to a few bytes. It
 * does so for what is marked {@link OutOfLine}, and for methods that would bring much else along: those that build an
 * error, and, in a class that marks none, longer ones that make several calls.
 */
final class MethodPadding {
    /** HotSpot's {@code FreqInlineSize}: it inlines no longer method. */
    private static final int INLINING_LIMIT = 325;

    /** HotSpot's {@code C1MaxInlineSize}: its first compiler inlines no longer method. */
    private static final int EARLY_LIMIT = 35;

    private static final int SHORT = 70;
    private static final int FEW_CALLS = 2;

    /** Generated code calls these, and each says for itself whether it is to be inlined. */
    private static final String INTRINSICS = "dev/pyjc/runtime/intrinsic/";

    /** The same holds for specialised code and these. */
    private static final String FAST_PATHS = "dev/pyjc/runtime/fast/";

    private static final String MARK = Type.getDescriptor(OutOfLine.class);

    private MethodPadding() {}

    /** Returns a class file with those methods padded. */
    static byte[] apply(byte[] file) {
        ClassNode type = new ClassNode();
        new ClassReader(file).accept(type, 0);
        boolean tuned = type.name.startsWith(INTRINSICS)
                || type.name.startsWith(FAST_PATHS)
                || type.methods.stream().anyMatch(method -> isMarked(type, method));
        for (MethodNode method : type.methods) {
            CodeSizeEvaluator size = new CodeSizeEvaluator(null);
            method.instructions.accept(size);
            int length = size.getMinSize();
            if (length > 0
                    && length <= INLINING_LIMIT
                    && (isMarked(type, method) || buildsError(method) || (!tuned && isHeavy(method, length)))) {
                pad(method, INLINING_LIMIT - length);
            } else if (length > 0 && length <= EARLY_LIMIT && servesGeneratedCode(type, method)) {
                pad(method, EARLY_LIMIT - length);
            }
        }
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        return writer.toByteArray();
    }

    private static boolean isMarked(ClassNode type, MethodNode method) {
        boolean isPublic = (method.access & Opcodes.ACC_PUBLIC) != 0;
        return isMarked(method.invisibleAnnotations) || (isPublic && isMarked(type.invisibleAnnotations));
    }

    private static boolean buildsError(MethodNode method) {
        return method.desc.endsWith(")" + Type.getDescriptor(PyError.class));
    }

    private static boolean isHeavy(MethodNode method, int length) {
        int calls = 0;
        for (AbstractInsnNode instruction : method.instructions) {
            calls += instruction instanceof MethodInsnNode ? 1 : 0;
        }
        return length > SHORT && calls > FEW_CALLS && !method.name.startsWith("<");
    }

    private static boolean isMarked(List<AnnotationNode> annotations) {
        return annotations != null && annotations.stream().anyMatch(annotation -> annotation.desc.equals(MARK));
    }

    private static void pad(MethodNode method, int count) {
        Object[] stack = {Type.getInternalName(Throwable.class)};
        method.instructions.add(new FrameNode(Opcodes.F_FULL, 0, new Object[0], stack.length, stack));
        for (int i = 0; i < count; i++) {
            method.instructions.add(new InsnNode(Opcodes.NOP));
        }
        method.instructions.add(new InsnNode(Opcodes.ATHROW));
        method.maxStack = Math.max(method.maxStack, 1);
    }

    /** Inlined with their profiling, these would make a Python function several times as long, and as slow to compile. */
    private static boolean servesGeneratedCode(ClassNode type, MethodNode method) {
        boolean isHelper = type.name.startsWith(INTRINSICS) || type.name.startsWith(FAST_PATHS);
        return isHelper && (method.access & Opcodes.ACC_PUBLIC) != 0 && (method.access & Opcodes.ACC_STATIC) != 0;
    }
}
