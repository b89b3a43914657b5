package dev.pyjc.runtime.object;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.memory.Finalizers;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;

/**
 * Every Python value other than an exact int, float or bool. It holds the object's {@link Shape} and attribute values,
 * so a Python subclass of any built-in type needs no Java class of its own.
 */
public class PyObject {
    /** The type, and where each attribute lies in {@link #values}. Only the object model writes it. */
    public Shape shape;

    /** Declared slots, then instance attributes; null while there are none. Only the object model writes it. */
    public Object[] values;

    @SuppressWarnings("this-escape") // The finalizer's guard only stores the reference.
    public PyObject(PyType type) {
        Shape root = type.rootShape;
        shape = root;
        if (root.capacity > 0) {
            values = new Object[root.capacity];
            if (root.finalizable) {
                values[root.reserved - 1] = Finalizers.track(this);
            }
        }
    }

    /** For an instance of a built-in type itself, whose root shape its class keeps in a constant. */
    protected PyObject(Shape shape) {
        this.shape = shape;
    }

    /** Takes over values that fit the shape. */
    public PyObject(Shape shape, Object[] values) {
        this.shape = shape;
        this.values = values;
    }

    /** For {@code type} and {@code object}, which exist before their own type does. */
    PyObject() {}

    public final PyType type() {
        return shape.type;
    }

    /** The general form of a call: {@code names}, unless null, labels the last arguments. */
    public Object call(Object[] args, PyStr[] names) {
        Object method = type().slot(Slot.CALL);
        if (method == null) {
            throw Calls.notCallable(this);
        }
        if (method instanceof PyRoutine routine) {
            return routine.callOn(this, args, names);
        }
        ThreadState thread = ThreadState.current();
        thread.enterRecursive(" while calling a Python object");
        try {
            return Calls.apply(Descriptors.bind(method, this, type()), args, names);
        } finally {
            thread.leaveRecursive();
        }
    }

    public Object call0() {
        return call(Py.NO_ARGS, null);
    }

    public Object call1(Object first) {
        return call(new Object[] {first}, null);
    }

    public Object call2(Object first, Object second) {
        return call(new Object[] {first, second}, null);
    }

    public Object call3(Object first, Object second, Object third) {
        return call(new Object[] {first, second, third}, null);
    }

    public Object call4(Object first, Object second, Object third, Object fourth) {
        return call(new Object[] {first, second, third, fourth}, null);
    }

    /** This object's value as an attribute of {@code instance}, or of the class itself if that is null. */
    public Object bind(Object instance, PyType owner) {
        Object getter = type().slot(Slot.GET);
        return getter == null ? this : Calls.call(getter, this, Py.noneIfNull(instance), owner);
    }

    /** Sets, or for a null value deletes, the attribute of {@code instance} that this data descriptor stands for. */
    public void assign(Object instance, Object value) {
        Slot slot = value == null ? Slot.DELETE : Slot.SET;
        Object method = type().slot(slot);
        if (method == null) {
            throw Errors.attributeError(slot.methodName.toString());
        }
        if (value == null) {
            Descriptors.call(method, this, instance);
        } else {
            Descriptors.call(method, this, instance, value);
        }
    }

    /** Python's {@code str()}. */
    @Override
    public String toString() {
        return Convert.str(this).toString();
    }
}
