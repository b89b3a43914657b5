package dev.pyjc.runtime.jit;

import dev.pyjc.runtime.classfile.ClassAssembler;
import dev.pyjc.runtime.classfile.Member;
import dev.pyjc.runtime.classfile.MethodAssembler;
import dev.pyjc.runtime.classfile.Op;
import dev.pyjc.runtime.error.Debug;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.util.Arrays;

/**
 * Makes a class that takes calls straight to one static method. Python functions and built-ins are reached through a
 * switch, so that they cost no class each at start-up. One that is called often gets such a class in its place, since
 * HotSpot profiles a switch in time linear in its cases, and compiles it again for each case that is newly taken.
 */
public final class Forwarders {
    /** How many calls earn a class. This is below the count at which HotSpot begins to profile. */
    public static final int THRESHOLD = 150;

    private static final String RESULT = ")Ljava/lang/Object;";

    private Forwarders() {}

    /**
     * Returns an instance of a subclass of {@code base} whose method {@code dispatcher} calls {@code owner.target}, or
     * null if the JVM refuses the class.
     *
     * @param parameters the descriptors of what the dispatcher takes after its case number: ints and references
     * @param passed how many of those the target takes
     */
    public static <T> T make(
            Class<T> base, String dispatcher, String[] parameters, Class<?> owner, String target, int passed) {
        String name = owner.getName() + '$' + target + '$' + parameters.length;
        try {
            byte[] file = write(name, base, dispatcher, parameters, owner, target, passed);
            Constructor<?> constructor = define(owner, name, file).getConstructor();
            return base.cast(constructor.newInstance());
        } catch (ReflectiveOperationException | SecurityException | LinkageError refused) {
            if (Debug.ENABLED) {
                refused.printStackTrace();
            }
            return null;
        }
    }

    /** Another thread or interpreter may have made the same class already. */
    private static Class<?> define(Class<?> owner, String name, byte[] file) throws ReflectiveOperationException {
        try {
            return MethodHandles.privateLookupIn(owner, MethodHandles.lookup()).defineClass(file);
        } catch (LinkageError duplicate) {
            return Class.forName(name, true, owner.getClassLoader());
        }
    }

    private static byte[] write(
            String name,
            Class<?> base,
            String dispatcher,
            String[] parameters,
            Class<?> owner,
            String target,
            int passed) {
        ClassAssembler file = new ClassAssembler(name.replace('.', '/'), Member.internalName(base));
        MethodAssembler constructor = new MethodAssembler(file);
        constructor.local(Op.ALOAD, 0);
        constructor.op(Op.INVOKESPECIAL, new Member(base, "<init>", "()V"));
        constructor.op(Op.RETURN);
        file.addMethod("<init>", "()V", constructor, 1, 1);
        MethodAssembler body = new MethodAssembler(file);
        for (int i = 0; i < passed; i++) {
            body.local(Op.loadOf(parameters[i]), i + 2);
        }
        body.op(
                Op.INVOKESTATIC,
                new Member(owner, target, "(" + String.join("", Arrays.copyOf(parameters, passed)) + RESULT));
        body.op(Op.ARETURN);
        file.addMethod(dispatcher, "(I" + String.join("", parameters) + RESULT, body, passed, parameters.length + 2);
        return file.toBytes();
    }
}
