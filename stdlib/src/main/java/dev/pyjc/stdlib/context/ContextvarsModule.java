package dev.pyjc.stdlib.context;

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
