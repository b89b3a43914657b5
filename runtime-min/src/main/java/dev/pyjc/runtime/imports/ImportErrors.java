package dev.pyjc.runtime.imports;

import dev.pyjc.runtime.bundle.Bundles;
import dev.pyjc.runtime.code.PyCode;
import dev.pyjc.runtime.code.PyTraceback;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.error.PyImportError;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.text.PyStr;
import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** The errors of importing, and their tracebacks. */
public final class ImportErrors {
    private ImportErrors() {}

    static PyError noModule(PyStr name, String detail) {
        String message = "No module named " + Convert.repr(name) + detail;
        return explain(Errors.importError(Exc.ModuleNotFoundError, message, name, null));
    }

    /** Tells how to get a module of the standard library that is missing only because it was not bundled. */
    public static PyError explain(PyError error) {
        if (error.value instanceof PyImportError failure
                && error.matches(Exc.ModuleNotFoundError)
                && failure.name instanceof PyStr name
                && Bundles.current().leftOut(name.toString())
                && Attributes.find(failure, "__notes__") == null) {
            error.withNote("This standard module is not in the JAR, as no import statement names it."
                    + " Rebuild with /include:" + name);
        }
        return error;
    }

    static PyError missingName(Object module, PyStr moduleName, PyStr name) {
        PyStr shownName = Convert.repr(moduleName == null ? PyStr.of("<unknown module name>") : moduleName);
        Object spec = Attributes.find(module, "__spec__");
        Object origin = locationOf(module, spec);
        String start = "cannot import name " + Convert.repr(name) + " from ";
        String place = origin == null ? "" : " (" + origin + ")";
        String message = start + shownName + (origin == null ? " (unknown location)" : place);
        boolean shadows = origin != null && moduleName != null && liesBesideMainScript(origin.toString());
        if (shadows && Items.contains(Sys.require("stdlib_module_names"), moduleName)) {
            message = start + shownName + " (consider renaming " + Convert.repr(origin)
                    + " since it has the same name as the standard library module named " + shownName
                    + " and prevents importing that standard library module)";
        } else if (ModuleSpecs.isInitializing(spec)) {
            message = shadows
                    ? start + shownName + " (consider renaming " + Convert.repr(origin)
                            + " if it has the same name as a library you intended to import)"
                    : start + "partially initialized module " + shownName + " (most likely due to a circular import)"
                            + place;
        }
        PyError error = Errors.importError(Exc.ImportError, message, moduleName, origin);
        ((PyImportError) error.value).nameFrom = name;
        return error;
    }

    private static Object locationOf(Object module, Object spec) {
        Object located = spec == null ? null : Attributes.find(spec, "has_location");
        Object origin = located != null && Convert.truth(located) ? Attributes.find(spec, "origin") : null;
        if (!(origin instanceof PyStr) && module instanceof PyModule own) {
            origin = own.dict().getString("__file__");
        }
        return origin instanceof PyStr ? origin : null;
    }

    /** Whether the module at this path comes from the folder that was put first on {@code sys.path} at the start. */
    public static boolean liesBesideMainScript(String origin) {
        String first = Interpreter.current().importer.scriptDirectory;
        File file = new File(origin);
        if (file.getName().equals("__init__.py")) {
            file = file.getParentFile();
        }
        return first != null
                && file != null
                && (first.isEmpty() ? FileSpace.current().directory() : first).equals(file.getParent());
    }

    /** Takes the frames of importlib out of a traceback: CPython's {@code remove_importlib_frames}. */
    static PyError withoutImportlibFrames(PyError error) {
        boolean trimAll = error.matches(Exc.ImportError);
        List<PyTraceback> kept = new ArrayList<>();
        int chunkStart = 0;
        for (PyTraceback entry = error.value.traceback; entry != null; entry = entry.next) {
            PyCode code = entry.frame.code();
            kept.add(entry);
            if (!code.fileName().toString().startsWith("<frozen importlib._bootstrap")) {
                chunkStart = kept.size();
            } else if (trimAll || code.name().toString().equals("_call_with_frames_removed")) {
                kept.subList(chunkStart, kept.size()).clear();
            }
        }
        error.value.traceback = null;
        for (int i = kept.size() - 1; i >= 0; i--) {
            kept.get(i).next = error.value.traceback;
            error.value.traceback = kept.get(i);
        }
        return error;
    }
}
