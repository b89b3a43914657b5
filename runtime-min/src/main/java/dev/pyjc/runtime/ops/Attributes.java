package dev.pyjc.runtime.ops;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Access;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.InstanceStorage;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Shape;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.text.PyStr;

/** Gets, sets and deletes attributes by name. The forms that take a String are for literal names. */
public final class Attributes {
    private Attributes() {}

    /** How the name is reached on this value. */
    public static Access access(Object target, PyStr name) {
        return shapeOf(target).access(name);
    }

    public static Shape shapeOf(Object target) {
        return target instanceof PyObject object
                ? object.shape
                : Types.of(target).rootShape();
    }

    /** Checks that a value can be an attribute's name. */
    public static PyStr name(Object name) {
        if (name instanceof PyStr text) {
            return text;
        }
        throw Errors.typeError("attribute name must be string, not '" + Types.name(name) + "'");
    }

    public static Object get(Object target, PyStr name) {
        return access(target, name).get(target);
    }

    public static Object get(Object target, String name) {
        return get(target, PyStr.intern(name));
    }

    /** The attribute, or null where getting it raises AttributeError. */
    public static Object find(Object target, PyStr name) {
        return access(target, name).find(target);
    }

    public static Object find(Object target, String name) {
        return find(target, PyStr.intern(name));
    }

    /** What {@code object.__getattribute__} finds, or null. */
    public static Object generic(Object target, PyStr name) {
        return access(target, name).generic(target);
    }

    public static void set(Object target, PyStr name, Object value) {
        access(target, name).set(target, value);
    }

    public static void set(Object target, String name, Object value) {
        set(target, PyStr.intern(name), value);
    }

    public static void delete(Object target, PyStr name) {
        Object method = Types.of(target).slot(Slot.DELATTR);
        if (method == PyType.OBJECT.slot(Slot.DELATTR) && !(target instanceof PyType)) {
            access(target, name).genericDelete(target);
        } else {
            Descriptors.call(method, target, name);
        }
    }

    public static void delete(Object target, String name) {
        delete(target, PyStr.intern(name));
    }

    /** A special method, looked up on the type and bound to the value, or null. */
    public static Object special(Object target, String name) {
        return special(target, PyStr.intern(name));
    }

    public static Object special(Object target, PyStr name) {
        PyType type = Types.of(target);
        return Descriptors.bind(type.lookup(name), target, type);
    }

    /** The live {@code __dict__} of an instance, or null if it has none. */
    public static PyDict dict(Object target) {
        if (target instanceof PyModule module) {
            return module.completeDict();
        }
        return target instanceof PyObject object && object.type().hasDict() && !(target instanceof PyType)
                ? InstanceStorage.dict(object)
                : null;
    }
}
