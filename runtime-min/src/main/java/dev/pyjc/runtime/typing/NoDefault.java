package dev.pyjc.runtime.typing;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.PyStr;

/** The type of NoDefault, which marks a type parameter without a default. */
public final class NoDefault {
    public static final PyObject INSTANCE = new PyObject(PyType.builtin("NoDefaultType", NoDefault.class));

    private NoDefault() {}

    @Constructor
    static Object create(PyType cls, Object[] args, PyStr[] names) {
        if (args.length > 0) {
            throw Errors.typeError("NoDefaultType takes no arguments");
        }
        return INSTANCE;
    }

    @Method
    static String __repr__(Object self) {
        return "typing.NoDefault";
    }

    @Method
    static String __reduce__(Object self) {
        return "NoDefault";
    }
}
