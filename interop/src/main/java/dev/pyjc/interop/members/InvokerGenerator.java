package dev.pyjc.interop.members;

import dev.pyjc.interop.subclass.Bytecode;
import dev.pyjc.interop.subclass.GeneratedClasses;
import dev.pyjc.interop.types.JavaType;
import dev.pyjc.interop.values.Converter;
import dev.pyjc.interop.values.Scalars;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** Writes the {@link Invoker} of a hot method. */
final class InvokerGenerator {
    private static final String NAME = "pyjc/generated/Invoker";
    private static final Type BASE = Type.getType(Invoker.class);
    private static final Type CONVERTER = Type.getType(Converter.class);

    private InvokerGenerator() {}

    /** Returns null for a member that must go on being called by reflection. */
    static Invoker generate(Candidate candidate) {
        if (!(candidate.member instanceof Method method)
                || candidate.isProtected()
                || method.getParameterCount() > Invoker.MAX_ARGUMENTS
                || Arrays.stream(method.getParameterTypes())
                        .anyMatch(type -> type == byte[].class || !JavaType.isAccessible(type))) {
            return null;
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, NAME, null, BASE.getInternalName(), null);
        GeneratorAdapter constructor = Bytecode.method(writer, Opcodes.ACC_PUBLIC, "void <init>()");
        constructor.loadThis();
        constructor.invokeConstructor(BASE, Bytecode.signature("void <init>()"));
        Bytecode.finish(constructor);
        writeCall(
                Bytecode.method(writer, Opcodes.ACC_PROTECTED, "Object invoke(Object, Object, Object, Object)"),
                candidate,
                method);
        try {
            Class<?> made = new GeneratedClasses(List.of(candidate.owner)).define(writer.toByteArray());
            Invoker invoker = (Invoker) made.getConstructor().newInstance();
            invoker.parameters = candidate.parameters;
            invoker.result = candidate.result;
            return invoker;
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static void writeCall(GeneratorAdapter code, Candidate candidate, Method method) {
        Class<?> returned = method.getReturnType();
        if (!returned.isPrimitive() || returned == char.class) {
            code.loadThis();
            code.getField(BASE, "result", CONVERTER);
        }
        Type owner = Type.getType(candidate.owner);
        if (!candidate.isStatic()) {
            code.loadArg(0);
            code.checkCast(owner);
        }
        for (int i = 0; i < method.getParameterCount(); i++) {
            loadArgument(code, i, method.getParameterTypes()[i]);
        }
        boolean inInterface = candidate.owner.isInterface();
        int opcode = candidate.isStatic()
                ? Opcodes.INVOKESTATIC
                : inInterface ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
        code.visitMethodInsn(
                opcode, owner.getInternalName(), method.getName(), Type.getMethodDescriptor(method), inInterface);
        convertResult(code, returned);
        Bytecode.finish(code);
    }

    private static void loadArgument(GeneratorAdapter code, int index, Class<?> type) {
        if (type.isPrimitive()) {
            String name = type.getName();
            code.loadArg(index + 1);
            code.invokeStatic(
                    Type.getType(Scalars.class),
                    Bytecode.signature(
                            name + " as" + Character.toUpperCase(name.charAt(0)) + name.substring(1) + "(Object)"));
            return;
        }
        code.loadThis();
        code.getField(BASE, "parameters", Type.getType(Converter[].class));
        code.push(index);
        code.arrayLoad(CONVERTER);
        code.loadArg(index + 1);
        code.invokeVirtual(CONVERTER, Bytecode.signature("Object convertRanked(Object)"));
        code.checkCast(Type.getType(type));
    }

    private static void convertResult(GeneratorAdapter code, Class<?> returned) {
        if (returned == void.class) {
            code.getStatic(Type.getType(Py.class), "NONE", Type.getType(PyObject.class));
        } else if (!returned.isPrimitive() || returned == char.class) {
            code.valueOf(Type.getType(returned));
            code.invokeVirtual(CONVERTER, Bytecode.signature("Object toPython(Object)"));
        } else if (returned == boolean.class) {
            code.valueOf(Type.BOOLEAN_TYPE);
        } else {
            Type wide = returned == float.class || returned == double.class ? Type.DOUBLE_TYPE : Type.LONG_TYPE;
            code.cast(Type.getType(returned), wide);
            code.valueOf(wide);
        }
    }
}
