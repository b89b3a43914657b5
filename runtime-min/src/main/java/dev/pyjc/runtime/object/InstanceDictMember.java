package dev.pyjc.runtime.object;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyMappingProxy;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyBaseException;

/** The {@code __dict__} attribute, which goes to the first class in a hierarchy whose instances have one. */
public final class InstanceDictMember {
    private InstanceDictMember() {}

    /** dictionary for instance variables */
    @Getter("__dict__")
    static Object get(PyObject self) {
        return self instanceof PyType cls ? new PyMappingProxy(cls.dict()) : InstanceStorage.dict(self);
    }

    @Setter(value = "__dict__", deletable = true)
    static void set(PyObject self, Object value) {
        if (self instanceof PyType || self instanceof PyModule) {
            throw Errors.attributeError("attribute '__dict__' of '" + Types.name(self) + "' objects is not writable");
        }
        if (value == null && (self.shape.builtin || self instanceof PyBaseException)) {
            throw Errors.typeError("cannot delete __dict__");
        }
        if (value != null && !(value instanceof PyDict)) {
            throw Errors.typeError("__dict__ must be set to a dictionary, not a '" + Types.name(value) + "'");
        }
        InstanceStorage.setDict(self, value == null ? new PyDict() : (PyDict) value);
    }
}
