package dev.pyjc.interop.members;

import dev.pyjc.interop.subclass.Bytecode;
import dev.pyjc.interop.subclass.GeneratedClasses;
import dev.pyjc.interop.types.JavaExceptions;
import dev.pyjc.interop.types.JavaObject;
import dev.pyjc.interop.types.JavaType;
import dev.pyjc.interop.values.Ranking;
import dev.pyjc.interop.values.Scalars;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.number.PyFloatObject;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.text.PyStr;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** Writes the {@link Invoker} of a hot plan. */
final class InvokerGenerator {
    private static final Type BASE = Type.getType(Invoker.class);
    private static final String CALL = "Object call(Object, Object, Object, Object)";

    private final Plan plan;
    private final Candidate candidate;
    private final GeneratorAdapter code;

    private InvokerGenerator(Plan plan, GeneratorAdapter code) {
        this.plan = plan;
        this.candidate = plan.candidate;
        this.code = code;
    }

    /** Puts a new link before a chain. A member that must go on being called by reflection leaves it as it is. */
    static Invoker extend(Invoker chain, Plan plan) {
        Executable member = plan.candidate.member;
        if (plan.spread
                || plan.candidate.isProtected()
                || Arrays.stream(member.getParameterTypes())
                        .anyMatch(type -> type == byte[].class || !JavaType.isAccessible(type))) {
            return chain;
        }
        ClassWriter writer = Bytecode.subclass("pyjc/generated/Invoker", BASE, "Object, " + BASE.getClassName());
        new InvokerGenerator(plan, Bytecode.method(writer, Opcodes.ACC_PUBLIC, CALL)).write();
        return new GeneratedClasses(
                        List.of(plan.candidate.owner), Reflection.current().loader())
                .instantiate(writer.toByteArray(), Invoker.class, plan, chain);
    }

    private void write() {
        Label miss = code.newLabel();
        Label start = code.newLabel();
        Label failed = code.newLabel();
        code.visitTryCatchBlock(start, failed, failed, null);
        for (int i = 0; i < plan.kinds.length; i++) {
            guard(i, miss);
        }
        code.mark(start);
        if (candidate.member instanceof Method method) {
            callMethod(method);
        } else {
            callConstructor();
        }
        code.returnValue();

        code.mark(failed);
        code.invokeStatic(
                Type.getType(JavaExceptions.class), Bytecode.signature(PyError.class.getName() + " raised(Throwable)"));
        code.throwException();

        code.mark(miss);
        code.loadThis();
        code.getField(BASE, "next", BASE);
        code.loadArgs();
        code.invokeVirtual(BASE, Bytecode.signature(CALL));
        Bytecode.finish(code);
    }

    private void guard(int index, Label miss) {
        Object kind = plan.kinds[index];
        if (kind == Overloads.ANYTHING) {
            return;
        }
        if (!plan.overloads.isFine && (kind == Ranking.Kind.INT || kind == Ranking.Kind.LONG)) {
            code.loadArg(index + 1);
            code.invokeStatic(
                    BASE,
                    Bytecode.signature("boolean " + (kind == Ranking.Kind.INT ? "isInt" : "isLong") + "(Object)"));
        } else if (kind == PyFloatObject.TYPE || (kind == PyStr.TYPE && !plan.overloads.isFine)) {
            code.loadArg(index + 1);
            code.instanceOf(Type.getType(kind == PyStr.TYPE ? PyStr.class : Double.class));
        } else {
            callHelper("boolean " + (isWrapper(kind) ? "isInstance" : "hasKind"), index);
        }
        code.ifZCmp(GeneratorAdapter.EQ, miss);
    }

    private static boolean isWrapper(Object kind) {
        return kind instanceof JavaType type && !Throwable.class.isAssignableFrom(type.javaClass);
    }

    private void callHelper(String resultAndName, int index) {
        code.loadThis();
        code.loadArg(index + 1);
        code.push(index);
        code.invokeVirtual(BASE, Bytecode.signature(resultAndName + "(Object, int)"));
    }

    private void callConstructor() {
        Type owner = Type.getType(candidate.owner);
        code.newInstance(owner);
        code.dup();
        loadArguments();
        code.invokeConstructor(
                owner, org.objectweb.asm.commons.Method.getMethod((java.lang.reflect.Constructor<?>) candidate.member));
    }

    private void callMethod(Method method) {
        Class<?> returned = method.getReturnType();
        if (!returned.isPrimitive() || returned == char.class) {
            code.loadThis();
        }
        Type owner = Type.getType(candidate.owner);
        if (!candidate.isStatic()) {
            code.loadArg(0);
            code.checkCast(owner);
        }
        loadArguments();
        boolean inInterface = candidate.owner.isInterface();
        int opcode = candidate.isStatic()
                ? Opcodes.INVOKESTATIC
                : inInterface ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
        code.visitMethodInsn(
                opcode, owner.getInternalName(), method.getName(), Type.getMethodDescriptor(method), inInterface);
        convertResult(returned);
    }

    private void loadArguments() {
        Class<?>[] types = candidate.member.getParameterTypes();
        for (int i = 0; i < types.length; i++) {
            Object kind = plan.kinds[i];
            Class<?> wanted = candidate.parameters[i].javaClass;
            if (wanted.isPrimitive() && (kind instanceof Ranking.Kind || kind == PyFloatObject.TYPE)) {
                String name = wanted.getName();
                String conversion = "as" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
                code.loadArg(i + 1);
                code.invokeStatic(
                        Type.getType(Scalars.class), Bytecode.signature(name + " " + conversion + "(Object)"));
                continue;
            }
            if (kind == PyStr.TYPE && (wanted == String.class || wanted == CharSequence.class)) {
                code.loadArg(i + 1);
                code.invokeVirtual(Type.getType(Object.class), Bytecode.signature("String toString()"));
            } else if (isWrapper(kind) && wanted.isAssignableFrom(((JavaType) kind).javaClass)) {
                code.loadArg(i + 1);
                code.invokeStatic(Type.getType(JavaObject.class), Bytecode.signature("Object targetOf(Object)"));
            } else {
                callHelper("Object argument", i);
            }
            code.unbox(Type.getType(types[i]));
        }
    }

    private void convertResult(Class<?> returned) {
        if (returned == void.class) {
            code.getStatic(Type.getType(Py.class), "NONE", Type.getType(PyObject.class));
        } else if (!returned.isPrimitive() || returned == char.class) {
            code.valueOf(Type.getType(returned));
            code.invokeVirtual(BASE, Bytecode.signature("Object result(Object)"));
        } else if (returned == boolean.class) {
            code.valueOf(Type.BOOLEAN_TYPE);
        } else {
            Type wide = returned == float.class || returned == double.class ? Type.DOUBLE_TYPE : Type.LONG_TYPE;
            code.cast(Type.getType(returned), wide);
            code.valueOf(wide);
        }
    }
}
