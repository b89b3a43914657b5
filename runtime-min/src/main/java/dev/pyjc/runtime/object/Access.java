package dev.pyjc.runtime.object;

import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.text.PyStr;

/**
 * How one attribute name is read and written on objects of one {@link Shape}, worked out once. The shape keeps it until
 * the class changes, so nobody else may.
 */
public final class Access {
    /** Has no name: what stands in the free places of a shape's table. */
    static final Access NONE = new Access();

    final PyStr name;

    /** The name again, if a read is just {@code values[index]}. Comparing it is thus the whole guard of a read. */
    public final PyStr readName;

    /** The name again, if a write is just a store to {@code values[index]}. */
    public final PyStr writeName;

    /** The name again, if the attribute is {@link #routine} and no instance attribute can hide it. */
    public final PyStr methodName;

    private final Shape shape;
    public final int index;

    /** What the class holds under the name, if that binds like a function. */
    public final PyRoutine routine;

    /** What the class holds under the name, or null. Only a number is ever replaced here, by another. */
    Object classValue;

    private final boolean dataDescriptor;

    /** Whether what the class holds is asked before the object's own attributes. */
    public final boolean readsFirst;

    private final boolean dictionary;
    public final Lookup lookup;
    private final boolean customStore;

    /** Whether no object of the shape has the attribute, and no hook could supply it. */
    private final boolean absent;

    /** The shape that adding this attribute leads to, once it has been added. */
    private Shape nextShape;

    /** The shape that deleting it leads to, once it has been deleted. */
    private Shape shapeWithout;

    private PyTuple complaint;

    /** Whose {@code __getattribute__} the class has. */
    public enum Lookup {
        OBJECT,
        MODULE,
        METHOD,
        TYPE,
        CUSTOM
    }

    private Access() {
        index = -1;
        routine = null;
        name = null;
        readName = null;
        writeName = null;
        methodName = null;
        shape = null;
        classValue = null;
        dataDescriptor = false;
        readsFirst = false;
        dictionary = false;
        lookup = Lookup.CUSTOM;
        customStore = true;
        absent = false;
    }

    Access(Shape shape, PyStr name) {
        PyType type = shape.type;
        this.shape = shape;
        this.name = name;
        classValue = type.lookup(name);
        routine = PyRoutine.methodOf(type, classValue);
        dataDescriptor = classValue != null && routine == null && Descriptors.isData(classValue);
        readsFirst = dataDescriptor && Types.of(classValue).slot(Slot.GET) != null;
        dictionary = shape.dictionary;
        lookup = lookupOf(type);
        customStore = type.slot(Slot.SETATTR) != PyType.OBJECT.slot(Slot.SETATTR);
        boolean slot = classValue instanceof PySlotDescriptor member && type.isSubtype(member.owner);
        index = slot ? ((PySlotDescriptor) classValue).index : readsFirst ? -1 : shape.indexOf(name);
        readName = lookup == Lookup.OBJECT && index >= 0 ? name : null;
        absent = lookup == Lookup.OBJECT
                && classValue == null
                && index < 0
                && !dictionary
                && type.slot(Slot.GETATTR) == null;
        methodName = lookup == Lookup.OBJECT && routine != null && index < 0 && !dictionary ? name : null;
        writeName = index >= 0 && !customStore && (slot || !dataDescriptor) && shape.unpacked == null ? name : null;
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
            if (method.owner == PyMethod.TYPE) {
                return Lookup.METHOD;
            }
        }
        return Lookup.CUSTOM;
    }

    /** {@code target.name}, with all hooks. */
    public Object get(Object target) {
        Object value = getUnlessMissing(target);
        if (value == null) {
            throw AttributeErrors.missing(target, name);
        }
        return value;
    }

    /** As {@link #get}, but null if nothing has the attribute and no hook raises an error of its own. */
    public Object getUnlessMissing(Object target) {
        Object value = readName != null ? InstanceStorage.read((PyObject) target, index) : null;
        return value != null || absent ? value : read(target, true);
    }

    /** As {@link #get}, but null where that raises AttributeError. */
    public Object find(Object target) {
        if (absent) {
            return null;
        }
        try {
            return read(target, false);
        } catch (PyError error) {
            if (error.matches(Exc.AttributeError)) {
                return null;
            }
            throw error;
        }
    }

    @OutOfLine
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

    @OutOfLine
    private Object special(Object target, boolean required) {
        if (lookup == Lookup.TYPE) {
            return ofClass((PyType) target);
        }
        if (lookup == Lookup.METHOD) {
            Object value = generic(target);
            Object function = ((PyMethod) target).function;
            return value != null ? value : required ? Attributes.get(function, name) : Attributes.find(function, name);
        }
        if (lookup == Lookup.MODULE) {
            Object value = generic(target);
            return value != null ? value : ((PyModule) target).missingAttribute(name, required);
        }
        return Descriptors.call(Types.of(target).slot(Slot.GETATTRIBUTE), target, name);
    }

    @OutOfLine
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
            Object own = index >= 0 ? InstanceStorage.read((PyObject) target, index) : null;
            own = own != null ? own : InstanceStorage.get((PyObject) target, name);
            if (own != null) {
                return own;
            }
        }
        return classValue instanceof PyObject descriptor ? descriptor.bind(target, Types.of(target)) : classValue;
    }

    /** What {@code type.__getattribute__} finds on a class of this shape, or null. */
    public Object ofClass(PyType cls) {
        if (!readsFirst) {
            Object inherited = cls.rootShape.access(name).classValue;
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
        } else if ((next == null && writeName == null) || !storeLocked((PyObject) target, next, value)) {
            store(target, value);
        }
    }

    /** Replaces or adds a plain attribute, unless another thread has given the object another shape. */
    @OutOfLine
    private boolean storeLocked(PyObject object, Shape next, Object value) {
        synchronized (object) {
            if (object.shape != shape) {
                return false;
            }
            if (next == null) {
                object.values[index] = value;
            } else {
                InstanceStorage.append(object, next, next.reserved + next.names.length - 1, value);
            }
            return true;
        }
    }

    @OutOfLine
    private void store(Object target, Object value) {
        if (dataDescriptor) {
            ((PyObject) classValue).assign(target, value);
        } else if (dictionary) {
            InstanceStorage.dict((PyObject) target).put(name, value);
        } else if (target instanceof PyObject object && object.type().hasDict()) {
            InstanceStorage.set(object, name, value);
            if (index < 0 && name.type() == PyStr.TYPE && shape.unpacked == null) {
                nextShape = shape.with(name);
            }
        } else {
            throw AttributeErrors.notWritable(target, name, classValue != null);
        }
    }

    /** What {@code object.__delattr__} does. */
    @OutOfLine
    public void genericDelete(Object target) {
        if (dataDescriptor) {
            ((PyObject) classValue).assign(target, null);
        } else if (!(target instanceof PyObject object) || !object.type().hasDict()) {
            throw AttributeErrors.notWritable(target, name, classValue != null);
        } else if (index >= 0 && !Concurrency.active && shape.unpacked == null && shapeWithout() != null) {
            InstanceStorage.remove(object, shapeWithout, index);
        } else if (!InstanceStorage.delete(object, name)) {
            throw AttributeErrors.missing(target, name);
        }
    }

    private Shape shapeWithout() {
        if (shapeWithout == null) {
            shapeWithout = shape.without(name);
        }
        return shapeWithout;
    }

    /** The arguments of the error for a missing attribute, which some programs provoke all the time. */
    PyTuple complaint() {
        PyTuple known = complaint;
        if (known == null) {
            known = PyTuple.of(PyStr.of("'" + shape.type.fullName() + "' object has no attribute '" + name + "'"));
            complaint = known;
        }
        return known;
    }

    /** Whether assigning just adds a value to the object. */
    public boolean appends() {
        return index < 0
                && !customStore
                && !dataDescriptor
                && !dictionary
                && shape.type.hasDict()
                && shape.unpacked == null;
    }

    /** What the class holds under the name, or null. */
    public Object classValue() {
        return classValue;
    }
}
