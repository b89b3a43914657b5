package dev.pyjc.runtime.imports;

import dev.pyjc.runtime.bind.NativeModules;
import dev.pyjc.runtime.code.PyCode;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.system.SysNamespace;
import dev.pyjc.runtime.text.PyStr;
import java.util.List;

/** Starts CPython's importlib on first need, and tells whether the program has changed its hooks since. */
public final class Importlib {
    /** The attributes of {@code sys} that come into being with importlib. */
    public static final List<String> SYS_ATTRIBUTES = List.of("meta_path", "path_hooks", "path_importer_cache");

    /** Present only in a program that uses Java. */
    private static final String JAVA_FINDER_MODULE = "_jvm";

    private final Importer importer;
    private PyModule core;
    private Object[] standardFinders;
    private Object[] standardHooks;
    private Object fileFinder;
    private volatile boolean started;
    private JavaBridge java;
    private volatile boolean javaSought;

    Importlib(Importer importer) {
        this.importer = importer;
    }

    /** Makes importlib ready. A call that arises while it starts returns at once. */
    public void start() {
        if (!started) {
            install();
        }
    }

    private synchronized void install() {
        if (core != null) {
            return;
        }
        SysNamespace sys = importer.interpreter.sys;
        sys.fillBasics();
        PyCode coreCode = FrozenModules.code(FrozenModules.CORE);
        Object[] assigned = new Object[SYS_ATTRIBUTES.size()];
        for (int i = 0; i < assigned.length; i++) {
            assigned[i] = sys.dict().getString(SYS_ATTRIBUTES.get(i));
        }
        PyList finders = new PyList();
        PyList hooks = new PyList();
        sys.add("meta_path", finders);
        sys.add("path_hooks", hooks);
        sys.add("path_importer_cache", new PyDict());

        core = new PyModule(FrozenModules.CORE);
        run(core, FrozenModules.CORE, coreCode);
        importer.specs.adoptSpecs((PyType) member(core, "ModuleSpec"), member(core, "BuiltinImporter"));
        Object imp = Imports.module("_imp");
        Calls.call(member(core, "_install"), sys, imp);

        PyModule external = new PyModule(FrozenModules.EXTERNAL);
        run(external, FrozenModules.EXTERNAL, FrozenModules.code(FrozenModules.EXTERNAL));
        importer.specs.adoptLoaders((PyType) member(external, "SourceFileLoader"));
        Object frozenImporter = member(core, "FrozenImporter");
        Calls.call(member(core, "_init_module_attrs"), call("_spec_from_module", external, frozenImporter), external);
        Calls.method(frozenImporter, "_fix_up_module", external);
        core.add("_bootstrap_external", external);
        hooks.append(Attributes.get(imp, "_zip_path_hook"));
        Calls.call(member(external, "_install"), core);

        fileFinder = member(external, "FileFinder");
        standardFinders = finders.toArray();
        standardHooks = hooks.toArray();
        if (java() != null) {
            finders.append(java);
        }
        for (int i = 0; i < assigned.length; i++) {
            if (assigned[i] != null) {
                sys.add(SYS_ATTRIBUTES.get(i), assigned[i]);
            }
        }
        started = true;
    }

    /** The way to Java's classes, or null in a program that uses none. */
    public JavaBridge java() {
        if (!javaSought) {
            seekJava();
        }
        return java;
    }

    private synchronized void seekJava() {
        PyModule module = javaSought ? null : NativeModules.create(JAVA_FINDER_MODULE);
        if (module != null) {
            java = (JavaBridge) member(module, "finder");
        }
        javaSought = true;
    }

    /** As {@link #java}, but null also if no import has needed it yet. */
    public JavaBridge javaIfLoaded() {
        return javaSought ? java : null;
    }

    private void run(PyModule module, String name, PyCode code) {
        module.add("__origname__", PyStr.of(FrozenModules.originOf(name)));
        module.add("__builtins__", importer.interpreter.builtins.dict());
        importer.interpreter.modules.putString(name, module);
        code.run(module.dict(), module.dict());
    }

    private static Object member(PyModule module, String name) {
        return module.dict().getString(name);
    }

    /** Calls a function of {@code importlib._bootstrap}. */
    public Object call(String function, Object... args) {
        start();
        return Calls.apply(member(core, function), args);
    }

    /** Whether {@code sys.meta_path} begins with the standard finders, and {@code sys.path_hooks} is untouched. */
    boolean hasStandardFinders() {
        PyDict sys = importer.interpreter.sys.dict();
        if (!started) {
            // A program can assign to these without reading them first.
            return core != null || (sys.getString("meta_path") == null && sys.getString("path_hooks") == null);
        }
        return sys.getString("meta_path") instanceof PyList finders
                && startsWith(finders, standardFinders)
                && sys.getString("path_hooks") instanceof PyList hooks
                && hooks.size() == standardHooks.length
                && startsWith(hooks, standardHooks);
    }

    /** The Java package of a name that no Python module has, if it can be had without starting importlib; or null. */
    PyModule javaPackage(PyStr name) {
        PyModule module = core == null && java() != null ? java.newPackage(name.toString()) : null;
        if (module != null) {
            importer.specs.describeJava(module, name, java);
            importer.interpreter.modules.put(name, module);
        }
        return module;
    }

    /** Whether further finders, which may know this name, follow the standard ones. */
    boolean hasExtraFinders(PyStr name) {
        if (!started) {
            return core == null && java() != null && java.mayProvide(name.toString());
        }
        return Sys.get("meta_path") instanceof PyList finders && finders.size() > standardFinders.length;
    }

    /** Whether importlib would search this entry of a path as a plain folder. */
    boolean hasStandardFinderFor(PyStr entry) {
        if (!started) {
            return true;
        }
        if (!(Sys.get("path_importer_cache") instanceof PyDict cache)) {
            return false;
        }
        Object finder = cache.get(entry);
        return finder == null || Types.of(finder) == fileFinder;
    }

    private static boolean startsWith(PyList list, Object[] expected) {
        Object[] items = list.toArray();
        for (int i = 0; i < expected.length; i++) {
            if (i >= items.length || items[i] != expected[i]) {
                return false;
            }
        }
        return true;
    }
}
