package dev.pyjc.stdlib.system;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.system.ExitFunctions;

/** Functions to be called when the program ends normally. */
@NativeModule("atexit")
final class AtexitModule {
    private AtexitModule() {}

    /** Have the function called with the arguments at exit, and return it. */
    @Export("func, /, *args, **kwargs")
    static Object register(Object func, Object[] args, PyDict kwargs) {
        if (!Calls.isCallable(func)) {
            throw Errors.typeError("the first argument must be callable");
        }
        ExitFunctions.current().add(func, args, kwargs);
        return func;
    }

    /** Undo every registration of the function. */
    @Export
    static void unregister(Object func) {
        ExitFunctions.current().remove(func);
    }

    /** Call the registered functions now, and forget them. */
    @Export
    static void _run_exitfuncs() {
        ExitFunctions.current().run();
    }

    /** Forget the registered functions. */
    @Export
    static void _clear() {
        ExitFunctions.current().clear();
    }

    /** Return the number of registered functions. */
    @Export
    static int _ncallbacks() {
        return ExitFunctions.current().snapshot().size();
    }
}
