package dev.pyjc.stdlib.weakref;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;

/** Weak-reference support module. */
@NativeModule("_weakref")
final class WeakrefModule {
    private WeakrefModule() {}

    @Init
    static void init(PyModule module) {
        module.add("ref", PyWeakReference.TYPE);
        module.add("ReferenceType", PyWeakReference.TYPE);
        module.add("ProxyType", PyWeakProxy.TYPE);
        module.add("CallableProxyType", CallableProxyMethods.TYPE);
    }

    /** Create a proxy that stands for the object without keeping it alive. */
    @Export("object, callback=None, /")
    static Object proxy(Object object, Object callback) {
        Referent referent = Referents.current().of(object);
        PyType type = Calls.isCallable(object) ? CallableProxyMethods.TYPE : PyWeakProxy.TYPE;
        return callback == Py.NONE ? referent.shared(type) : referent.add(new PyWeakProxy(type, referent, callback));
    }

    /** Return the number of weak references and proxies to the object. */
    @Export
    static int getweakrefcount(Object object) {
        return getweakrefs(object).size();
    }

    /** Return a list of the weak references and proxies to the object. */
    @Export
    static PyList getweakrefs(Object object) {
        Referent referent = Referents.current().find(object);
        return referent == null ? new PyList() : PyList.wrap(referent.handles().toArray());
    }

    /** Delete the key from the dict, atomically, if its value is a dead weak reference. */
    @Export
    static void _remove_dead_weakref(PyDict dct, Object key) {
        synchronized (dct) {
            Object value = dct.get(key);
            if (value instanceof WeakHandle handle) {
                if (handle.referent.refersTo(null)) {
                    dct.remove(key);
                }
            } else if (value != null) {
                throw Errors.typeError("not a weakref");
            }
        }
    }
}
