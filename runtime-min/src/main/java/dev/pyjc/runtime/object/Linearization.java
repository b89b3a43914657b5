package dev.pyjc.runtime.object;

import dev.pyjc.runtime.error.Errors;
import java.util.ArrayList;
import java.util.StringJoiner;

/** The C3 method resolution order. */
public final class Linearization {
    private final Object[][] sequences;
    private final int[] heads;

    private Linearization(Object[] bases) {
        sequences = new Object[bases.length + 1][];
        heads = new int[sequences.length];
        for (int i = 0; i < bases.length; i++) {
            PyType base = (PyType) bases[i];
            if (base.mro() == null) {
                throw Errors.typeError("Cannot extend an incomplete type '" + base.fullName() + "'");
            }
            for (int j = 0; j < i; j++) {
                if (bases[j] == base) {
                    throw Errors.typeError("duplicate base class " + base.name());
                }
            }
            sequences[i] = base.mro();
        }
        sequences[bases.length] = bases;
    }

    public static PyType[] of(PyType type) {
        return new Linearization(type.bases().items()).merge(type);
    }

    private PyType[] merge(PyType type) {
        ArrayList<PyType> order = new ArrayList<>();
        for (Object next = type; next != null; next = nextFree()) {
            order.add((PyType) next);
            for (int i = 0; i < sequences.length; i++) {
                if (head(i) == next) {
                    heads[i]++;
                }
            }
        }
        return order.toArray(new PyType[0]);
    }

    private Object head(int sequence) {
        return heads[sequence] < sequences[sequence].length ? sequences[sequence][heads[sequence]] : null;
    }

    /** The first head that stands in no tail, or null when all sequences are used up. */
    private Object nextFree() {
        ArrayList<Object> blocked = new ArrayList<>();
        for (int i = 0; i < sequences.length; i++) {
            Object candidate = head(i);
            if (candidate != null && !inTail(candidate)) {
                return candidate;
            }
            if (candidate != null && !blocked.contains(candidate)) {
                blocked.add(candidate);
            }
        }
        if (blocked.isEmpty()) {
            return null;
        }
        StringJoiner names = new StringJoiner(", ");
        for (Object type : blocked) {
            names.add(((PyType) type).name());
        }
        throw Errors.typeError("Cannot create a consistent method resolution order (MRO) for bases " + names);
    }

    private boolean inTail(Object candidate) {
        for (int i = 0; i < sequences.length; i++) {
            for (int j = heads[i] + 1; j < sequences[i].length; j++) {
                if (sequences[i][j] == candidate) {
                    return true;
                }
            }
        }
        return false;
    }
}
