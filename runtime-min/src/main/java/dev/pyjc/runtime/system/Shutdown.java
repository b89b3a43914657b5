package dev.pyjc.runtime.system;

import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.generator.Unfinished;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.memory.Finalizers;
import dev.pyjc.runtime.ops.Calls;

/** The last Python code that an interpreter runs, in the order of CPython's {@code Py_FinalizeEx}. */
final class Shutdown {
    private Shutdown() {}

    /** Returns false if standard output could not be flushed. */
    static boolean run(Interpreter interpreter, boolean joinsThreads) {
        Object threading = Imports.loaded("threading");
        if (threading != null && joinsThreads) {
            try {
                Calls.method(threading, "_shutdown");
            } catch (PyError error) {
                Unraisable.report(error, "Exception ignored on threading shutdown", null);
            }
        }
        ExitFunctions exitFunctions = interpreter.existingState(ExitFunctions.class);
        if (exitFunctions != null) {
            exitFunctions.run();
        }
        interpreter.startFinalizing();
        boolean flushed = flushStreams();
        if (ThreadState.current().unfinished != null) {
            Unfinished.release(ThreadState.current());
        }
        Finalizers finalizers = interpreter.existingState(Finalizers.class);
        if (finalizers != null) {
            finalizers.finalizeAll();
            flushed = flushed && flushStreams();
        }
        Sys.flush("__stdout__");
        Sys.flush("__stderr__");
        return flushed;
    }

    private static boolean flushStreams() {
        PyError failure = Sys.flush("stdout");
        if (failure != null) {
            Unraisable.report(failure, "Exception ignored while flushing sys.stdout", null);
        }
        return Sys.flush("stderr") == null && failure == null;
    }
}
