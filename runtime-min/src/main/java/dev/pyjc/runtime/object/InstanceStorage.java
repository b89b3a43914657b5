package dev.pyjc.runtime.object;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.memory.Finalizers;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/**
 * Reads and writes an object's own attributes, whatever its shape. Writers lock the object once there are threads.
 * Readers never do: a value that has moved reads as null in its old place, which sends them here to look again.
 */
public final class InstanceStorage {
    private InstanceStorage() {}

    /** The object's own attribute, or null. */
    @OutOfLine
    public static Object get(PyObject object, PyStr name) {
        Shape shape = object.shape;
        if (shape.dictionary) {
            return dict(object).get(name);
        }
        int index = shape.indexOf(name);
        if (index < 0) {
            return null;
        }
        Object value = read(object, index);
        if (value != null) {
            return value;
        }
        synchronized (object) {
            return object.shape == shape ? read(object, index) : get(object, name);
        }
    }

    /** The value at a place, or null if that is empty or has moved. */
    public static Object read(PyObject object, int index) {
        Object[] values = object.values;
        return values == null ? readPacked(object, index) : index < values.length ? values[index] : null;
    }

    @OutOfLine
    private static Object readPacked(PyObject object, int index) {
        return object instanceof RealInstance packed ? (Object) packed.get(index) : null;
    }

    /** Writes a declared slot. */
    static void write(PyObject object, int index, Object value) {
        RealInstance.unpack(object);
        if (Concurrency.active) {
            synchronized (object) {
                object.values[index] = value;
            }
        } else {
            object.values[index] = value;
        }
    }

    /** Sets an attribute of an object whose type has a {@code __dict__}. */
    @OutOfLine
    public static void set(PyObject object, PyStr name, Object value) {
        RealInstance.unpack(object);
        synchronized (object) {
            Shape shape = object.shape;
            if (!shape.dictionary && name.type() == PyStr.TYPE) {
                int index = shape.indexOf(name);
                if (index >= 0) {
                    object.values[index] = value;
                    return;
                }
                Shape next = shape.with(name);
                if (next != null) {
                    append(object, next, shape.reserved + shape.names.length, value);
                    return;
                }
            }
        }
        dict(object).put(name, value);
    }

    /** Adds an attribute, which gives the object its next shape. The caller holds the lock if there are threads. */
    public static void append(PyObject object, Shape next, int index, Object value) {
        Object[] values = object.values;
        if (values == null || index >= values.length) {
            values = values == null ? new Object[index + 2] : Arrays.copyOf(values, index + 4);
            object.values = values;
        }
        values[index] = value;
        object.shape = next;
    }

    /** Closes the gap of an attribute. A racing reader could then see another one, so there must be no threads. */
    static void remove(PyObject object, Shape next, int index) {
        Object[] values = object.values;
        int end = next.reserved + next.names.length;
        for (int i = index; i < end; i++) {
            values[i] = values[i + 1];
        }
        values[end] = null;
        object.shape = next;
    }

    /** Removes an attribute and tells whether it was there. */
    public static boolean delete(PyObject object, PyStr name) {
        return get(object, name) != null && dict(object).remove(name) != null;
    }

    /** Whether the object has no attributes of its own, apart from slots. */
    public static boolean isEmpty(PyObject object) {
        return object.shape.dictionary ? dict(object).size() == 0 : object.shape.names.length == 0;
    }

    /** The object's live {@code __dict__}. */
    public static PyDict dict(PyObject object) {
        if (object.shape.dictionary && !Concurrency.active) {
            Object[] values = object.values;
            return (PyDict) values[values.length - 1];
        }
        return lockedDict(object);
    }

    @OutOfLine
    private static PyDict lockedDict(PyObject object) {
        synchronized (object) {
            if (!object.shape.dictionary) {
                setDict(object, snapshot(object));
            }
            return (PyDict) object.values[object.values.length - 1];
        }
    }

    /** A copy of the object's own attributes, made without changing its shape. */
    @OutOfLine
    public static PyDict snapshot(PyObject object) {
        synchronized (object) {
            Shape shape = object.shape;
            if (shape.dictionary) {
                return dict(object).copy();
            }
            PyDict dict = new PyDict(shape.names.length + 2);
            for (int i = 0; i < shape.names.length; i++) {
                dict.put(shape.names[i], read(object, shape.reserved + i));
            }
            return dict;
        }
    }

    /** Replaces the object's attributes by this dict. */
    @OutOfLine
    public static void setDict(PyObject object, PyDict dict) {
        RealInstance.unpack(object);
        synchronized (object) {
            Shape shape = object.shape;
            if (!shape.dictionary) {
                Object[] values = new Object[shape.reserved + shape.names.length + 1];
                if (shape.reserved > 0) {
                    System.arraycopy(object.values, 0, values, 0, shape.reserved);
                }
                object.values = values;
                object.shape = shape.toDictionary();
            }
            object.values[object.values.length - 1] = dict;
        }
    }

    /** Assigns {@code __class__}. The caller has checked that the two layouts agree. */
    public static void changeType(PyObject object, PyType type) {
        RealInstance.unpack(object);
        synchronized (object) {
            Shape old = object.shape;
            Shape root = type.rootShape;
            PyDict dict = old.dictionary || old.names.length > 0 ? dict(object) : null;
            Object[] values = new Object[Math.max(root.capacity, root.reserved + 1)];
            if (type.slotCount() > 0) {
                System.arraycopy(object.values, 0, values, 0, type.slotCount());
            }
            if (root.finalizable) {
                values[root.reserved - 1] =
                        old.finalizable ? object.values[old.reserved - 1] : Finalizers.track(object);
            }
            object.values = values;
            object.shape = root;
            if (dict != null) {
                setDict(object, dict);
            }
        }
    }
}
