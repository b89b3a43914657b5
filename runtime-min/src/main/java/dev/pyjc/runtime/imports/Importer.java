package dev.pyjc.runtime.imports;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.error.PyImportError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.system.Audit;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.text.PyStr;

/** The built-in {@code __import__} of one interpreter: CPython's {@code PyImport_ImportModuleLevelObject}. */
public final class Importer {
    private static final PyStr PATH = PyStr.intern("__path__");
    private static final PyStr SPEC = PyStr.intern("__spec__");

    public final ModuleLocks locks = new ModuleLocks(this);
    public final Importlib importlib = new Importlib(this);
    public final ModuleSpecs specs = new ModuleSpecs();

    /** The entry that the launcher has put first on {@code sys.path}, or null. */
    public String scriptDirectory;

    final Interpreter interpreter;
    final DirectLoader loader = new DirectLoader(this);

    public Importer(Interpreter interpreter) {
        this.interpreter = interpreter;
    }

    /** Enters a module written in Java into {@code sys.modules}. */
    public void addNative(String name, PyModule module) {
        specs.describeNative(module, PyStr.intern(name));
        interpreter.modules.putString(name, module);
    }

    /** Imports as {@code __import__} does, and gives the same module that it gives. */
    public Object importModule(PyStr name, Object globals, Object fromList, int level) {
        if (level < 0) {
            throw Errors.valueError("level must be >= 0");
        }
        if (level == 0 && name.length() == 0) {
            throw Errors.valueError("Empty module name");
        }
        PyStr absolute = level == 0 ? name : RelativeNames.resolve(name, globals, level);
        Object module = load(absolute);
        if (fromList != Py.NONE && Convert.truth(fromList)) {
            if (isPackage(module)) {
                importSubmodules(module, fromList, false);
            }
            return module;
        }
        String written = name.toString();
        int dot = written.indexOf('.');
        if (dot < 0) {
            return module;
        }
        String full = absolute.toString();
        return load(PyStr.of(full.substring(0, full.length() - written.length() + dot)));
    }

    /** A {@link DeferredModule} for the statement {@code import name} in these globals, or null if it must run now. */
    Object defer(PyStr name, PyDict globals) {
        return interpreter.modules.containsKey(name) || !DeferredModule.suits(name)
                ? null
                : loader.defer(name, globals);
    }

    private static boolean isPackage(Object module) {
        if (module instanceof PyModule plain && plain.type() == PyModule.TYPE) {
            if (plain.dict().containsKey(PATH)) {
                return true;
            }
            if (plain.dict().getString("__getattr__") == null) {
                return false;
            }
        }
        return Attributes.find(module, PATH) != null;
    }

    /** The module with this absolute name, imported if it is not there yet. */
    Object load(PyStr name) {
        Object module = interpreter.modules.get(name);
        if (module == null || module == Py.NONE) {
            return loadMissing(name);
        }
        if (module == interpreter.sys) {
            interpreter.sys.fillBasics();
        } else if (interpreter.isThreaded() && ModuleSpecs.isInitializing(Attributes.find(module, SPEC))) {
            locks.awaitRelease(name);
            Object finished = interpreter.modules.get(name);
            return finished != null ? finished : loadMissing(name);
        }
        return module;
    }

    private Object loadMissing(PyStr name) {
        if (Audit.isActive()) {
            Audit.event(
                    "import", name, Py.NONE, Sys.require("path"), Sys.require("meta_path"), Sys.require("path_hooks"));
        }
        Object module = loader.load(name);
        if (module != null) {
            return module;
        }
        try {
            return importlib.call(
                    "_find_and_load", name, interpreter.builtins.dict().getString("__import__"));
        } catch (PyError error) {
            JavaBridge java = error.matches(Exc.ModuleNotFoundError) ? importlib.java() : null;
            if (java != null && java.graft(name.toString())) {
                return load(name);
            }
            throw ImportErrors.explain(ImportErrors.withoutImportlibFrames(error));
        }
    }

    /** Imports those names of a {@code from} list that are submodules: importlib's {@code _handle_fromlist}. */
    private void importSubmodules(Object module, Object names, boolean fromAll) {
        for (Object item : Iteration.toArray(names)) {
            if (!(item instanceof PyStr name)) {
                String where = fromAll ? Attributes.get(module, "__name__") + ".__all__" : "``from list''";
                throw Errors.typeError("Item in " + where + " must be str, not "
                        + Types.of(item).name());
            }
            if (name.length() == 1 && name.codePointAt(0) == '*') {
                Object all = fromAll ? null : Attributes.find(module, "__all__");
                if (all != null) {
                    importSubmodules(module, all, true);
                }
            } else if (Attributes.find(module, name) == null) {
                importIfPresent(PyStr.of(Attributes.get(module, "__name__") + "." + name));
            }
        }
    }

    private void importIfPresent(PyStr name) {
        try {
            load(name);
        } catch (PyError error) {
            boolean absent = error.matches(Exc.ModuleNotFoundError)
                    && name.equals(((PyImportError) error.value).name)
                    && interpreter.modules.get(name) != Py.NONE;
            if (!absent) {
                throw error;
            }
        }
    }
}
