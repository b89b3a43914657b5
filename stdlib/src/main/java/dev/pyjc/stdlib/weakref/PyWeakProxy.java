package dev.pyjc.stdlib.weakref;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.PyType;

/** Stands for an object without keeping it alive. */
@Members({ProxyProtocols.class, ProxyArithmetic.class})
final class PyWeakProxy extends WeakHandle {
    static final PyType TYPE =
            PyType.builtin("weakref.ProxyType", PyWeakProxy.class).unhashable();

    PyWeakProxy(PyType type, Referent referent, Object callback) {
        super(type, referent, callback);
    }

    Object target() {
        Object target = referent.get();
        if (target == null) {
            throw Errors.of(Exc.ReferenceError, "weakly-referenced object no longer exists");
        }
        return target;
    }

    /** The object behind a proxy; any other value stands for itself. */
    static Object unwrap(Object value) {
        return value instanceof PyWeakProxy proxy ? proxy.target() : value;
    }
}
