package dev.pyjc.runtime.classfile;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Writes a class. One with jumps has the version of Java 5, whose methods need no stack map frames, so that instructions can be
 * put together without following the types of the operand stack. All its names are ASCII.
 */
public final class ClassAssembler {
    private static final int MAGIC = 0xCAFEBABE;
    private static final int JAVA_5 = 49;
    private static final int JAVA_17 = 61;
    private static final int PUBLIC = 0x1;
    private static final int STATIC = 0x8;
    private static final int FINAL = 0x10;
    private static final int SUPER = 0x20;

    public final String name;
    private final String superclass;
    private final Bytes pool = new Bytes();
    private final Bytes fields = new Bytes();
    private final Bytes methods = new Bytes();
    private final Map<String, Integer> texts = new HashMap<>(256);
    /** The entry of each member, number and class. */
    private final Map<Object, Integer> entries = new HashMap<>(128);

    private int poolCount = 1;
    private int fieldCount;
    private int methodCount;
    private boolean jumps;

    public ClassAssembler(String name, String superclass) {
        this.name = name;
        this.superclass = superclass;
    }

    /** Adds a static final field. */
    public Member addConstant(String descriptor) {
        Member field = new Member(name, Integer.toString(fieldCount++), descriptor);
        declare(fields, STATIC | FINAL, field.name, descriptor);
        fields.putShort(0);
        return field;
    }

    /** Adds a public method, or the static initialiser. */
    public void addMethod(String method, String descriptor, MethodAssembler body, int maxStack, int maxLocals) {
        methodCount++;
        jumps |= body.hasJumps();
        declare(methods, method.equals("<clinit>") ? STATIC : PUBLIC, method, descriptor);
        methods.putShort(1);
        methods.putShort(text("Code"));
        body.writeTo(methods, maxStack, maxLocals);
    }

    private void declare(Bytes members, int access, String member, String descriptor) {
        members.putShort(access);
        members.putShort(text(member));
        members.putShort(text(descriptor));
    }

    public byte[] toBytes() {
        int self = entry(name, false);
        int parent = entry(superclass, false);
        Bytes file = new Bytes();
        file.putInt(MAGIC);
        file.putInt(jumps ? JAVA_5 : JAVA_17);
        file.putShort(poolCount);
        file.put(pool.array, pool.length);
        for (int value : new int[] {PUBLIC | FINAL | SUPER, self, parent, 0, fieldCount}) {
            file.putShort(value);
        }
        file.put(fields.array, fields.length);
        file.putShort(methodCount);
        file.put(methods.array, methods.length);
        file.putShort(0);
        return Arrays.copyOf(file.array, file.length);
    }

    /** Returns the entry in the pool of what an {@link Instruction#reference} may be. */
    int entry(Object reference, boolean isMethod) {
        Integer known = entries.get(reference);
        if (known == null) {
            known = add(reference, isMethod);
            entries.put(reference, known);
        }
        return known;
    }

    private int add(Object reference, boolean isMethod) {
        if (reference instanceof Member member) {
            int signature = pair(Tag.NAME_AND_TYPE, text(member.name), text(member.descriptor));
            return pair(isMethod ? Tag.METHOD : Tag.FIELD, entry(member.owner, false), signature);
        }
        if (reference instanceof String type) {
            int typeName = text(type);
            pool.putByte(Tag.CLASS);
            pool.putShort(typeName);
            return poolCount++;
        }
        if (reference instanceof Integer number) {
            return pair(Tag.INTEGER, number >> 16, number);
        }
        long bits = reference instanceof Double real ? Double.doubleToRawLongBits(real) : (Long) reference;
        pool.putByte(reference instanceof Double ? Tag.DOUBLE : Tag.LONG);
        pool.putInt((int) (bits >> 32));
        pool.putInt((int) bits);
        poolCount += 2;
        return poolCount - 2;
    }

    private int pair(int tag, int first, int second) {
        pool.putByte(tag);
        pool.putShort(first);
        pool.putShort(second);
        return poolCount++;
    }

    private int text(String text) {
        Integer known = texts.get(text);
        if (known == null) {
            pool.putByte(Tag.TEXT);
            pool.putShort(text.length());
            pool.put(text.getBytes(StandardCharsets.ISO_8859_1), text.length());
            known = poolCount++;
            texts.put(text, known);
        }
        return known;
    }
}
