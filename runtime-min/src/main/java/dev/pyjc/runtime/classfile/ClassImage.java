package dev.pyjc.runtime.classfile;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** The file of a generated class. Anything that the compiler would not have written is an IllegalArgumentException. */
public final class ClassImage {
    private final byte[] file;
    /** Where each entry of the constant pool begins, after its tag. */
    private final int[] offsets;

    private final Object[] entries;
    /** Where the one attribute of each method, its code, begins. */
    private final Map<String, Integer> methods = new HashMap<>();

    public ClassImage(byte[] file) {
        this.file = file;
        offsets = new int[unsigned(8)];
        entries = new Object[offsets.length];
        int at = 10;
        int index = 1;
        while (index < offsets.length) {
            int tag = file[at++];
            offsets[index] = at;
            boolean twoWords = tag == Tag.LONG || tag == Tag.DOUBLE;
            at += tag == Tag.TEXT ? 2 + unsigned(at) : twoWords ? 8 : tag == Tag.CLASS || tag == Tag.STRING ? 2 : 4;
            index += twoWords ? 2 : 1;
            expect(tag <= Tag.NAME_AND_TYPE);
        }
        expect(integer(at + 6) == 0); // It has neither interfaces nor fields.
        int count = unsigned(at + 10);
        at += 12;
        for (int i = 0; i < count; i++) {
            expect(unsigned(at + 6) == 1);
            methods.put(text(unsigned(at + 2)).concat(text(unsigned(at + 4))), at + 14);
            at += 14 + integer(at + 10);
        }
    }

    static void expect(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException("the class is not as pyjc wrote it");
        }
    }

    public MethodCode method(String name, String descriptor) {
        Integer start = methods.get(name.concat(descriptor));
        expect(start != null);
        return new MethodCode(this, start);
    }

    int unsignedByte(int at) {
        return file[at] & 0xFF;
    }

    int unsigned(int at) {
        return (file[at] & 0xFF) << 8 | (file[at + 1] & 0xFF);
    }

    int integer(int at) {
        return unsigned(at) << 16 | unsigned(at + 2);
    }

    /** Returns an entry of the pool, in the form of {@link Instruction#reference}. */
    Object entry(int index) {
        Object entry = entries[index];
        if (entry == null) {
            entry = decode(offsets[index]);
            entries[index] = entry;
        }
        return entry;
    }

    private String text(int index) {
        return (String) entry(index);
    }

    private Object decode(int at) {
        int tag = file[at - 1];
        if (tag == Tag.TEXT) {
            return new String(file, at + 2, unsigned(at), StandardCharsets.ISO_8859_1);
        }
        if (tag == Tag.CLASS) {
            return text(unsigned(at));
        }
        if (tag == Tag.INTEGER) {
            return integer(at);
        }
        if (tag == Tag.LONG || tag == Tag.DOUBLE) {
            long bits = (long) integer(at) << 32 | (integer(at + 4) & 0xFFFF_FFFFL);
            return tag == Tag.LONG ? (Object) bits : (Object) Double.longBitsToDouble(bits);
        }
        expect(tag == Tag.FIELD || tag == Tag.METHOD);
        int pair = offsets[unsigned(at + 2)];
        return new Member(text(unsigned(at)), text(unsigned(pair)), text(unsigned(pair + 2)));
    }
}
