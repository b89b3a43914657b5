package dev.pyjc.runtime.number;

import dev.pyjc.runtime.object.PyType;

/** The type of True and False, which are Java's two canonical Boolean objects. */
public final class Bools {
    public static final PyType TYPE = PyType.builtin("bool", BoolMethods.class).base(PyIntObject.TYPE);

    private Bools() {}
}
