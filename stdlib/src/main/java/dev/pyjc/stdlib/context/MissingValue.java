package dev.pyjc.stdlib.context;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;

/** Marks that a context variable had no value. */
final class MissingValue extends PyObject {
    static final PyType TYPE = PyType.builtin("Token.MISSING", MissingValue.class);
    static final MissingValue INSTANCE = new MissingValue();

    private MissingValue() {
        super(TYPE);
    }

    @Method
    String __repr__() {
        return "<Token.MISSING>";
    }
}
