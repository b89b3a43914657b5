package dev.pyjc.runtime.error;

import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.InstanceStorage;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.PyStr;

/** A module, or a name in it, could not be imported. */
public final class PyImportError extends PyBaseException {
    @Field(writable = true)
    public Object msg;

    @Field(writable = true)
    public Object name;

    @Field(writable = true)
    public Object path;

    @Field(value = "name_from", writable = true)
    public Object nameFrom;

    PyImportError(PyType type, PyTuple args) {
        super(type, args);
    }

    @Method(value = "*args, **kwargs", name = "__init__")
    void initialize(Object[] arguments, PyDict kwargs) {
        args = PyTuple.of(arguments);
        Object[] values = ErrorKeywords.read("ImportError", kwargs, "name", "path", "name_from");
        name = values[0];
        path = values[1];
        nameFrom = values[2];
        msg = arguments.length == 1 ? arguments[0] : null;
    }

    @Method(name = "__str__")
    Object text() {
        return msg instanceof PyStr message && message.type() == PyStr.TYPE ? message : __str__();
    }

    @Method(name = "__reduce__")
    Object reduce() {
        PyDict state = InstanceStorage.snapshot(this);
        if (name != null) {
            state.putString("name", name);
        }
        if (path != null) {
            state.putString("path", path);
        }
        if (nameFrom != null) {
            state.putString("name_from", nameFrom);
        }
        return reduction(args, state);
    }
}
