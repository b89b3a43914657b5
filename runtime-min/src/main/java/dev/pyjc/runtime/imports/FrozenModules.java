package dev.pyjc.runtime.imports;

import dev.pyjc.runtime.code.PyCode;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.text.PyStr;
import java.io.File;

/** The modules that importlib calls frozen: its own two halves, which must load before it can find anything. */
final class FrozenModules {
    static final String CORE = "_frozen_importlib";
    static final String EXTERNAL = "_frozen_importlib_external";

    private FrozenModules() {}

    /** The name that the module has in the library, or null if it is not frozen. */
    static String originOf(String name) {
        return name.equals(CORE)
                ? "importlib._bootstrap"
                : name.equals(EXTERNAL) ? "importlib._bootstrap_external" : null;
    }

    static PyCode code(String name) {
        String library = SourceFiles.standardLibrary();
        if (library == null) {
            throw Errors.of(
                    Exc.ImportError,
                    "the standard library was not found: put pyjc's stdlib JAR on the class path, or name a Lib folder"
                            + " with -Dpyjc.lib");
        }
        String origin = originOf(name);
        PyCode code = SourceFiles.code(library + File.separator + origin.replace('.', File.separatorChar) + ".py");
        return code.withFileName(PyStr.of("<frozen " + origin + ">"));
    }
}
