package dev.pyjc.stdlib.functional;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;

/** The type of the Placeholder singleton, which stands for a missing argument of partial. */
final class Placeholder extends PyObject {
    static final PyType TYPE = PyType.builtin("functools._PlaceholderType", Placeholder.class);
    static final Placeholder INSTANCE = new Placeholder();

    private Placeholder() {
        super(TYPE);
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        if (args.length > 0 || kwargs.size() > 0) {
            throw Errors.typeError("PlaceholderType takes no arguments");
        }
        return INSTANCE;
    }

    @Method
    String __repr__() {
        return "Placeholder";
    }

    @Method
    String __reduce__() {
        return __repr__();
    }
}
