package dev.pyjc.runtime.error;

import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.InstanceStorage;
import dev.pyjc.runtime.object.PyType;

/** An attribute was not found or could not be set. */
public final class PyAttributeError extends PyBaseException {
    @Field(writable = true)
    public Object name;

    @Field(writable = true)
    public Object obj;

    PyAttributeError(PyType type, PyTuple args) {
        super(type, args);
    }

    @Method(value = "*args, **kwargs", name = "__init__")
    void initialize(Object[] arguments, PyDict kwargs) {
        args = PyTuple.of(arguments);
        Object[] values = ErrorKeywords.read("AttributeError", kwargs, "name", "obj");
        name = values[0];
        obj = values[1];
    }

    /** Leaves out the object, which often cannot be pickled. */
    @Method
    PyDict __getstate__() {
        PyDict state = InstanceStorage.snapshot(this);
        if (name != null) {
            state.putString("name", name);
        }
        state.putString("args", args);
        return state;
    }

    @Method(name = "__reduce__")
    Object reduce() {
        return reduction(args, __getstate__());
    }
}
