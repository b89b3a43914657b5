package dev.pyjc.runtime.system;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.Environment;
import dev.pyjc.runtime.text.PyStr;

/** The default hooks of {@code sys}. */
final class SysHooks {
    private SysHooks() {}

    /** Print the value's repr, unless it is None, and keep the value in builtins._ */
    @Export
    static void displayhook(Object object) {
        if (object == Py.NONE) {
            return;
        }
        PyModule builtins = Interpreter.current().builtins;
        builtins.add("_", Py.NONE);
        Object file = Sys.require("stdout");
        if (file == Py.NONE) {
            throw Errors.runtimeError("lost sys.stdout");
        }
        PyStr text = Convert.repr(object);
        try {
            Calls.method(file, "write", text);
        } catch (PyError error) {
            if (!error.matches(Exc.UnicodeEncodeError)) {
                throw error;
            }
            Object encoding = Attributes.get(file, "encoding");
            Object escaped = Calls.method(text, "encode", encoding, PyStr.of("backslashreplace"));
            Calls.method(file, "write", Calls.method(escaped, "decode", encoding));
        }
        Sys.write(file, "\n");
        builtins.add("_", object);
    }

    /** Print an exception and its traceback on sys.stderr. */
    @Export
    static void excepthook(Object exctype, Object value, Object traceback) {
        Object file = Sys.get("stderr");
        if (file == null) {
            Sys.writeError("lost sys.stderr\n");
        } else if (file != Py.NONE) {
            ExceptionDisplay.print(file, value, traceback);
        }
    }

    /** Print an exception that could not be raised, such as one from a __del__ method. */
    @Export
    static void unraisablehook(Object unraisable) {
        Unraisable.print(unraisable);
    }

    /** Call the function that PYTHONBREAKPOINT names, or pdb.set_trace(). */
    @Export("*args, **kws")
    static Object breakpointhook(Object[] args, PyDict kws) {
        String setting = Interpreter.current().options.ignoreEnvironment
                ? null
                : Environment.current().get("PYTHONBREAKPOINT");
        String target = setting == null || setting.isEmpty() ? "pdb.set_trace" : setting;
        if (target.equals("0")) {
            return Py.NONE;
        }
        Object hook = findHook(target);
        if (hook == null) {
            Warnings.warn(Exc.RuntimeWarning, "Ignoring unimportable $PYTHONBREAKPOINT: \"" + target + "\"", 0);
            return Py.NONE;
        }
        return Calls.applyDict(hook, args, kws);
    }

    private static Object findHook(String target) {
        int dot = target.lastIndexOf('.');
        Object module =
                target.startsWith(".") ? null : Imports.optional(dot < 0 ? "builtins" : target.substring(0, dot));
        return module == null ? null : Attributes.find(module, target.substring(dot + 1));
    }
}
