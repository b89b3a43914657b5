package dev.pyjc.runtime.system;

import dev.pyjc.runtime.code.Frames;
import dev.pyjc.runtime.code.PyFrame;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.PyStr;

/** Issues warnings, attributed to a Python caller. */
public final class Warnings {
    private static final PyStr REGISTRY = PyStr.intern("__warningregistry__");

    private Warnings() {}

    /** Warns, as {@code warnings.warn} does; level 1 is the Python code that called the Java method. May throw. */
    public static void warn(PyType category, String message, int stackLevel) {
        warn(category, PyStr.of(message), stackLevel, null, PyTuple.EMPTY);
    }

    /** Issues a ResourceWarning about an object, which may be null. */
    public static void warnResource(Object source, String message) {
        warn(Exc.ResourceWarning, PyStr.of(message), 1, source, PyTuple.EMPTY);
    }

    /** Warns about a place in a source file, as a compiler does. */
    public static void warnExplicit(PyType category, String message, PyStr fileName, int line) {
        new WarningReport(category, PyStr.of(message), fileName, line, null).issue(null, null);
    }

    /** The full form of {@code warnings.warn}. Frames of importlib and of files with the prefixes do not count. */
    public static void warn(Object category, Object message, int stackLevel, Object source, PyTuple skippedPrefixes) {
        PyFrame frame = Frames.current();
        boolean skipping = frame != null && !isSkipped(frame, PyTuple.EMPTY);
        for (int level = 1; level < stackLevel && frame != null; level++) {
            do {
                frame = frame.back();
            } while (skipping && frame != null && isSkipped(frame, skippedPrefixes));
        }
        PyDict globals = frame == null ? Interpreter.current().sys.dict() : frame.globals();
        Object registry = globals.get(REGISTRY);
        if (registry == null) {
            registry = new PyDict();
            globals.put(REGISTRY, registry);
        }
        Object module = globals.getString("__name__");
        if (module != Py.NONE && !(module instanceof PyStr)) {
            module = PyStr.of("<string>");
        }
        PyStr fileName = frame == null ? PyStr.of("<sys>") : frame.code().fileName();
        new WarningReport(category, message, fileName, frame == null ? 0 : frame.line(), source)
                .issue(module, registry);
    }

    private static boolean isSkipped(PyFrame frame, PyTuple prefixes) {
        String file = frame.code().fileName().toString();
        for (Object prefix : prefixes.items()) {
            if (file.startsWith(prefix.toString())) {
                return true;
            }
        }
        return file.contains("importlib") && file.contains("_bootstrap");
    }
}
