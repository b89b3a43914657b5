package dev.pyjc.interop.subclass;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/** Writes the class file of a {@link PeerClass}. */
final class PeerGenerator {
    /** The static method that gives out the class's right to use protected members. */
    static final String LOOKUP = "pyjc$lookup";

    static final String FIELD = "pyjc$link";
    private static final Type LINK = Type.getType(PeerLink.class);

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final Type self;

    private PeerGenerator(String pythonName) {
        self = Type.getObjectType("pyjc/generated/" + pythonName.replaceAll("[^\\p{L}\\p{N}_]|^$", "_"));
    }

    static byte[] generate(
            String pythonName, Class<?> superclass, List<Class<?>> interfaces, List<PythonOverride> overrides) {
        return new PeerGenerator(pythonName).write(superclass, interfaces, overrides);
    }

    private byte[] write(Class<?> superclass, List<Class<?>> interfaces, List<PythonOverride> overrides) {
        String[] names = Stream.concat(interfaces.stream(), Stream.of(Peer.class))
                .map(Type::getInternalName)
                .toArray(String[]::new);
        writer.visit(
                Opcodes.V17,
                Opcodes.ACC_PUBLIC | Opcodes.ACC_SUPER,
                self.getInternalName(),
                null,
                Type.getInternalName(superclass),
                names);
        writer.visitField(Opcodes.ACC_PRIVATE, FIELD, LINK.getDescriptor(), null, null);
        for (Constructor<?> constructor : superclass.getDeclaredConstructors()) {
            if ((constructor.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0) {
                writeConstructor(constructor);
            }
        }
        for (int i = 0; i < overrides.size(); i++) {
            writeOverride(Method.getMethod(overrides.get(i).method), i);
        }
        GeneratorAdapter python = Bytecode.method(writer, Opcodes.ACC_PUBLIC, "Object python()");
        loadLinkAndPeer(python);
        python.invokeVirtual(LINK, Bytecode.signature("Object python(Object)"));
        Bytecode.finish(python);
        String lookupType = MethodHandles.Lookup.class.getName();
        GeneratorAdapter lookup =
                Bytecode.method(writer, Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, lookupType + " " + LOOKUP + "()");
        lookup.invokeStatic(Type.getType(MethodHandles.class), Bytecode.signature(lookupType + " lookup()"));
        Bytecode.finish(lookup);
        return writer.toByteArray();
    }

    /** The link is stored first, because the superclass's constructor may already call an override. */
    private void writeConstructor(Constructor<?> inherited) {
        Method target = Method.getMethod(inherited);
        Method own = new Method(
                "<init>", "(" + LINK.getDescriptor() + target.getDescriptor().substring(1));
        GeneratorAdapter code = new GeneratorAdapter(Opcodes.ACC_PUBLIC, own, null, null, writer);
        code.loadThis();
        code.loadArg(0);
        code.putField(self, FIELD, LINK);
        code.loadThis();
        code.loadArgs(1, inherited.getParameterCount());
        code.invokeConstructor(Type.getType(inherited.getDeclaringClass()), target);
        Bytecode.finish(code);
    }

    private void writeOverride(Method method, int number) {
        GeneratorAdapter code = new GeneratorAdapter(Opcodes.ACC_PUBLIC, method, null, null, writer);
        loadLinkAndPeer(code);
        code.push(number);
        code.loadArgArray();
        code.invokeVirtual(LINK, Bytecode.signature("Object call(Object, int, Object[])"));
        code.unbox(method.getReturnType());
        Bytecode.finish(code);
    }

    private void loadLinkAndPeer(GeneratorAdapter code) {
        code.loadThis();
        code.getField(self, FIELD, LINK);
        code.loadThis();
    }
}
