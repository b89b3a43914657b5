package dev.pyjc.runtime.classfile;

import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;

/** A field or a method, as an instruction names it. */
public final class Member {
    /** The internal name of its class. */
    public final String owner;

    public final String name;
    public final String descriptor;
    private String[] parameters;

    public Member(String owner, String name, String descriptor) {
        this.owner = owner;
        this.name = name;
        this.descriptor = descriptor;
    }

    public Member(Class<?> owner, String name, String descriptor) {
        this(internalName(owner), name, descriptor);
    }

    public static String internalName(Class<?> type) {
        return type.getName().replace('.', '/');
    }

    /** Returns the name by which an instruction refers to the reference type with this descriptor. */
    public static String internalName(String descriptor) {
        return descriptor.charAt(0) == '[' ? descriptor : descriptor.substring(1, descriptor.length() - 1);
    }

    /** Returns the descriptors of a method's parameters. */
    public String[] parameters() {
        String[] known = parameters;
        if (known == null) {
            List<String> found = new ArrayList<>();
            for (int from = 1, to; descriptor.charAt(from) != ')'; from = to) {
                int element = descriptor.charAt(from) == '[' ? from + 1 : from;
                to = descriptor.charAt(element) == 'L' ? descriptor.indexOf(';', element) + 1 : element + 1;
                found.add(descriptor.substring(from, to));
            }
            known = found.toArray(new String[0]);
            VarHandle.releaseFence();
            parameters = known;
        }
        return known;
    }
}
