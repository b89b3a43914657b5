package dev.pyjc.runtime.object;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.text.PyStr;

/** The type of Ellipsis, which is also written as three dots. */
final class EllipsisMethods {
    private EllipsisMethods() {}

    @Constructor
    static Object create(PyType cls, Object[] args, PyStr[] names) {
        return Py.only(Py.ELLIPSIS, "EllipsisType", args);
    }

    @Method
    static String __repr__(Object self) {
        return "Ellipsis";
    }

    @Method
    static String __reduce__(Object self) {
        return __repr__(self);
    }
}
