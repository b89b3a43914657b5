package dev.pyjc.runtime.type;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Iteration;

/** Python's {@code dir()} of an object. */
public final class ObjectDir {
    private ObjectDir() {}

    /** The sorted result of the object's {@code __dir__}. */
    public static PyList of(Object value) {
        Object method = Attributes.special(value, "__dir__");
        if (method == null) {
            throw Errors.typeError("object does not provide __dir__");
        }
        PyList names = Iteration.toList(Calls.call(method));
        Calls.method(names, "sort");
        return names;
    }

    static PyList ofInstance(Object value) {
        PyDict names = Attributes.find(value, "__dict__") instanceof PyDict own ? own.copy() : new PyDict();
        Object cls = Attributes.find(value, "__class__");
        if (cls != null) {
            collect(names, cls);
        }
        return PyList.wrap(names.keyArray());
    }

    static PyList ofClass(Object cls) {
        PyDict names = new PyDict();
        collect(names, cls);
        return PyList.wrap(names.keyArray());
    }

    /** Goes by attributes, so that an object that only poses as a class works too. */
    private static void collect(PyDict names, Object cls) {
        Object members = Attributes.find(cls, "__dict__");
        for (Object name : members == null ? Py.NO_ARGS : Iteration.toArray(Calls.method(members, "keys"))) {
            names.put(name, Py.NONE);
        }
        Object bases = Attributes.find(cls, "__bases__");
        for (Object base : bases == null ? Py.NO_ARGS : Iteration.toArray(bases)) {
            collect(names, base);
        }
    }
}
