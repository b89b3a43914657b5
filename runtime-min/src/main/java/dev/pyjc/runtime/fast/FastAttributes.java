package dev.pyjc.runtime.fast;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.collection.GlobalCell;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.intrinsic.DoubleOps;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.Access;
import dev.pyjc.runtime.object.AttributeErrors;
import dev.pyjc.runtime.object.InstanceStorage;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.RealInstance;
import dev.pyjc.runtime.object.Shape;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.type.PyProperty;

/** Attributes whose name is a constant. The methods that take a stamp know where the attribute is, too. */
public final class FastAttributes {
    private FastAttributes() {}

    public static Object field(Object target, int stamp, int index) {
        if (target instanceof PyObject object && object.shape.stamp == stamp) {
            Object[] values = object.values;
            return index < values.length ? values[index] : null;
        }
        return null;
    }

    /** Reads a float from an instance of a shape or of its packed twin, or gives NaN. */
    public static double real(Object target, int stamp, int packedStamp, int index) {
        if (target instanceof RealInstance packed && packed.shape.stamp == packedStamp) {
            return packed.get(index);
        }
        return DoubleOps.of(field(target, stamp, index));
    }

    public static boolean storeReal(Object value, Object target, int packedStamp, int index) {
        if (target instanceof RealInstance packed
                && packed.shape.stamp == packedStamp
                && value instanceof Double real
                && !real.isNaN()
                && !Concurrency.active) {
            packed.set(index, real);
            return true;
        }
        return false;
    }

    public static boolean store(Object value, Object target, int stamp, int index) {
        if (target instanceof PyObject object && object.shape.stamp == stamp && !Concurrency.active) {
            object.values[index] = value;
            return true;
        }
        return false;
    }

    public static boolean append(Object value, Object target, int stamp, Shape next, int index) {
        if (target instanceof PyObject object && object.shape.stamp == stamp && !Concurrency.active) {
            Object[] values = object.values;
            if (values != null && index < values.length) {
                values[index] = value;
                object.shape = next;
                return true;
            }
        }
        return false;
    }

    /** Reads an attribute from a real {@code __dict__}. */
    public static Object entry(Object target, PyStr name) {
        return InstanceStorage.dict((PyObject) target).get(name);
    }

    public static Object bind(PyObject descriptor, Object instance, PyType owner) {
        return descriptor.bind(instance, owner);
    }

    /** Returns the function that reads a property, or null. */
    public static Object reader(PyProperty property) {
        return property.reader();
    }

    /** Returns what to throw for a failure of a descriptor. */
    public static Throwable blame(Throwable thrown, Object target, PyStr name) {
        return thrown instanceof PyError error && error.matches(Exc.AttributeError)
                ? AttributeErrors.withContext(error, target, name)
                : thrown;
    }

    /** Returns the value of a plain instance attribute, or null. */
    public static Object peek(Object target, PyStr name) {
        if (!(target instanceof PyObject object)) {
            return null;
        }
        Access access = object.shape.guess(name);
        return access.readName == name ? InstanceStorage.read(object, access.index) : null;
    }

    @OutOfLine
    public static Object get(Object target, PyStr name, Frame frame, int site) {
        frame.position = site;
        return Attributes.get(target, name);
    }

    /** The same, but a missing attribute is thrown by code that the JIT inlines, and can turn into a jump. */
    public static Object getInTry(Object target, PyStr name, Frame frame, int site) {
        Object value = find(target, name, frame, site);
        if (value == null) {
            throw AttributeErrors.missing(target, name);
        }
        return value;
    }

    @OutOfLine
    private static Object find(Object target, PyStr name, Frame frame, int site) {
        frame.position = site;
        return Attributes.access(target, name).getUnlessMissing(target);
    }

    @OutOfLine
    public static void set(Object value, Object target, PyStr name, Frame frame, int site) {
        frame.position = site;
        Access access = Attributes.access(target, name);
        if (access.writeName == name && !Concurrency.active) {
            ((PyObject) target).values[access.index] = value;
        } else {
            access.set(target, value);
        }
    }

    /** Returns the unbound method, or null if the attribute is anything else. */
    public static Object method(Object target, PyStr name) {
        if (target instanceof PyObject object) {
            Access access = object.shape.guess(name);
            if (access.methodName == name) {
                return access.routine;
            }
        }
        return otherMethod(target, name);
    }

    @OutOfLine
    private static Object otherMethod(Object target, PyStr name) {
        return Attributes.access(target, name).method(target);
    }

    /** Returns the receiver for a method, or without one, the attribute's value. */
    public static Object receiver(Object method, Object target, PyStr name, Frame frame, int site) {
        return method != null ? target : get(target, name, frame, site);
    }

    public static Object ofModule(Object target, PyObject module, int stamp, GlobalCell cell) {
        return target == module && module.shape.stamp == stamp ? FastNames.global(cell) : null;
    }

    /** Tells whether a class attribute stands for itself, being no descriptor. */
    public static boolean isPlain(PyObject value) {
        return value.type().slot(Slot.GET) == null;
    }

    /** Reads an attribute of an object whose shape has been tested. */
    public static Object own(Object target, int index) {
        return InstanceStorage.read((PyObject) target, index);
    }
}
