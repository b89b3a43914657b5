package dev.pyjc.interop.members;

import dev.pyjc.interop.subclass.Bytecode;
import dev.pyjc.interop.subclass.GeneratedClasses;
import dev.pyjc.runtime.system.Interpreter;
import java.lang.reflect.Method;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/**
 * Calls Java methods for one interpreter. {@code Class.forName}, {@code DriverManager} and others search the class
 * loader of their caller, so once there are classes outside the runtime's loader, the caller is one that sees them.
 */
public class Reflection {
    private ClassLoader loader = Reflection.class.getClassLoader();

    protected Reflection() {}

    static Reflection current() {
        return Interpreter.current().state(Reflection.class);
    }

    /** Makes calls from now on come from a class that sees what the loader does. */
    public static void callFrom(ClassLoader loader) {
        if (current().loader == loader) {
            return;
        }
        Type base = Type.getType(Reflection.class);
        ClassWriter writer = Bytecode.subclass("pyjc/generated/Caller", base, "");
        GeneratorAdapter code = Bytecode.method(
                writer, Opcodes.ACC_PROTECTED, "Object invoke(java.lang.reflect.Method, Object, Object[])");
        code.loadArgs();
        code.invokeVirtual(Type.getType(Method.class), Bytecode.signature("Object invoke(Object, Object[])"));
        Bytecode.finish(code);
        Reflection made = new GeneratedClasses(List.of(), loader).instantiate(writer.toByteArray(), Reflection.class);
        made.loader = loader;
        Interpreter.current().setState(Reflection.class, made);
    }

    ClassLoader loader() {
        return loader;
    }

    protected Object invoke(Method method, Object target, Object[] args) throws ReflectiveOperationException {
        return method.invoke(target, args);
    }
}
