package dev.pyjc.runtime.object;

import dev.pyjc.runtime.text.PyStr;
import java.util.HashSet;
import java.util.Set;

/**
 * What specialised code relies on in one class. Such code compares the stamp of an object's shape with a number, and
 * that one test stands for the layout and for all that it has looked up in the class. A change to any such attribute
 * withdraws the stamps of all the class's shapes, and no number is given out twice.
 */
public final class Stamps {
    private static int issued;
    private static int withdrawals;

    private final Set<PyStr> relied = new HashSet<>();

    /** The names that have changed after code relied on them. They are likely to change again. */
    private final Set<PyStr> restless = new HashSet<>();

    private Stamps() {}

    /**
     * Returns the stamp of a shape, or 0 if the attribute should not be relied on. It must be looked up after this call.
     *
     * @param name the attribute, or null for the special methods alone, which every stamp stands for
     */
    public static int of(Shape shape, PyStr name) {
        PyType type = shape.type;
        if (type.mro() == null) {
            return 0;
        }
        synchronized (type.shapes) {
            if (type.stamps == null) {
                type.stamps = new Stamps();
            }
            if (name != null) {
                if (type.stamps.restless.contains(name) || isCounter(type, name)) {
                    return 0;
                }
                type.stamps.relied.add(name);
            }
            if (shape.stamp == 0) {
                shape.stamp = issue();
            }
            return shape.stamp;
        }
    }

    private static boolean isCounter(PyType type, PyStr name) {
        for (PyType owner : type.mro()) {
            if (owner.counts && owner.dict().get(name) instanceof Number) {
                return true;
            }
        }
        return false;
    }

    private static synchronized int issue() {
        return issued < Integer.MAX_VALUE ? ++issued : 0;
    }

    /** Changes whenever any stamp is withdrawn. */
    public static synchronized int withdrawals() {
        return withdrawals;
    }

    private static synchronized void countWithdrawal() {
        withdrawals++;
    }

    /** Notes a change of an ordinary attribute, or of anything for null. The caller holds the lock of the shapes. */
    void changed(PyType type, PyStr name) {
        if (name != null) {
            if (!relied.remove(name)) {
                return;
            }
            restless.add(name);
        }
        for (Shape shape : type.shapes) {
            shape.stamp = 0;
        }
        countWithdrawal();
    }
}
