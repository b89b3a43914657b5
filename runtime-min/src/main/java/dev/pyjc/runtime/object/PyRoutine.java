package dev.pyjc.runtime.object;

import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;

/**
 * A callable that, found on a class, takes the instance as its first argument. Method calls and special methods pass
 * the instance straight to it, without making a bound method.
 */
public abstract class PyRoutine extends PyObject {
    protected PyRoutine(PyType type) {
        super(type);
    }

    protected PyRoutine(Shape shape) {
        super(shape);
    }

    @Override
    public Object bind(Object instance, PyType owner) {
        return instance == null ? this : new PyMethod(this, instance);
    }

    /** Calls it with {@code self} before the other arguments. */
    public Object callOn(Object self, Object[] args, PyStr[] names) {
        if (names == null) {
            switch (args.length) {
                case 0:
                    return call1(self);
                case 1:
                    return call2(self, args[0]);
                case 2:
                    return call3(self, args[0], args[1]);
                case 3:
                    return call4(self, args[0], args[1], args[2]);
                default:
                    break;
            }
        }
        return call(Calls.prepend(self, args), names);
    }

    /** Returns all that this does if it is a plain {@code __init__}, in the form that {@link Filling} reads, or null. */
    public PyTuple assignments() {
        return null;
    }

    /** Returns a class attribute if it is a routine that any instance of the class can be passed to, or else null. */
    public static PyRoutine methodOf(PyType type, Object attribute) {
        boolean foreign = attribute instanceof PyMethodDescriptor builtin && !type.isSubtype(builtin.owner);
        return attribute instanceof PyRoutine routine && !foreign ? routine : null;
    }
}
