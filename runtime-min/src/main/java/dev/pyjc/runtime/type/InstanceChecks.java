package dev.pyjc.runtime.type;

import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.typing.UnionType;

/** Python's {@code isinstance} and {@code issubclass}, with all their hooks. */
public final class InstanceChecks {
    private static final PyStr CLASS = PyStr.intern("__class__");
    private static final PyStr BASES = PyStr.intern("__bases__");

    private InstanceChecks() {}

    public static boolean isInstance(Object value, Object cls) {
        PyType actual = Types.of(value);
        if (actual == cls) {
            return true;
        }
        if (cls instanceof PyType type && type.type() == PyType.TYPE) {
            return actual.isSubtype(type) || posesAs(value, actual, type);
        }
        return isInstanceByHook(value, cls);
    }

    private static boolean posesAs(Object value, PyType actual, PyType type) {
        return !actual.reportsOwnClass()
                && Attributes.find(value, CLASS) instanceof PyType claimed
                && claimed != actual
                && claimed.isSubtype(type);
    }

    @OutOfLine
    private static boolean isInstanceByHook(Object value, Object cls) {
        if (alternatives(cls) instanceof PyTuple options) {
            for (int i = 0; i < options.size(); i++) {
                Object option = options.get(i);
                if (option instanceof PyTuple ? nested(value, option, true) : isInstance(value, option)) {
                    return true;
                }
            }
            return false;
        }
        Object hook = Types.of(cls).slot(Slot.INSTANCECHECK);
        return hook != null ? Convert.truth(Descriptors.call(hook, cls, value)) : isRealInstance(value, cls);
    }

    private static Object alternatives(Object cls) {
        return cls instanceof UnionType ? Attributes.get(cls, "__args__") : cls;
    }

    private static boolean nested(Object value, Object options, boolean instance) {
        ThreadState thread = ThreadState.current();
        thread.enterRecursive(instance ? " in __instancecheck__" : " in __subclasscheck__");
        try {
            return instance ? isInstance(value, options) : isSubclass(value, options);
        } finally {
            thread.leaveRecursive();
        }
    }

    /** What {@code type.__instancecheck__} answers. */
    static boolean isRealInstance(Object value, Object cls) {
        if (cls instanceof PyType type) {
            return Types.isInstance(value, type) || posesAs(value, Types.of(value), type);
        }
        requireClass(cls, "isinstance() arg 2 must be a type, a tuple of types, or a union");
        Object claimed = Attributes.find(value, CLASS);
        return claimed != null && descends(claimed, cls);
    }

    public static boolean isSubclass(Object derived, Object cls) {
        if (Types.of(cls) == PyType.TYPE) {
            return derived == cls || isRealSubclass(derived, cls);
        }
        if (alternatives(cls) instanceof PyTuple options) {
            for (Object option : options.items()) {
                if (nested(derived, option, false)) {
                    return true;
                }
            }
            return false;
        }
        Object hook = Types.of(cls).slot(Slot.SUBCLASSCHECK);
        return hook != null ? Convert.truth(Descriptors.call(hook, cls, derived)) : isRealSubclass(derived, cls);
    }

    /** What {@code type.__subclasscheck__} answers. */
    static boolean isRealSubclass(Object derived, Object cls) {
        if (derived instanceof PyType sub && cls instanceof PyType type) {
            return sub.isSubtype(type);
        }
        requireClass(derived, "issubclass() arg 1 must be a class");
        requireClass(cls, "issubclass() arg 2 must be a class, a tuple of classes, or a union");
        return descends(derived, cls);
    }

    /** Anything with a tuple of {@code __bases__} counts as a class. */
    private static void requireClass(Object cls, String message) {
        if (!(Attributes.find(cls, BASES) instanceof PyTuple)) {
            throw Errors.typeError(message);
        }
    }

    private static boolean descends(Object derived, Object cls) {
        Object current = derived;
        while (current != cls) {
            if (!(Attributes.find(current, BASES) instanceof PyTuple bases)) {
                return false;
            }
            if (bases.size() != 1) {
                return anyDescends(bases, cls);
            }
            current = bases.get(0);
        }
        return true;
    }

    private static boolean anyDescends(PyTuple bases, Object cls) {
        ThreadState thread = ThreadState.current();
        thread.enterRecursive(" in __issubclass__");
        try {
            for (Object base : bases.items()) {
                if (descends(base, cls)) {
                    return true;
                }
            }
            return false;
        } finally {
            thread.leaveRecursive();
        }
    }
}
