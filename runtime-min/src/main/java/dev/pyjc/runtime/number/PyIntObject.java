package dev.pyjc.runtime.number;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;

/** An integer of any size. */
@Members({IntMethods.class, IntOperators.class})
public final class PyIntObject extends PyObject {
    // Only an instance of a subclass has this Java class; an exact int is a Long or a BigInteger.

    public static final PyType TYPE =
            PyType.builtin("int", PyIntObject.class).subclassable().matchesSelf();

    /** A Long or a BigInteger. */
    public final Object value;

    public PyIntObject(PyType type, Object value) {
        super(type);
        this.value = value;
    }
}
