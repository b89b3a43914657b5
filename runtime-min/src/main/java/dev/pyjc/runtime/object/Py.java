package dev.pyjc.runtime.object;

import dev.pyjc.runtime.error.Errors;

/** The singletons. */
public final class Py {
    public static final Object[] NO_ARGS = {};
    public static final PyObject NONE = new PyObject(PyType.builtin("NoneType", NoneMethods.class));
    public static final PyObject NOT_IMPLEMENTED =
            new PyObject(PyType.builtin("NotImplementedType", NotImplementedMethods.class));
    public static final PyObject ELLIPSIS = new PyObject(PyType.builtin("ellipsis", EllipsisMethods.class));

    private Py() {}

    /** None for null, else the value. */
    public static Object noneIfNull(Object value) {
        return value == null ? NONE : value;
    }

    /** Null for None, else the value. */
    public static Object nullIfNone(Object value) {
        return value == NONE ? null : value;
    }

    /** The constructor of a singleton's type. */
    static Object only(PyObject singleton, String name, Object[] args) {
        if (args.length > 0) {
            throw Errors.typeError(name + " takes no arguments");
        }
        return singleton;
    }
}
