package dev.pyjc.runtime.object;

import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/**
 * Makes an instance in one step, in its final shape, where {@code __init__} would only store its parameters and some
 * literals. The compiler describes such code by a tuple: the count of arguments, and then for each assignment the
 * attribute's name, the position of the argument or -1, and the literal.
 */
public final class Filling {
    private final PyTuple assignments;
    private final int version;
    public final Shape shape;
    final int argumentCount;
    private final boolean packable;

    /** For each of the instance's values, the position of its argument, or -1 for its entry in {@link #literals}. */
    public final int[] sources;

    public final Object[] literals;

    private Filling(PyTuple assignments, int version, Shape shape, int[] sources, Object[] literals) {
        this.assignments = assignments;
        this.version = version;
        this.shape = shape;
        this.sources = sources;
        this.literals = literals;
        argumentCount = ((Long) assignments.get(0)).intValue();
        // A class whose instances have gained further attributes would only have them unpacked.
        packable = shape.size() == sources.length && shape.size() > 0 && shape.size() <= RealInstance.CAPACITY;
    }

    /** Returns null if the initializer must be run after all, as when the class has a property of an assigned name. */
    public static Filling of(PyType type, PyRoutine initializer) {
        int version = type.version();
        PyTuple assignments = initializer.assignments();
        Shape shape = type.rootShape;
        if (assignments == null || shape.finalizable) {
            return null;
        }
        int[] sources = new int[Math.max(shape.capacity, shape.reserved + assignments.size() / 3)];
        Object[] literals = new Object[sources.length];
        Arrays.fill(sources, -1);
        for (int at = 1; at < assignments.size(); at += 3) {
            PyStr name = (PyStr) assignments.get(at);
            Access access = shape.access(name);
            int place = access.writeName != null ? access.index : shape.reserved + shape.names.length;
            if (access.writeName == null) {
                shape = access.appends() ? shape.with(name) : null;
            }
            if (shape == null) {
                return null;
            }
            sources[place] = ((Long) assignments.get(at + 1)).intValue();
            literals[place] = assignments.get(at + 2);
        }
        return new Filling(assignments, version, shape, Arrays.copyOf(sources, type.rootShape.capacity), literals);
    }

    /** Tells whether neither the class nor the code has changed, and no profiler expects the call. */
    boolean holds(PyRoutine initializer) {
        return shape.type.version() == version
                && initializer.assignments() == assignments
                && ThreadState.current().observer() == null;
    }

    /** Tells whether an instance can be a {@link RealInstance}, given floats. */
    public boolean mayPack() {
        return packable;
    }

    private Object valueAt(int place, Object first, Object second, Object third) {
        int source = sources[place];
        return source == 0 ? first : source == 1 ? second : source == 2 ? third : literals[place];
    }

    /** Returns null unless all values are floats. */
    @OutOfLine
    private PyObject pack(Object first, Object second, Object third) {
        RealInstance instance =
                shape.size() < RealInstance.CAPACITY ? new RealInstance(shape, 0, 0) : RealInstance.of(shape, 0, 0, 0);
        for (int i = 0; i < shape.size(); i++) {
            if (!(valueAt(i, first, second, third) instanceof Double real) || real.isNaN()) {
                return null;
            }
            instance.set(i, real);
        }
        instance.shape = shape.packed != null ? shape.packed : shape.pack();
        return instance;
    }

    PyObject make(Object first, Object second, Object third) {
        PyObject packed = packable && first instanceof Double ? pack(first, second, third) : null;
        if (packed != null) {
            return packed;
        }
        Object[] values = new Object[sources.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = valueAt(i, first, second, third);
        }
        return new PyObject(shape, values);
    }

    PyObject make(Object[] args) {
        Object[] values = new Object[sources.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = sources[i] < 0 ? literals[i] : args[sources[i]];
        }
        return new PyObject(shape, values);
    }
}
