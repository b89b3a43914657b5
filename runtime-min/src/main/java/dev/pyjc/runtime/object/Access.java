package dev.pyjc.runtime.object;

import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.text.PyStr;

/**
 * How one attribute name is read and written on objects of one {@link Shape}, worked out once and shared by all sites.
 * A change to the class sets the shape fields to null, so a site's whole guard is one comparison.
 */
public final class Access {
    /** Matches no shape: what a site holds before its first run. */
    public static final Access NONE = new Access();

    /** The shape that this access holds for. */
    public Shape shape;

    /** The same, if a read is just {@code values[index]}. */
    public Shape readShape;

    /** The same, if a write is just a store to {@code values[index]}. */
    public Shape writeShape;

    /** The same, if the attribute is {@link #routine} and no instance attribute can hide it. */
    public Shape methodShape;

    public final int index;

    /** What the class holds under the name, if that binds like a function. */
    public final PyRoutine routine;

    private final PyStr name;
    private final Object classValue;
    private final boolean dataDescriptor;
    private final boolean readsFirst;
    private final boolean dictionary;
    private final Lookup lookup;
    private final boolean customStore;

    /** The shape that adding this attribute leads to, once it has been added. */
    private Shape nextShape;

    /** Whose {@code __getattribute__} the class has. */
    private enum Lookup {
        OBJECT,
        MODULE,
        TYPE,
        CUSTOM
    }

    private Access() {
        index = -1;
        routine = null;
        name = null;
        classValue = null;
        dataDescriptor = false;
        readsFirst = false;
        dictionary = false;
        lookup = Lookup.CUSTOM;
        customStore = true;
    }

    Access(Shape shape, PyStr name) {
        PyType type = shape.type;
        this.shape = shape;
        this.name = name;
        classValue = type.lookup(name);
        routine = classValue instanceof PyRoutine found ? found : null;
        dataDescriptor = classValue != null && routine == null && Descriptors.isData(classValue);
        readsFirst = dataDescriptor && Types.of(classValue).slot(Slot.GET) != null;
        dictionary = shape.dictionary;
        lookup = lookupOf(type);
        customStore = type.slot(Slot.SETATTR) != PyType.OBJECT.slot(Slot.SETATTR);
        boolean slot = classValue instanceof PySlotDescriptor member && type.isSubtype(member.owner);
        index = slot ? ((PySlotDescriptor) classValue).index : readsFirst ? -1 : shape.indexOf(name);
        if (lookup == Lookup.OBJECT) {
            readShape = index >= 0 ? shape : null;
            methodShape = routine != null && index < 0 && !dictionary ? shape : null;
        }
        writeShape = index >= 0 && !customStore && (slot || !dataDescriptor) ? shape : null;
    }

    private static Lookup lookupOf(PyType type) {
        if (type.slot(Slot.GETATTRIBUTE) instanceof PyMethodDescriptor method
                && method.function.name() == Slot.GETATTRIBUTE.methodName
                && type.isSubtype(method.owner)) {
            if (method.owner == PyType.OBJECT) {
                return Lookup.OBJECT;
            }
            if (method.owner == PyType.TYPE) {
                return Lookup.TYPE;
            }
            if (method.owner == PyModule.TYPE) {
                return Lookup.MODULE;
            }
        }
        return Lookup.CUSTOM;
    }

    void invalidate() {
        shape = null;
        readShape = null;
        writeShape = null;
        methodShape = null;
    }

    /** {@code target.name}, with all hooks. */
    public Object get(Object target) {
        Object value = read(target, true);
        if (value == null) {
            throw AttributeErrors.missing(target, name);
        }
        return value;
    }

    /** As {@link #get}, but null where that raises AttributeError. */
    public Object find(Object target) {
        try {
            return read(target, false);
        } catch (PyError error) {
            if (error.matches(Exc.AttributeError)) {
                return null;
            }
            throw error;
        }
    }

    private Object read(Object target, boolean required) {
        Object value;
        try {
            value = lookup == Lookup.OBJECT ? generic(target) : special(target, required);
        } catch (PyError error) {
            if (!error.matches(Exc.AttributeError)) {
                throw error;
            }
            if (Types.of(target).slot(Slot.GETATTR) == null) {
                throw required ? AttributeErrors.withContext(error, target, name) : error;
            }
            value = null;
        }
        return value != null ? value : fallBack(target);
    }

    private Object special(Object target, boolean required) {
        if (lookup == Lookup.TYPE) {
            return ofClass((PyType) target);
        }
        if (lookup == Lookup.MODULE) {
            Object value = generic(target);
            return value != null ? value : ((PyModule) target).missingAttribute(name, required);
        }
        return Descriptors.call(Types.of(target).slot(Slot.GETATTRIBUTE), target, name);
    }

    private Object fallBack(Object target) {
        Object hook = Types.of(target).slot(Slot.GETATTR);
        try {
            return hook == null ? null : Descriptors.call(hook, target, name);
        } catch (PyError error) {
            throw error.matches(Exc.AttributeError) ? AttributeErrors.withContext(error, target, name) : error;
        }
    }

    /** What {@code object.__getattribute__} finds, or null. */
    public Object generic(Object target) {
        if (!readsFirst && (dictionary || index >= 0)) {
            Object own = InstanceStorage.get((PyObject) target, name);
            if (own != null) {
                return own;
            }
        }
        return classValue instanceof PyObject descriptor ? descriptor.bind(target, Types.of(target)) : classValue;
    }

    /** What {@code type.__getattribute__} finds on a class of this shape, or null. */
    public Object ofClass(PyType cls) {
        if (!readsFirst) {
            Object inherited = cls.lookup(name);
            if (inherited != null) {
                return Descriptors.bind(inherited, null, cls);
            }
        }
        return Descriptors.bind(classValue, cls, cls.type());
    }

    /** The routine to call with the target first, if the attribute is one that the target does not hide. */
    public PyRoutine method(Object target) {
        if (routine == null || lookup != Lookup.OBJECT || index >= 0) {
            return null;
        }
        return dictionary && InstanceStorage.dict((PyObject) target).get(name) != null ? null : routine;
    }

    /** {@code target.name = value}, with all hooks. */
    public void set(Object target, Object value) {
        if (customStore) {
            Descriptors.call(Types.of(target).slot(Slot.SETATTR), target, name, value);
        } else {
            genericSet(target, value);
        }
    }

    /** What {@code object.__setattr__} does. */
    public void genericSet(Object target, Object value) {
        Shape next = nextShape;
        if (next != null && !Concurrency.active) {
            InstanceStorage.append((PyObject) target, next, next.reserved + next.names.length - 1, value);
        } else {
            store(target, value);
        }
    }

    private void store(Object target, Object value) {
        if (dataDescriptor) {
            ((PyObject) classValue).assign(target, value);
        } else if (dictionary) {
            InstanceStorage.dict((PyObject) target).put(name, value);
        } else if (target instanceof PyObject object && object.type().hasDict()) {
            InstanceStorage.set(object, name, value);
            if (index < 0 && !Concurrency.active && !object.shape.dictionary) {
                nextShape = object.shape;
            }
        } else {
            throw AttributeErrors.notWritable(target, name, classValue != null);
        }
    }

    /** What {@code object.__delattr__} does. */
    public void genericDelete(Object target) {
        if (dataDescriptor) {
            ((PyObject) classValue).assign(target, null);
        } else if (!(target instanceof PyObject object) || !object.type().hasDict()) {
            throw AttributeErrors.notWritable(target, name, classValue != null);
        } else if (!InstanceStorage.delete(object, name)) {
            throw AttributeErrors.missing(target, name);
        }
    }
}
