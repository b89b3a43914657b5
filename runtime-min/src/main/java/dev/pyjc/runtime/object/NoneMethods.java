package dev.pyjc.runtime.object;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.text.PyStr;

/** The type of None, the value that stands for nothing. */
final class NoneMethods {
    /** The same in every process, as in CPython. */
    private static final long HASH = 0xfca86420L;

    private NoneMethods() {}

    @Constructor
    static Object create(PyType cls, Object[] args, PyStr[] names) {
        return Py.only(Py.NONE, "NoneType", args);
    }

    @Method
    static String __repr__(Object self) {
        return "None";
    }

    @Method
    static boolean __bool__(Object self) {
        return false;
    }

    @Method
    static long __hash__(Object self) {
        return HASH;
    }
}
