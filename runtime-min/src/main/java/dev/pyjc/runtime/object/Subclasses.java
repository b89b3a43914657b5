package dev.pyjc.runtime.object;

import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.system.Interpreter;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.concurrent.ConcurrentHashMap;

/** The direct subclasses of a class, held weakly and in order of creation. */
public final class Subclasses {
    private static final PyType[] NONE = {};
    private static final ArrayList<PyType> BUILTINS = new ArrayList<>();

    private ArrayList<WeakReference<PyType>> references;
    private int sweepAt = 16;

    /** The run-time subclasses of built-in types, which belong to one interpreter although their bases are shared. */
    public static final class OfBuiltins {
        private final ConcurrentHashMap<PyType, Subclasses> byBase = new ConcurrentHashMap<>();

        public OfBuiltins() {}
    }

    static void registerBuiltin(PyType type) {
        synchronized (BUILTINS) {
            BUILTINS.add(type);
        }
    }

    /** Where the run-time subclasses of a base are kept. */
    public static Subclasses of(PyType base) {
        if (base.isHeap()) {
            return base.subclasses;
        }
        ConcurrentHashMap<PyType, Subclasses> byBase = Interpreter.current().state(OfBuiltins.class).byBase;
        if (!byBase.containsKey(base)) {
            byBase.putIfAbsent(base, new Subclasses());
        }
        return byBase.get(base);
    }

    /** The result of {@code __subclasses__()}: the built-in ones that are in use, then the others. */
    public static PyList all(PyType base) {
        PyList result = new PyList();
        if (base == PyType.OBJECT) {
            result.append(PyType.TYPE);
        }
        if (!base.isHeap()) {
            PyType[] builtins;
            synchronized (BUILTINS) {
                builtins = BUILTINS.toArray(NONE);
            }
            for (PyType type : builtins) {
                if (Arrays.asList(type.bases().items()).contains(base)) {
                    result.append(type);
                }
            }
        }
        for (PyType type : of(base).list()) {
            if (Arrays.asList(type.bases().items()).contains(base)) {
                result.append(type);
            }
        }
        return result;
    }

    public synchronized void add(PyType type) {
        if (references == null) {
            references = new ArrayList<>();
        } else if (references.size() >= sweepAt) {
            remove(null);
            sweepAt = references.size() * 2 + 16;
        }
        references.add(new WeakReference<>(type));
    }

    /** Removes a class, and those that have been collected. */
    public synchronized void remove(PyType type) {
        ArrayList<WeakReference<PyType>> kept = new ArrayList<>();
        for (int i = 0; references != null && i < references.size(); i++) {
            PyType live = references.get(i).get();
            if (live != null && live != type) {
                kept.add(references.get(i));
            }
        }
        references = kept;
    }

    public synchronized PyType[] list() {
        if (references == null) {
            return NONE;
        }
        ArrayList<PyType> live = new ArrayList<>();
        for (WeakReference<PyType> reference : references) {
            PyType type = reference.get();
            if (type != null) {
                live.add(type);
            }
        }
        return live.toArray(NONE);
    }
}
