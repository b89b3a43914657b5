package dev.pyjc.stdlib.context;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.object.PyModule;

/** Context Variables */
@NativeModule("_contextvars")
final class ContextvarsModule {
    private ContextvarsModule() {}

    @Init
    static void init(PyModule module) {
        module.add("Context", PyContext.TYPE);
        module.add("ContextVar", PyContextVar.TYPE);
        module.add("Token", PyContextToken.TYPE);
    }

    /** Return a copy of the current context. */
    @Export
    static Object copy_context() {
        return PyContext.current().copy();
    }
}
