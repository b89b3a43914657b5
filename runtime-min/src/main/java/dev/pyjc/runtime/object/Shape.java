package dev.pyjc.runtime.object;

import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;
import java.util.HashMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A type and an ordered list of attribute names, shared by the instances that were filled the same way. An instance
 * whose {@code __dict__} is asked for, or that loses an attribute or gains very many, moves to its type's dictionary
 * shape, and keeps a real dict as its last value.
 */
public final class Shape {
    private static final PyStr[] NO_NAMES = {};
    private static final int MAX_NAMES = 64;
    private static final int MAX_SHAPES_PER_TYPE = 256;
    private static final int MAX_ACCESSES = 1024;

    public final PyType type;

    /** Whether the type is written in Java, so that no Python method overrides its behaviour. */
    public final boolean builtin;

    final boolean dictionary;

    /** The count of leading values that are declared slots or the finalizer's guard. */
    final int reserved;

    final boolean finalizable;
    final PyStr[] names;

    /** On a root shape, the length of a new instance's values: the most that earlier instances needed. */
    int capacity;

    private HashMap<PyStr, Shape> transitions;
    private volatile ConcurrentHashMap<PyStr, Access> accesses;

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

    /** Where an instance attribute lies, or -1. */
    int indexOf(PyStr name) {
        for (int i = 0; i < names.length; i++) {
            if (names[i].equals(name)) {
                return reserved + i;
            }
        }
        return -1;
    }

    /** The shape with one more attribute, or null if the instance should use a dict instead. */
    Shape with(PyStr name) {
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

    /** How an attribute of this name is reached on objects of this shape. */
    public Access access(PyStr name) {
        ConcurrentHashMap<PyStr, Access> known = accesses;
        Access access = known == null ? null : known.get(name);
        return access != null ? access : resolve(name);
    }

    private Access resolve(PyStr name) {
        int version = type.version();
        Access access = new Access(this, name);
        synchronized (type.shapes) {
            if (accesses == null) {
                accesses = new ConcurrentHashMap<>();
            } else if (accesses.size() >= MAX_ACCESSES) {
                forget(null);
            }
            if (version != type.version() || name.type() != PyStr.TYPE || accesses.putIfAbsent(name, access) != null) {
                access.invalidate();
            }
        }
        return access;
    }

    /** Withdraws the access of one name, or of all for null, from every site that holds it. */
    void forget(PyStr name) {
        ConcurrentHashMap<PyStr, Access> known = accesses;
        if (known == null) {
            return;
        }
        if (name == null) {
            for (Access access : known.values()) {
                access.invalidate();
            }
            known.clear();
            return;
        }
        Access access = known.remove(name);
        if (access != null) {
            access.invalidate();
        }
    }
}
