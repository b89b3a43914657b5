package dev.pyjc.runtime.object;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.text.PyStr;

/** The type of NotImplemented, with which an operator method declines its operands. */
final class NotImplementedMethods {
    private NotImplementedMethods() {}

    @Constructor
    static Object create(PyType cls, Object[] args, PyStr[] names) {
        return Py.only(Py.NOT_IMPLEMENTED, "NotImplementedType", args);
    }

    @Method
    static String __repr__(Object self) {
        return "NotImplemented";
    }

    @Method
    static String __reduce__(Object self) {
        return __repr__(self);
    }

    @Method
    static boolean __bool__(Object self) {
        throw Errors.typeError("NotImplemented should not be used in a boolean context");
    }
}
