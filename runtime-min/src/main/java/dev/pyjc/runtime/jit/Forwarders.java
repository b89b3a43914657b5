package dev.pyjc.runtime.jit;

import dev.pyjc.runtime.error.Debug;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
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

    private static final int MAGIC = 0xCAFEBABE;
    private static final int JAVA_17 = 61;
    private static final int PUBLIC = 0x1;
    private static final int FINAL_SUPER = 0x30;

    private static final int CLASS_TAG = 7;
    private static final int METHOD_TAG = 10;
    private static final int NAME_AND_TYPE_TAG = 12;

    private static final int ILOAD = 21;
    private static final int ALOAD = 25;
    private static final int ARETURN = 176;
    private static final int RETURN = 177;
    private static final int INVOKESPECIAL = 183;
    private static final int INVOKESTATIC = 184;

    private static final String RESULT = ")Ljava/lang/Object;";

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream(512);
    private final DataOutputStream out = new DataOutputStream(bytes);
    private int poolCount = 1;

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
            byte[] file = new Forwarders().write(name, base, dispatcher, parameters, owner, target, passed);
            Constructor<?> constructor = define(owner, name, file).getConstructor();
            return base.cast(constructor.newInstance());
        } catch (IOException | ReflectiveOperationException | SecurityException | LinkageError refused) {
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

    private byte[] write(
            String name,
            Class<?> base,
            String dispatcher,
            String[] parameters,
            Class<?> owner,
            String target,
            int passed)
            throws IOException {
        out.writeInt(MAGIC);
        out.writeInt(JAVA_17);
        out.writeShort(0);
        int self = type(name);
        int parent = type(base.getName());
        int code = text("Code");
        int constructorName = text("<init>");
        int constructorType = text("()V");
        int inherited = pair(METHOD_TAG, parent, pair(NAME_AND_TYPE_TAG, constructorName, constructorType));
        int dispatcherName = text(dispatcher);
        int dispatcherType = text("(I" + String.join("", parameters) + RESULT);
        int targetType = text("(" + String.join("", Arrays.copyOf(parameters, passed)) + RESULT);
        int called = pair(METHOD_TAG, type(owner.getName()), pair(NAME_AND_TYPE_TAG, text(target), targetType));

        shorts(PUBLIC | FINAL_SUPER, self, parent, 0, 0, 2);
        shorts(PUBLIC, constructorName, constructorType, 1, code);
        body(1, new byte[] {ALOAD, 0}, INVOKESPECIAL, inherited, RETURN);
        byte[] loads = new byte[2 * passed];
        for (int i = 0; i < passed; i++) {
            loads[2 * i] = (byte) (parameters[i].equals("I") ? ILOAD : ALOAD);
            loads[2 * i + 1] = (byte) (i + 2);
        }
        shorts(PUBLIC, dispatcherName, dispatcherType, 1, code);
        body(parameters.length + 2, loads, INVOKESTATIC, called, ARETURN);
        shorts(0);

        byte[] file = bytes.toByteArray();
        file[9] = (byte) poolCount;
        return file;
    }

    /** Writes a Code attribute, after its name, that loads some variables, makes one call and returns. */
    private void body(int variables, byte[] loads, int invocation, int method, int exit) throws IOException {
        int length = loads.length + 4;
        out.writeInt(length + 12);
        shorts(variables, variables);
        out.writeInt(length);
        out.write(loads);
        out.writeByte(invocation);
        out.writeShort(method);
        out.writeByte(exit);
        shorts(0, 0);
    }

    private void shorts(int... values) throws IOException {
        for (int value : values) {
            out.writeShort(value);
        }
    }

    private int text(String text) throws IOException {
        out.writeByte(1);
        out.writeUTF(text);
        return poolCount++;
    }

    private int type(String binaryName) throws IOException {
        int name = text(binaryName.replace('.', '/'));
        out.writeByte(CLASS_TAG);
        out.writeShort(name);
        return poolCount++;
    }

    private int pair(int tag, int first, int second) throws IOException {
        out.writeByte(tag);
        shorts(first, second);
        return poolCount++;
    }
}
