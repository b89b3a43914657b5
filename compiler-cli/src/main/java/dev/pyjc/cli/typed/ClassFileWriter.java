package dev.pyjc.cli.typed;

import dev.pyjc.interop.typed.Instance;
import dev.pyjc.interop.typed.Library;
import dev.pyjc.interop.typed.Operation;
import java.lang.invoke.MethodHandles;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/** Writes a typed class as javac would compile the text of {@link SourceWriter}. */
final class ClassFileWriter {
    /** The most arguments that an operation takes without an array. */
    static final int MAX_DIRECT = 4;

    private static final Type OBJECT = Type.getType(Object.class);
    private static final Type STRING = Type.getType(String.class);
    private static final Type CLASS = Type.getType(Class.class);
    private static final Type ENUM = Type.getType(Enum.class);
    private static final Type LOOKUP = Type.getType(MethodHandles.Lookup.class);
    private static final Type LIBRARY = Type.getType(Library.class);
    private static final Type OPERATION = Type.getType(Operation.class);
    private static final Type INSTANCE = Type.getType(Instance.class);
    private static final Type HANDLE = Type.getType(Instance.Handle.class);
    private static final Method FROM_HANDLE = procedure("<init>", HANDLE);
    private static final Method OF_ENUM = procedure("<init>", STRING, Type.INT_TYPE);
    private static final int STATIC_FINAL = Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;

    private final ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final JavaClass model;
    private final Registry registry;
    private final Type self;
    private final Type parent;

    ClassFileWriter(JavaClass model, Registry registry) {
        this.model = model;
        this.registry = registry;
        this.self = model.type.erased();
        this.parent = switch (model.kind) {
            case MODULE -> OBJECT;
            case ENUM -> ENUM;
            case CLASS -> model.parent == null ? INSTANCE : model.parent.type.erased();
        };
    }

    private static Method procedure(String name, Type... parameters) {
        return new Method(name, Type.VOID_TYPE, parameters);
    }

    static byte[] write(Registry registry) {
        ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        Type self = Type.getObjectType(registry.internalName());
        out.visit(
                Opcodes.V17,
                Opcodes.ACC_FINAL | Opcodes.ACC_SUPER,
                self.getInternalName(),
                null,
                OBJECT.getInternalName(),
                null);
        out.visitField(STATIC_FINAL, Registry.FIELD, LIBRARY.getDescriptor(), null, null);
        GeneratorAdapter code = new GeneratorAdapter(Opcodes.ACC_STATIC, procedure("<clinit>"), null, null, out);
        code.newInstance(LIBRARY);
        code.dup();
        code.invokeStatic(Type.getType(MethodHandles.class), new Method("lookup", LOOKUP, new Type[0]));
        code.push(registry.bundle());
        code.invokeConstructor(LIBRARY, procedure("<init>", LOOKUP, STRING));
        for (JavaClass each : registry.classes()) {
            code.dup();
            code.push(each.type.erased());
            code.push(Registry.namesOf(each));
            code.invokeVirtual(LIBRARY, procedure("add", CLASS, STRING));
        }
        code.putStatic(self, Registry.FIELD, LIBRARY);
        finish(code);
        return out.toByteArray();
    }

    private static void finish(GeneratorAdapter code) {
        code.returnValue();
        code.endMethod();
    }

    byte[] write() {
        writeHeader();
        for (JavaClass.Constant constant : model.constants) {
            String descriptor = constant.type().erased().getDescriptor();
            out.visitField(Opcodes.ACC_PUBLIC | STATIC_FINAL, constant.name(), descriptor, null, constant.value());
        }
        writeInitializer();
        if (model.kind == JavaClass.Kind.ENUM) {
            writeEnumMethods();
        } else if (model.kind == JavaClass.Kind.CLASS) {
            writeConstructor(model.subclasses.isEmpty() ? Opcodes.ACC_PRIVATE : 0, FROM_HANDLE);
        } else {
            writeConstructor(Opcodes.ACC_PRIVATE, procedure("<init>"));
        }
        List<JavaMethod> methods = model.methods();
        for (int i = 0; i < methods.size(); i++) {
            writeMethod(methods.get(i), "$" + i);
        }
        return out.toByteArray();
    }

    private void writeHeader() {
        boolean isEnum = model.kind == JavaClass.Kind.ENUM;
        int access = Opcodes.ACC_PUBLIC
                | Opcodes.ACC_SUPER
                | (model.subclasses.isEmpty() ? Opcodes.ACC_FINAL : 0)
                | (isEnum ? Opcodes.ACC_ENUM : 0);
        String signature = (isEnum ? "Ljava/lang/Enum<" + self.getDescriptor() + ">;" : parent.getDescriptor())
                + model.interfaces.stream().map(JavaType::signature).collect(Collectors.joining());
        String[] interfaces = model.interfaces.stream()
                .map(type -> type.erased().getInternalName())
                .toArray(String[]::new);
        out.visit(
                Opcodes.V17,
                access,
                self.getInternalName(),
                signature.contains("<") ? signature : null,
                parent.getInternalName(),
                interfaces);
        out.visitSource(model.name + ".java", null);
        model.subclasses.forEach(
                subclass -> out.visitPermittedSubclass(subclass.type.erased().getInternalName()));
        if (model.kind == JavaClass.Kind.CLASS) {
            out.visitInnerClass(
                    HANDLE.getInternalName(), INSTANCE.getInternalName(), "Handle", Opcodes.ACC_PUBLIC | STATIC_FINAL);
        }
    }

    private void writeInitializer() {
        GeneratorAdapter code = new GeneratorAdapter(Opcodes.ACC_STATIC, procedure("<clinit>"), null, null, out);
        for (int i = 0; i < model.members.size(); i++) {
            String name = model.members.get(i).name();
            out.visitField(
                    Opcodes.ACC_PUBLIC | STATIC_FINAL | Opcodes.ACC_ENUM, name, self.getDescriptor(), null, null);
            code.newInstance(self);
            code.dup();
            code.push(name);
            code.push(i);
            code.invokeConstructor(self, OF_ENUM);
            code.putStatic(self, name, self);
        }
        List<JavaMethod> methods = model.methods();
        for (int i = 0; i < methods.size(); i++) {
            out.visitField(Opcodes.ACC_PRIVATE | STATIC_FINAL, "$" + i, OPERATION.getDescriptor(), null, null);
            code.getStatic(Type.getObjectType(registry.internalName()), Registry.FIELD, LIBRARY);
            code.push(methods.get(i).descriptor());
            code.invokeVirtual(LIBRARY, new Method("operation", OPERATION, new Type[] {STRING}));
            code.putStatic(self, "$" + i, OPERATION);
        }
        finish(code);
    }

    /** A constructor that passes its arguments to the one of the superclass. */
    private void writeConstructor(int access, Method constructor) {
        GeneratorAdapter code = new GeneratorAdapter(access, constructor, null, null, out);
        code.loadThis();
        code.loadArgs();
        code.invokeConstructor(parent, constructor);
        finish(code);
    }

    private void writeEnumMethods() {
        writeConstructor(Opcodes.ACC_PRIVATE, OF_ENUM);
        int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;
        Method values = new Method("values", model.type.array().erased(), new Type[0]);
        GeneratorAdapter code = new GeneratorAdapter(access, values, null, null, out);
        code.push(model.members.size());
        code.newArray(self);
        for (int i = 0; i < model.members.size(); i++) {
            code.dup();
            code.push(i);
            code.getStatic(self, model.members.get(i).name(), self);
            code.arrayStore(self);
        }
        finish(code);

        code = new GeneratorAdapter(access, new Method("valueOf", self, new Type[] {STRING}), null, null, out);
        code.push(self);
        code.loadArg(0);
        code.invokeStatic(ENUM, new Method("valueOf", ENUM, new Type[] {CLASS, STRING}));
        code.checkCast(self);
        finish(code);
    }

    private void writeMethod(JavaMethod method, String field) {
        int access = Opcodes.ACC_PUBLIC
                | (method.isStatic() ? Opcodes.ACC_STATIC : 0)
                | (method.isVariadic() ? Opcodes.ACC_VARARGS : 0);
        Type result = method.result().erased();
        Method declared =
                new Method(method.name(), method.joined(type -> type.erased().getDescriptor()) + result);
        String signature = method.joined(JavaType::signature) + method.result().signature();
        GeneratorAdapter code =
                new GeneratorAdapter(access, declared, signature.contains("<") ? signature : null, null, out);
        method.parameters().forEach(parameter -> code.visitParameter(parameter.name(), 0));
        if (method.isConstructor()) {
            code.loadThis();
        }
        code.getStatic(self, field, OPERATION);
        invokeOperation(code, method);
        if (method.isConstructor()) {
            code.checkCast(HANDLE);
            code.invokeConstructor(self, FROM_HANDLE);
        } else if (method.result().equals(JavaType.VOID)) {
            code.pop();
        } else {
            Type boxed = method.result().boxed().erased();
            code.checkCast(boxed);
            if (method.result().isPrimitive()) {
                code.invokeVirtual(boxed, new Method(result.getClassName() + "Value", result, new Type[0]));
            }
        }
        finish(code);
    }

    private static void invokeOperation(GeneratorAdapter code, JavaMethod method) {
        int first = method.hasReceiver() ? -1 : 0;
        int count = method.parameters().size() - first;
        boolean inArray = count > MAX_DIRECT;
        if (inArray) {
            code.push(count);
            code.newArray(OBJECT);
        }
        for (int i = first; i < method.parameters().size(); i++) {
            if (inArray) {
                code.dup();
                code.push(i - first);
            }
            if (i < 0) {
                code.loadThis();
            } else {
                code.loadArg(i);
                code.valueOf(method.parameters().get(i).type().erased());
            }
            if (inArray) {
                code.arrayStore(OBJECT);
            }
        }
        code.invokeVirtual(
                OPERATION,
                inArray
                        ? new Method("apply", OBJECT, new Type[] {Type.getType(Object[].class)})
                        : new Method(
                                "call",
                                OBJECT,
                                Collections.nCopies(count, OBJECT).toArray(new Type[0])));
    }
}
