package dev.pyjc.runtime.site;

import dev.pyjc.runtime.object.Access;
import dev.pyjc.runtime.object.InstanceStorage;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyRoutine;
import dev.pyjc.runtime.object.Shape;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.text.PyStr;

/**
 * One use of an attribute name in compiled code. It remembers the {@link Access} of the first shapes that it meets and
 * asks the shape itself for any others. Threads may race on it freely, since each access checks its own shape.
 */
public final class AttributeSite {
    public final PyStr name;
    private Access first = Access.NONE;
    private Access second = Access.NONE;
    private Access third = Access.NONE;
    private Access fourth = Access.NONE;

    public AttributeSite(PyStr name) {
        this.name = name;
    }

    public Object get(Object target) {
        Access access = first;
        if (target instanceof PyObject object && object.shape == access.readShape) {
            Object value = InstanceStorage.read(object, access.index);
            if (value != null) {
                return value;
            }
        }
        return getOther(target);
    }

    private Object getOther(Object target) {
        Shape shape = Attributes.shapeOf(target);
        Access access = access(shape);
        Object value = access.readShape == shape ? InstanceStorage.read((PyObject) target, access.index) : null;
        return value != null ? value : access.get(target);
    }

    /** The value if it is just a field of the target, or null. This runs no Python code. */
    public Object peek(Object target) {
        if (!(target instanceof PyObject object)) {
            return null;
        }
        Access access = object.shape == first.readShape ? first : access(object.shape);
        return object.shape == access.readShape ? InstanceStorage.read(object, access.index) : null;
    }

    public void set(Object target, Object value) {
        Access access = first;
        if (target instanceof PyObject object && object.shape == access.writeShape && !Concurrency.active) {
            object.values[access.index] = value;
        } else {
            setOther(target, value);
        }
    }

    private void setOther(Object target, Object value) {
        Shape shape = Attributes.shapeOf(target);
        Access access = access(shape);
        if (access.writeShape == shape && !Concurrency.active) {
            ((PyObject) target).values[access.index] = value;
        } else {
            access.set(target, value);
        }
    }

    /** The routine to call with the target as its first argument, or null if the caller must use {@link #get}. */
    public PyRoutine method(Object target) {
        Access access = first;
        if (target instanceof PyObject object && object.shape == access.methodShape) {
            return access.routine;
        }
        return access(Attributes.shapeOf(target)).method(target);
    }

    private Access access(Shape shape) {
        Access access = first;
        if (access.shape == shape) {
            return access;
        }
        access = second;
        if (access.shape == shape) {
            return access;
        }
        access = third;
        if (access.shape == shape) {
            return access;
        }
        access = fourth;
        return access.shape == shape ? access : remember(shape.access(name));
    }

    private Access remember(Access access) {
        if (first.shape == null) {
            first = access;
        } else if (second.shape == null) {
            second = access;
        } else if (third.shape == null) {
            third = access;
        } else if (fourth.shape == null) {
            fourth = access;
        }
        return access;
    }
}
