package dev.pyjc.runtime.error;

import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.PyType;

/** Asks the interpreter to exit. */
public final class PySystemExit extends PyBaseException {
    @Field(writable = true)
    public Object code;

    PySystemExit(PyType type, PyTuple args) {
        super(type, args);
    }

    @Method(value = "*args, **kwargs", name = "__init__")
    void initialize(Object[] arguments, PyDict kwargs) {
        __init__(arguments, kwargs);
        if (arguments.length > 0) {
            code = arguments.length == 1 ? arguments[0] : args;
        }
    }
}
