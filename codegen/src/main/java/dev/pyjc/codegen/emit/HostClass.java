package dev.pyjc.codegen.emit;

import dev.pyjc.runtime.code.CodeHost;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** One generated subclass of {@code CodeHost}: static methods, and the dispatchers that reach them by number. */
final class HostClass {
    private static final String SUPERCLASS = "dev/pyjc/runtime/code/CodeHost";
    private static final String BUILDER = "java/lang/StringBuilder";
    private static final String GET_STRING = "()Ljava/lang/String;";
    /** Keeps each dispatcher short enough for the JIT. */
    private static final int MAX_METHODS = 450;
    /** Leaves room in the 65,535 entries for the helpers and for the last method added. */
    private static final int MAX_POOL_ENTRIES = 20_000;
    /** A char takes up to three of the 65,535 bytes of a string constant. */
    private static final int MAX_CONSTANT_CHARS = 21_000;

    final String name;
    private final int index;
    private final ClassWriter writer = new ClassWriter(0);
    private final Map<EntryKind, List<GeneratedMethod>> entries = new EnumMap<>(EntryKind.class);
    private int methodCount;
    private int poolEntries;

    HostClass(String name, int index) {
        this.name = name;
        this.index = index;
        int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER;
        writer.visit(Opcodes.V17, access, name, null, SUPERCLASS, null);
        MethodVisitor constructor = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, SUPERCLASS, "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(1, 1);
    }

    boolean isFull() {
        return methodCount >= MAX_METHODS || poolEntries >= MAX_POOL_ENTRIES;
    }

    /** Adds a method, which the dispatcher of {@code kind} reaches unless that is null. */
    GeneratedMethod add(String hint, Emitter body, EntryKind kind) {
        List<GeneratedMethod> cases = kind == null ? null : entries.get(kind);
        if (kind != null && cases == null) {
            cases = new ArrayList<>();
            entries.put(kind, cases);
        }
        int id = kind == null ? methodCount : cases.size();
        String methodName = CodeHost.methodName(hint, kind == null ? "part" : kind.methodName, id);
        methodCount++;
        poolEntries += body.poolEntries();
        body.instructions.writeTo(
                writer.visitMethod(Opcodes.ACC_STATIC, methodName, body.signature.descriptor, null, null));
        GeneratedMethod method = new GeneratedMethod(name, methodName, body.signature, index);
        if (kind != null) {
            method.id = id;
            cases.add(method);
        }
        return method;
    }

    /** Overrides a method of {@code CodeHost} to return a string of any length. */
    void addText(String methodName, String text) {
        MethodVisitor method = writer.visitMethod(Opcodes.ACC_PROTECTED, methodName, GET_STRING, null, null);
        if (text.length() <= MAX_CONSTANT_CHARS) {
            method.visitLdcInsn(text);
        } else {
            method.visitTypeInsn(Opcodes.NEW, BUILDER);
            method.visitInsn(Opcodes.DUP);
            method.visitLdcInsn(text.length());
            method.visitMethodInsn(Opcodes.INVOKESPECIAL, BUILDER, "<init>", "(I)V", false);
            for (int start = 0; start < text.length(); start += MAX_CONSTANT_CHARS) {
                method.visitLdcInsn(text.substring(start, Math.min(text.length(), start + MAX_CONSTANT_CHARS)));
                method.visitMethodInsn(
                        Opcodes.INVOKEVIRTUAL, BUILDER, "append", "(Ljava/lang/String;)L" + BUILDER + ";", false);
            }
            method.visitMethodInsn(Opcodes.INVOKEVIRTUAL, BUILDER, "toString", GET_STRING, false);
        }
        method.visitInsn(Opcodes.ARETURN);
        method.visitMaxs(3, 1);
    }

    byte[] toBytes() {
        for (Map.Entry<EntryKind, List<GeneratedMethod>> entry : entries.entrySet()) {
            writeDispatcher(entry.getKey(), entry.getValue());
        }
        return writer.toByteArray();
    }

    private void writeDispatcher(EntryKind kind, List<GeneratedMethod> cases) {
        Signature full = kind.signature(true);
        String descriptor = "(I" + full.descriptor.substring(1);
        MethodVisitor method = writer.visitMethod(Opcodes.ACC_PUBLIC, kind.methodName, descriptor, null, null);
        Label[] labels = new Label[cases.size()];
        for (int i = 0; i < labels.length; i++) {
            labels[i] = new Label();
        }
        if (labels.length > 1) {
            method.visitVarInsn(Opcodes.ILOAD, 1);
            method.visitTableSwitchInsn(0, labels.length - 1, labels[0], labels);
        }
        for (int i = 0; i < labels.length; i++) {
            if (labels.length > 1) {
                method.visitLabel(labels[i]);
                method.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
            }
            GeneratedMethod target = cases.get(i);
            JvmType[] parameters = target.signature.parameters;
            for (int position = 0; position < parameters.length; position++) {
                method.visitVarInsn(parameters[position].loadOpcode, position + 2);
            }
            method.visitMethodInsn(Opcodes.INVOKESTATIC, name, target.name, target.signature.descriptor, false);
            method.visitInsn(Opcodes.ARETURN);
        }
        method.visitMaxs(full.parameters.length, full.parameters.length + 2);
    }
}
