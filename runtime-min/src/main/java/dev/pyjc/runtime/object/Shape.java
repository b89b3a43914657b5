package dev.pyjc.runtime.object;

import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.text.PyStr;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.HashMap;

/**
 * A type and an ordered list of attribute names, shared by the instances that were filled the same way. An instance
 * whose {@code __dict__} is asked for, or that gains very many attributes, moves to its type's dictionary
 * shape, and keeps a real dict as its last value.
 */
public final class Shape {
    private static final PyStr[] NO_NAMES = {};
    private static final Access[] NO_ACCESSES = {Access.NONE, Access.NONE};
    private static final int MIN_ACCESSES = 16;
    private static final int ROOMY = 128;
    private static final int MAX_NAMES = 64;
    private static final int MAX_SHAPES_PER_TYPE = 256;
    private static final int MAX_ACCESSES = 1024;

    public final PyType type;

    /** Whether the type is written in Java, so that no Python method overrides its behaviour. */
    public final boolean builtin;

    /** Whether instances keep their attributes in a real dict. */
    public final boolean dictionary;

    /** What specialised code knows this shape by, or 0: see {@link Stamps}. */
    public int stamp;

    /** The count of leading values that are declared slots or the finalizer's guard. */
    final int reserved;

    public final boolean finalizable;
    final PyStr[] names;

    /** On a root shape, the length of a new instance's values: the most that earlier instances needed. */
    public int capacity;

    /** The shape of a {@link RealInstance} with these attributes, once there has been one. */
    public Shape packed;

    /** On such a shape, the one that it is the twin of, and otherwise null. */
    public Shape unpacked;

    private HashMap<PyStr, Shape> transitions;

    /**
     * A cache in which a name has two places: that of its hash, and the one beside it. Writers hold the lock of the type's
     * shapes. Readers need none, as each entry carries its name.
     */
    private Access[] accesses = NO_ACCESSES;

    /** A root shape. */
    Shape(PyType type, boolean builtin, int slotCount, boolean finalizable) {
        this.type = type;
        this.builtin = builtin;
        this.finalizable = finalizable;
        dictionary = false;
        reserved = slotCount + (finalizable ? 1 : 0);
        capacity = reserved;
        names = NO_NAMES;
    }

    private Shape(Shape parent, PyStr[] names, boolean dictionary) {
        this.names = names;
        this.dictionary = dictionary;
        type = parent.type;
        builtin = parent.builtin;
        reserved = parent.reserved;
        finalizable = parent.finalizable;
    }

    /** The count of an instance's values. */
    public int size() {
        return reserved + names.length;
    }

    /** Returns {@link #packed}, making it if need be. */
    @OutOfLine
    Shape pack() {
        synchronized (type.shapes) {
            if (packed == null) {
                Shape twin = new Shape(this, names, false);
                twin.unpacked = this;
                type.shapes.add(twin);
                packed = twin;
            }
            return packed;
        }
    }

    /** Where an instance attribute lies, or -1. */
    public int indexOf(PyStr name) {
        for (int i = 0; i < names.length; i++) {
            if (names[i].equals(name)) {
                return reserved + i;
            }
        }
        return -1;
    }

    /** The shape with one more attribute, or null if the instance should use a dict instead. */
    @OutOfLine
    public Shape with(PyStr name) {
        synchronized (type.shapes) {
            Shape next = transitions == null ? null : transitions.get(name);
            if (next != null || names.length == MAX_NAMES || type.shapes.size() >= MAX_SHAPES_PER_TYPE) {
                return next;
            }
            PyStr[] longer = Arrays.copyOf(names, names.length + 1);
            longer[names.length] = name;
            next = derive(name, longer, false);
            if (!builtin) {
                type.rootShape.capacity = Math.max(type.rootShape.capacity, reserved + longer.length);
            }
            return next;
        }
    }

    /** The shape with one attribute less, or null if the instance should use a dict instead. */
    @OutOfLine
    Shape without(PyStr name) {
        Shape rest = type.rootShape.reserved == reserved ? type.rootShape : null;
        for (int i = 0; rest != null && i < names.length; i++) {
            rest = names[i].equals(name) ? rest : rest.with(names[i]);
        }
        return rest;
    }

    /** The dictionary shape with the same reserved values. */
    Shape toDictionary() {
        Shape root = type.rootShape.reserved == reserved ? type.rootShape : this;
        synchronized (type.shapes) {
            Shape next = root.transitions == null ? null : root.transitions.get(null);
            return next != null ? next : root.derive(null, NO_NAMES, true);
        }
    }

    private Shape derive(PyStr key, PyStr[] nextNames, boolean nextIsDictionary) {
        if (transitions == null) {
            transitions = new HashMap<>(4);
        }
        Shape next = new Shape(this, nextNames, nextIsDictionary);
        transitions.put(key, next);
        type.shapes.add(next);
        return next;
    }

    /** Returns the entry in the first place of a name, which is usually that name's. */
    public Access guess(PyStr name) {
        Access[] table = accesses;
        return table[name.knownHash() & (table.length - 1)];
    }

    /** How an attribute of this name is reached on objects of this shape. */
    public Access access(PyStr name) {
        Access access = guess(name);
        return access.name == name ? access : search(name);
    }

    @OutOfLine
    private Access search(PyStr name) {
        Access[] table = accesses;
        int home = name.hashCode() & (table.length - 1);
        Access first = table[home];
        Access second = table[home ^ 1];
        if (second.name == name) {
            return second;
        }
        if (name.type() == PyStr.TYPE) {
            if (isFor(first, name)) {
                return first;
            }
            if (isFor(second, name)) {
                return second;
            }
        }
        return resolve(name);
    }

    private static boolean isFor(Access access, PyStr name) {
        return access.name != null && access.name.hashCode() == name.hashCode() && access.name.equals(name);
    }

    @OutOfLine
    private Access resolve(PyStr name) {
        int version = type.version();
        boolean exact = name.type() == PyStr.TYPE;
        Access access = new Access(this, exact ? name.internedIfKnown() : name);
        synchronized (type.shapes) {
            if (exact && version == type.version()) {
                remember(access);
            }
        }
        return access;
    }

    /** Grows the table while the first place is taken and the table is small, or while both are and it may. */
    private void remember(Access access) {
        while (true) {
            Access[] table = accesses;
            int home = access.name.hashCode() & (table.length - 1);
            boolean firstFree = table[home] == Access.NONE || isFor(table[home], access.name);
            boolean secondWillDo = table.length >= ROOMY && table[home ^ 1] == Access.NONE;
            if (table != NO_ACCESSES && (firstFree || secondWillDo || table.length == MAX_ACCESSES)) {
                table[firstFree ? home : home ^ 1] = access;
                return;
            }
            accesses = enlarged(table);
        }
    }

    private static Access[] enlarged(Access[] table) {
        Access[] larger = new Access[Math.max(MIN_ACCESSES, 2 * table.length)];
        Arrays.fill(larger, Access.NONE);
        for (Access access : table) {
            if (access != Access.NONE) {
                int home = access.name.hashCode() & (larger.length - 1);
                larger[larger[home] == Access.NONE ? home : home ^ 1] = access;
            }
        }
        VarHandle.releaseFence();
        return larger;
    }

    /** Drops the access of one name, or of all for null. */
    void forget(PyStr name) {
        if (name == null) {
            accesses = NO_ACCESSES;
            return;
        }
        int home = name.hashCode() & (accesses.length - 1);
        for (int place = home & ~1; place <= (home | 1); place++) {
            if (isFor(accesses[place], name)) {
                accesses[place] = Access.NONE;
            }
        }
    }

    /** Passes the new value of a class attribute that is a number to the access of its name. */
    void replace(PyStr name, Object value) {
        int home = name.hashCode() & (accesses.length - 1);
        for (int place = home & ~1; place <= (home | 1); place++) {
            if (isFor(accesses[place], name)) {
                accesses[place].classValue = value;
            }
        }
    }
}
