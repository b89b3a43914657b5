package dev.pyjc.runtime.imports;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyBuiltinFunction;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.text.PyStr;

/** Importing, for Java code and for the {@code import} statements of compiled code. */
public final class Imports {
    private static final PyStr BUILTINS = PyStr.intern("__builtins__");
    private static final PyStr IMPORT = PyStr.intern("__import__");

    private Imports() {}

    /** Imports a module and returns it. Always pass a literal: the packager then bundles the module with the caller. */
    public static Object module(String name) {
        return Interpreter.current().importer.load(PyStr.intern(name));
    }

    /** Imports a module that is too large to bundle with every caller. If it is missing, the error says how to get it. */
    public static Object unbundled(String name) {
        return module(name);
    }

    /** Imports a module that the caller can do without, so the packager does not bundle it; null if it is missing. */
    public static Object optional(String name) {
        try {
            return module(name);
        } catch (PyError error) {
            if (error.matches(Exc.ModuleNotFoundError)) {
                return null;
            }
            throw error;
        }
    }

    /** The module if it has been imported, else null. */
    public static Object loaded(String name) {
        return Py.nullIfNone(Interpreter.current().modules.getString(name));
    }

    /** The first half of every {@code import} statement: the call of {@code __import__}. */
    public static Object importName(PyStr name, PyDict globals, Object locals, Object fromList, int level) {
        Interpreter interpreter = Interpreter.current();
        Object builtins = globals.get(BUILTINS);
        if (builtins == null || builtins instanceof PyModule) {
            builtins = (builtins == null ? interpreter.builtins : (PyModule) builtins).dict();
        }
        Object function = builtins instanceof PyDict dict ? dict.get(IMPORT) : findItem(builtins);
        if (function == null) {
            throw Errors.of(Exc.ImportError, "__import__ not found");
        }
        if (function instanceof PyBuiltinFunction own && own.function.name().equals(IMPORT)) {
            Object deferred = fromList == Py.NONE && level == 0 ? interpreter.importer.defer(name, globals) : null;
            return deferred != null ? deferred : interpreter.importer.importModule(name, globals, fromList, level);
        }
        return Calls.apply(function, new Object[] {name, globals, Py.noneIfNull(locals), fromList, (long) level});
    }

    private static Object findItem(Object builtins) {
        return Items.contains(builtins, IMPORT) ? Items.get(builtins, IMPORT) : null;
    }

    /** One name of {@code from module import name}. */
    public static Object importFrom(Object module, PyStr name) {
        Object value = Attributes.find(module, name);
        if (value != null) {
            return value;
        }
        // In a circular import, a submodule is in sys.modules before it becomes an attribute of its package.
        Object moduleName = Attributes.find(module, "__name__");
        if (moduleName instanceof PyStr parent) {
            value = Interpreter.current().modules.get(PyStr.of(parent + "." + name));
        }
        if (value == null) {
            throw ImportErrors.missingName(module, moduleName instanceof PyStr text ? text : null, name);
        }
        return value;
    }

    /** {@code from module import *}, into a namespace. */
    public static void importStar(Object module, Object locals) {
        Object names = Attributes.find(module, "__all__");
        boolean listed = names != null;
        if (!listed) {
            Object dict = Attributes.find(module, "__dict__");
            if (dict == null) {
                throw Errors.of(Exc.ImportError, "from-import-* object has no __dict__ and no __all__");
            }
            names = Calls.method(dict, "keys");
        }
        for (Object item : Iteration.toArray(names)) {
            if (!(item instanceof PyStr name)) {
                Object moduleName = Attributes.get(module, "__name__");
                if (!(moduleName instanceof PyStr)) {
                    throw Errors.typeError("module __name__ must be a string, not " + Types.name(moduleName));
                }
                throw Errors.typeError(
                        (listed ? "Item in " + moduleName + ".__all__" : "Key in " + moduleName + ".__dict__")
                                + " must be str, not " + Types.name(item));
            }
            if (listed || name.length() == 0 || name.codePointAt(0) != '_') {
                Items.set(locals, name, Attributes.get(module, name));
            }
        }
    }
}
