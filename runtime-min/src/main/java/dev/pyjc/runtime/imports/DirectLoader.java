package dev.pyjc.runtime.imports;

import dev.pyjc.runtime.bundle.Bundles;
import dev.pyjc.runtime.code.PyCode;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.system.Audit;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.system.Warnings;
import dev.pyjc.runtime.text.PyStr;
import java.io.File;
import java.util.concurrent.ConcurrentHashMap;

/** Imports native modules and plain source files without running importlib, and leaves all else to it. */
final class DirectLoader {
    /** The one standard module whose function is given a native stand-in, which the module itself does not look for. */
    private static final PyStr REGEX_COMPILER = PyStr.intern("re._compiler");

    private final Importer importer;
    private final SourceFinder finder;
    private final ConcurrentHashMap<PyStr, DeferredModule> deferred = new ConcurrentHashMap<>();

    DirectLoader(Importer importer) {
        this.importer = importer;
        this.finder = new SourceFinder(importer.importlib);
    }

    /** The module, or null if importlib must decide; nothing but parent packages has been imported then. */
    Object load(PyStr name) {
        PyDict modules = importer.interpreter.modules;
        if (modules.get(name) == Py.NONE) {
            throw Errors.importError(
                    Exc.ModuleNotFoundError, "import of " + name + " halted; None in sys.modules", name, null);
        }
        if (Sys.get("modules") != modules || !importer.importlib.hasStandardFinders()) {
            return null;
        }
        String parentName = RelativeNames.parentOf(name.toString());
        Object parent = parentName.isEmpty() ? null : importer.load(PyStr.of(parentName));
        ModuleLocks.Hold hold = importer.locks.acquire(name);
        try {
            Object module = modules.get(name);
            if (module != null) {
                return Py.nullIfNone(module);
            }
            // Importing the parent may have installed a hook.
            if (!importer.importlib.hasStandardFinders()) {
                return null;
            }
            return parent == null ? loadTopLevel(name) : loadChild(name, parent, parentName);
        } finally {
            importer.locks.release(hold);
        }
    }

    /** A stand-in for a module, or null unless both it and its importer are those of the bundled standard library. */
    Object defer(PyStr wanted, PyDict globals) {
        Bundles bundles = Bundles.current();
        String parent = RelativeNames.parentOf(wanted.toString());
        PyStr name = parent.isEmpty() ? wanted : PyStr.intern(parent);
        if (!(globals.getString("__file__") instanceof PyStr importing && bundles.isStandard(importing.toString()))
                || importer.interpreter.modules.containsKey(name)
                || Audit.isActive()
                || !importer.importlib.hasStandardFinders()) {
            return null;
        }
        String file = finder.find(name.toString(), Sys.get("path"));
        if (file == null || !bundles.isStandard(file)) {
            return null;
        }
        deferred.putIfAbsent(name, new DeferredModule(importer, name, wanted));
        return deferred.get(name);
    }

    /** A top-level module from the bundled folders of sys.path alone, or null. No path hook is asked. */
    Object loadBundled(PyStr name) {
        PyList folders = new PyList();
        for (Object entry : Iteration.toArray(Sys.require("path"))) {
            if (entry instanceof PyStr && Bundles.current().covers(entry + File.separator)) {
                folders.append(entry);
            }
        }
        ModuleLocks.Hold hold = importer.locks.acquire(name);
        try {
            Object module = importer.interpreter.modules.get(name);
            if (module != null) {
                return Py.nullIfNone(module);
            }
            String file = finder.find(name.toString(), folders);
            return file == null || file.isEmpty() ? null : loadSource(name, name.toString(), folders);
        } finally {
            importer.locks.release(hold);
        }
    }

    private PyModule newModule(PyStr name) {
        DeferredModule waiting = deferred.remove(name);
        return waiting != null && waiting.adopt() ? waiting : new PyModule(name.toString());
    }

    private Object loadTopLevel(PyStr name) {
        String text = name.toString();
        if (FrozenModules.originOf(text) != null) {
            importer.importlib.start();
            return importer.interpreter.modules.get(name);
        }
        PyModule module = BuiltinModules.create(text);
        if (module != null) {
            importer.addNative(text, module);
            return module;
        }
        return loadSource(name, text, Sys.get("path"));
    }

    private Object loadChild(PyStr name, Object parent, String parentName) {
        Object path = Attributes.find(parent, "__path__");
        if (path == null) {
            return null;
        }
        PyStr child = PyStr.intern(name.toString().substring(parentName.length() + 1));
        Object parentSpec = Py.nullIfNone(Attributes.find(parent, "__spec__"));
        Object loading = parentSpec == null ? null : Attributes.find(parentSpec, "_uninitialized_submodules");
        PyList unfinished = loading instanceof PyList list ? list : new PyList();
        unfinished.append(child);
        Object module;
        try {
            module = loadSource(name, child.toString(), path);
        } finally {
            Calls.method(unfinished, "pop");
        }
        if (module != null) {
            bindToParent(Items.get(importer.interpreter.modules, PyStr.of(parentName)), parentName, child, module);
        }
        return module;
    }

    private static void bindToParent(Object parent, String parentName, PyStr child, Object module) {
        try {
            Attributes.set(parent, child, module);
        } catch (PyError error) {
            if (!error.matches(Exc.AttributeError)) {
                throw error;
            }
            Warnings.warn(
                    Exc.ImportWarning,
                    "Cannot set an attribute on '" + parentName + "' for child module '" + child + "'",
                    1);
        }
    }

    private Object loadSource(PyStr name, String lastPart, Object searchPath) {
        String file = finder.find(lastPart, searchPath);
        if (file == null) {
            return null;
        }
        if (file.isEmpty() && importer.importlib.hasExtraFinders(name)) {
            return importer.importlib.javaPackage(name);
        }
        if (file.isEmpty()) {
            throw ImportErrors.noModule(name, "");
        }
        PyCode code = SourceFiles.code(file);
        PyModule module = newModule(name);
        Object spec = importer.specs.describeSource(module, name, file);
        PyDict modules = importer.interpreter.modules;
        ModuleSpecs.setInitializing(spec, true);
        modules.put(name, module);
        boolean succeeded = false;
        try {
            module.dict().putString("__builtins__", importer.interpreter.builtins.dict());
            code.run(module.dict(), module.dict());
            if (name.equals(REGEX_COMPILER) && Bundles.current().isStandard(file)) {
                PyDict names = module.dict();
                names.putString(
                        "compile", Calls.method(names.getString("_sre"), "_quicken", names.getString("compile")));
            }
            succeeded = true;
        } finally {
            if (!succeeded) {
                modules.remove(name);
                if (module instanceof DeferredModule waiting) {
                    waiting.abandon();
                }
            }
            ModuleSpecs.setInitializing(spec, false);
        }
        // The module may have put something else in its place.
        return Items.get(modules, name);
    }
}
