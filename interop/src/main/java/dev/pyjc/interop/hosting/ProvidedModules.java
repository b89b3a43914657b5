package dev.pyjc.interop.hosting;

import dev.pyjc.api.ModuleProvider;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.code.PyCode;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.system.ExecutionBuiltins;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.text.PyStr;
import java.io.IOException;

/** Finds and loads the modules whose sources the host supplies. */
final class ProvidedModules extends PyObject {
    static final PyType TYPE = PyType.builtin("jvm.HostImporter", ProvidedModules.class);

    private static final String PACKAGE = ".__init__";

    /** The finders of built-in and frozen modules come first. */
    private static final long PLACE = 2;

    private final ModuleProvider provider;

    private ProvidedModules(ModuleProvider provider) {
        super(TYPE);
        this.provider = provider;
    }

    static Object install(ModuleProvider provider) {
        return Calls.method(Sys.require("meta_path"), "insert", PLACE, new ProvidedModules(provider));
    }

    private String ask(String name) {
        try {
            return provider.sourceOf(name);
        } catch (IOException | RuntimeException failure) {
            throw Errors.importError(
                            Exc.ImportError,
                            "the host could not supply the source of '" + name + "': " + failure,
                            PyStr.of(name),
                            null)
                    .from(Failures.toPython(failure).value);
        }
    }

    /** The spec of a module that the host has, or None. */
    @Method("fullname, path=None, target=None")
    Object find_spec(PyStr fullname, Object path, Object target) {
        String name = fullname.toString();
        String source = ask(name);
        boolean isPackage = source == null;
        source = isPackage ? ask(name + PACKAGE) : source;
        if (source == null) {
            return Py.NONE;
        }
        PyDict details = new PyDict();
        details.putString(
                "origin", PyStr.of("<host>/" + (isPackage ? name + PACKAGE : name).replace('.', '/') + ".py"));
        details.putString("loader_state", PyStr.of(source));
        details.putString("is_package", isPackage);
        Object specType = Attributes.get(Imports.module("_frozen_importlib"), "ModuleSpec");
        return Calls.applyDict(specType, new Object[] {fullname, this}, details);
    }

    /** Leaves the making of the module to importlib. */
    @Method
    Object create_module(Object spec) {
        return Py.NONE;
    }

    /** Runs the module's source. */
    @Method
    void exec_module(PyModule module) {
        Object spec = Attributes.get(module, "__spec__");
        Object file = Attributes.get(spec, "origin");
        module.add("__file__", file);
        module.add("__builtins__", Interpreter.current().builtins.dict());
        Object code = ExecutionBuiltins.compile(Attributes.get(spec, "loader_state"), file, "exec", 0, true, -1, -1);
        ((PyCode) code).run(module.dict(), module.dict());
    }

    /** The source of a module, for tracebacks and inspect; None if the host no longer has it. */
    @Method
    Object get_source(PyStr fullname) {
        Object spec = find_spec(fullname, Py.NONE, Py.NONE);
        return spec == Py.NONE ? spec : Attributes.get(spec, "loader_state");
    }
}
