package dev.pyjc.runtime.error;

import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.PyType;

/** A name is not defined. */
public final class PyNameError extends PyBaseException {
    @Field(writable = true)
    public Object name;

    PyNameError(PyType type, PyTuple args) {
        super(type, args);
    }

    @Method(value = "*args, **kwargs", name = "__init__")
    void initialize(Object[] arguments, PyDict kwargs) {
        args = PyTuple.of(arguments);
        name = ErrorKeywords.read("NameError", kwargs, "name")[0];
    }
}
