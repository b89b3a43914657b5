package dev.pyjc.runtime.number;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.system.Warnings;

/** What bool adds to int: its constructor, its names, and logical operators that give a bool. */
public final class BoolMethods {
    private BoolMethods() {}

    @Constructor("object=False, /")
    static Object create(PyType cls, boolean value) {
        return value;
    }

    @Method
    static String __repr__(Object self) {
        return (Boolean) self ? "True" : "False";
    }

    @Method
    static Object __invert__(Object self) {
        Warnings.warn(
                Exc.DeprecationWarning,
                "Bitwise inversion '~' on bool is deprecated and will be removed in Python 3.16. This returns the"
                        + " bitwise inversion of the underlying int object and is usually not what you expect from"
                        + " negating a bool. Use the 'not' operator for boolean negation or ~int(x) if you really want"
                        + " the bitwise inversion of the underlying int.",
                1);
        return IntOperators.__invert__(self);
    }

    @Method
    static Object __and__(Object self, Object other) {
        return other instanceof Boolean flag ? (Object) ((Boolean) self && flag) : IntOperators.__and__(self, other);
    }

    @Method
    static Object __rand__(Object self, Object other) {
        return __and__(self, other);
    }

    @Method
    static Object __or__(Object self, Object other) {
        return other instanceof Boolean flag ? (Object) ((Boolean) self || flag) : IntOperators.__or__(self, other);
    }

    @Method
    static Object __ror__(Object self, Object other) {
        return __or__(self, other);
    }

    @Method
    static Object __xor__(Object self, Object other) {
        return other instanceof Boolean flag ? (Object) ((Boolean) self ^ flag) : IntOperators.__xor__(self, other);
    }

    @Method
    static Object __rxor__(Object self, Object other) {
        return __xor__(self, other);
    }
}
