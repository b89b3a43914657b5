package dev.pyjc.cli.distribution;

import dev.pyjc.runtime.jit.OutOfLine;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Carries out {@link OutOfLine}: it appends code that nothing reaches, and that compresses to a few bytes. */
final class MethodPadding {
    /** HotSpot's {@code FreqInlineSize}: it inlines no longer method. */
    private static final int INLINING_LIMIT = 325;

    private static final String MARK = Type.getDescriptor(OutOfLine.class);

    private MethodPadding() {}

    /** Returns a class file with its marked methods padded. */
    static byte[] apply(byte[] file) {
        if (!new String(file, StandardCharsets.ISO_8859_1).contains(MARK)) {
            return file;
        }
        ClassNode type = new ClassNode();
        new ClassReader(file).accept(type, 0);
        for (MethodNode method : type.methods) {
            boolean isPublic = (method.access & Opcodes.ACC_PUBLIC) != 0;
            if (isMarked(method.invisibleAnnotations) || (isPublic && isMarked(type.invisibleAnnotations))) {
                pad(method);
            }
        }
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        return writer.toByteArray();
    }

    private static boolean isMarked(List<AnnotationNode> annotations) {
        return annotations != null && annotations.stream().anyMatch(annotation -> annotation.desc.equals(MARK));
    }

    private static void pad(MethodNode method) {
        Object[] stack = {Type.getInternalName(Throwable.class)};
        method.instructions.add(new FrameNode(Opcodes.F_FULL, 0, new Object[0], stack.length, stack));
        for (int i = 0; i < INLINING_LIMIT; i++) {
            method.instructions.add(new InsnNode(Opcodes.NOP));
        }
        method.instructions.add(new InsnNode(Opcodes.ATHROW));
        method.maxStack = Math.max(method.maxStack, 1);
    }
}
