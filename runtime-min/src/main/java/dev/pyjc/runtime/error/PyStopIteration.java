package dev.pyjc.runtime.error;

import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;

/** An iterator has no more items. */
public final class PyStopIteration extends PyBaseException {
    /** What the generator returned; null stands for None. */
    @Field(writable = true)
    public Object value;

    PyStopIteration(PyType type, PyTuple args) {
        super(type, args);
    }

    /** The value of a StopIteration, never null. */
    public static Object valueOf(PyBaseException stop) {
        return Py.noneIfNull(((PyStopIteration) stop).value);
    }

    @Method(value = "*args, **kwargs", name = "__init__")
    void initialize(Object[] arguments, PyDict kwargs) {
        __init__(arguments, kwargs);
        value = arguments.length > 0 ? arguments[0] : null;
    }
}
