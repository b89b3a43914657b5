package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.text.PyStr;

/** The import statements, and the echo of the interactive prompt. */
public final class ImportOps {
    private ImportOps() {}

    /** Imports what the site's constant asks for: a name, a tuple of names or None, and a level. */
    public static Object importModule(Frame frame, int site) {
        frame.position = site;
        PyTuple request = (PyTuple) frame.site(site);
        int level = ((Long) request.get(2)).intValue();
        return Imports.importName(
                (PyStr) request.get(0), frame.linked().scope.globals, frame.namespace(), request.get(1), level);
    }

    public static Object importFrom(Object module, Frame frame, int site) {
        return Imports.importFrom(module, NameOps.name(frame, site));
    }

    public static void importStar(Object module, Frame frame, int site) {
        frame.position = site;
        Imports.importStar(module, frame.namespace());
    }

    public static void display(Object value, Frame frame, int site) {
        frame.position = site;
        Object hook = Sys.get("displayhook");
        if (hook == null) {
            throw Errors.runtimeError("lost sys.displayhook");
        }
        Calls.call(hook, value);
    }
}
