package dev.pyjc.stdlib.thread;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** An object whose attributes are separate for each thread. */
final class PyThreadLocal extends PyObject {
    static final PyType TYPE =
            PyType.builtin("_thread._local", PyThreadLocal.class).subclassable().weakReferable();

    private static final PyStr DICT = PyStr.intern("__dict__");
    private static final PyStr INIT = PyStr.intern("__init__");
    private static final PyStr GET = PyStr.intern("__get__");
    private static final PyStr SET = PyStr.intern("__set__");
    private static final PyStr DELETE = PyStr.intern("__delete__");

    /** Held here and not by the threads, so that the values die with this object even if they refer to it. */
    private final Map<ThreadState, PyDict> dicts = new ConcurrentHashMap<>();

    private final Object[] args;
    private final PyDict kwargs;

    private PyThreadLocal(PyType type, Object[] args, PyDict kwargs) {
        super(type);
        this.args = args;
        this.kwargs = kwargs;
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        if (!hasInitializer(cls) && (args.length > 0 || kwargs.size() > 0)) {
            throw Errors.typeError("Initialization arguments are not supported");
        }
        PyThreadLocal local = new PyThreadLocal(cls, args, kwargs);
        local.addDict(ThreadState.current());
        return local;
    }

    private static boolean hasInitializer(PyType type) {
        return type.lookup(INIT) != TYPE.lookup(INIT);
    }

    private PyDict addDict(ThreadState thread) {
        PyDict dict = new PyDict();
        dicts.put(thread, dict);
        thread.forgetAtExit(dicts);
        return dict;
    }

    private PyDict threadDict() {
        ThreadState thread = ThreadState.current();
        PyDict dict = dicts.get(thread);
        if (dict == null) {
            dict = addDict(thread);
            if (hasInitializer(type())) {
                try {
                    Calls.applyDict(Attributes.special(this, "__init__"), args, kwargs);
                } catch (PyError error) {
                    dicts.remove(thread);
                    throw error;
                }
            }
        }
        return dict;
    }

    @Method
    Object __getattribute__(PyStr name) {
        PyDict dict = threadDict();
        if (name.equals(DICT)) {
            return dict;
        }
        Object inherited = type().lookup(name);
        Object own = inherited != null && isDataDescriptor(inherited) ? null : dict.get(name);
        if (own != null) {
            return own;
        }
        if (inherited == null) {
            throw missing(name);
        }
        Object getter = Types.of(inherited).lookup(GET);
        return getter == null ? inherited : Calls.call(getter, inherited, this, type());
    }

    @Method
    void __setattr__(PyStr name, Object value) {
        PyDict dict = writableDict(name);
        Object inherited = type().lookup(name);
        if (inherited != null && isDataDescriptor(inherited)) {
            Calls.method(inherited, SET, this, value);
        } else {
            dict.put(name, value);
        }
    }

    @Method
    void __delattr__(PyStr name) {
        PyDict dict = writableDict(name);
        Object inherited = type().lookup(name);
        if (inherited != null && isDataDescriptor(inherited)) {
            Calls.method(inherited, DELETE, this);
        } else if (dict.remove(name) == null) {
            throw missing(name);
        }
    }

    private PyDict writableDict(PyStr name) {
        if (name.equals(DICT)) {
            throw Errors.attributeError("'" + Types.name(this) + "' object attribute '__dict__' is read-only");
        }
        return threadDict();
    }

    private static boolean isDataDescriptor(Object attribute) {
        PyType type = Types.of(attribute);
        return type.lookup(SET) != null || type.lookup(DELETE) != null;
    }

    private PyError missing(PyStr name) {
        return Errors.attributeError("'" + Types.name(this) + "' object has no attribute '" + name + "'");
    }
}
