package dev.pyjc.runtime.object;

import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;

/** The descriptor protocol, and calls of what was found on a type. */
public final class Descriptors {
    private Descriptors() {}

    /** The value that a class attribute has on {@code instance}, or on the class if that is null. Passes null on. */
    public static Object bind(Object attribute, Object instance, PyType owner) {
        return attribute instanceof PyObject descriptor ? descriptor.bind(instance, owner) : attribute;
    }

    /** Whether a class attribute takes over assignment on instances. */
    public static boolean isData(Object attribute) {
        if (attribute instanceof PyGetSet) {
            return true;
        }
        return attribute instanceof PyObject object
                && (object.type().slot(Slot.SET) != null || object.type().slot(Slot.DELETE) != null);
    }

    /** Calls a method found on the type of {@code self}. */
    public static Object call(Object method, Object self) {
        return method instanceof PyRoutine routine
                ? routine.call1(self)
                : Calls.call(bind(method, self, Types.of(self)));
    }

    public static Object call(Object method, Object self, Object first) {
        return method instanceof PyRoutine routine
                ? routine.call2(self, first)
                : Calls.call(bind(method, self, Types.of(self)), first);
    }

    public static Object call(Object method, Object self, Object first, Object second) {
        return method instanceof PyRoutine routine
                ? routine.call3(self, first, second)
                : Calls.call(bind(method, self, Types.of(self)), first, second);
    }

    public static Object apply(Object method, Object self, Object[] args, PyStr[] names) {
        return method instanceof PyRoutine routine
                ? routine.callOn(self, args, names)
                : Calls.apply(bind(method, self, Types.of(self)), args, names);
    }

    /** The instance argument of an explicit {@code __get__(instance, owner)}: null for None. */
    public static Object instanceOf(Object instance, Object owner) {
        if (instance == Py.NONE && owner == Py.NONE) {
            throw Errors.typeError("__get__(None, None) is invalid");
        }
        return Py.nullIfNone(instance);
    }

    /** Checks that a descriptor of {@code owner} is used on one of its instances. */
    static void checkInstance(PyStr name, PyType owner, Object instance) {
        if (!Types.isInstance(instance, owner)) {
            throw Errors.typeError("descriptor '" + name + "' for '" + owner.fullName()
                    + "' objects doesn't apply to a '" + Types.name(instance) + "' object");
        }
    }

    /** The {@code __reduce__} of a member that is found again by {@code getattr}. */
    static Object reduceToGetattr(Object holder, Object name) {
        return PyTuple.of(Attributes.get(Imports.module("builtins"), "getattr"), PyTuple.of(holder, name));
    }
}
