package dev.pyjc.runtime.system;

import dev.pyjc.runtime.code.PyTraceback;
import dev.pyjc.runtime.error.Debug;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyBaseException;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;

/** Prints an exception with its traceback, as the interpreter does for one that nobody caught. */
public final class ExceptionDisplay {
    private ExceptionDisplay() {}

    /** Prints by the {@code traceback} module, or without it where it is not bundled or fails. Never throws. */
    public static void print(Object file, Object value, Object traceback) {
        if (value instanceof PyBaseException exception) {
            if (exception.traceback == null && traceback instanceof PyTraceback frames) {
                exception.traceback = frames;
            }
            if (printWithLibrary(file, exception)) {
                return;
            }
        }
        String text = TracebackText.of(value);
        try {
            Sys.write(file, text);
            Calls.method(file, "flush");
        } catch (PyError broken) {
            Sys.writeDescriptor(2, text);
        }
    }

    private static boolean printWithLibrary(Object file, PyBaseException exception) {
        try {
            Object module = Imports.optional("traceback");
            if (module == null) {
                return false;
            }
            if (file == Sys.get("stderr")) {
                Calls.method(module, "_print_exception_bltin", exception);
            } else {
                PyStr[] names = {PyStr.intern("file")};
                Calls.apply(Attributes.get(module, "print_exception"), new Object[] {exception, file}, names);
            }
            Calls.method(file, "flush");
            return true;
        } catch (RuntimeException | Error failure) {
            if (Debug.ENABLED) {
                Sys.writeDescriptor(2, "traceback module failed:\n" + TracebackText.of(Errors.fromJava(failure).value));
            }
            return false;
        }
    }
}
