package dev.pyjc.runtime.number;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;

/** A double-precision floating-point number. */
@Members({FloatMethods.class, FloatOperators.class})
public final class PyFloatObject extends PyObject {
    // Only an instance of a subclass has this Java class; an exact float is a Double.

    public static final PyType TYPE =
            PyType.builtin("float", PyFloatObject.class).subclassable().matchesSelf();

    public final double value;

    public PyFloatObject(PyType type, double value) {
        super(type);
        this.value = value;
    }
}
