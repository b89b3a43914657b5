package dev.pyjc.stdlib.system;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.system.WarningFilters;
import dev.pyjc.runtime.system.WarningReport;
import dev.pyjc.runtime.system.Warnings;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.thread.Blocking;

/** The filtering of warnings, which the warnings module builds on. */
@NativeModule("_warnings")
final class WarningsModule {
    private WarningsModule() {}

    @Init
    static void init(PyModule module) {
        WarningFilters state = WarningFilters.current();
        if (state.contextVariable == null) {
            state.contextVariable =
                    Calls.method(Imports.module("_contextvars"), "ContextVar", PyStr.of("_warnings_context"));
        }
        module.add("filters", state.filters);
        module.add("_onceregistry", state.onceRegistry);
        module.add("_defaultaction", state.defaultAction);
        module.add("_warnings_context", state.contextVariable);
    }

    /** Issue a warning, which the filters may ignore or turn into an exception. */
    @Export("message, category=None, stacklevel=1, source=None, *, skip_file_prefixes=()")
    static void warn(Object message, Object category, long stacklevel, Object source, PyTuple skipFilePrefixes) {
        Object actual = Types.isInstance(message, Exc.Warning) ? Types.of(message) : category;
        if (actual == Py.NONE) {
            actual = Exc.UserWarning;
        }
        if (!(actual instanceof PyType type && type.isSubtype(Exc.Warning))) {
            throw Errors.typeError("category must be a Warning subclass, not '" + Types.name(actual) + "'");
        }
        for (Object prefix : skipFilePrefixes.items()) {
            if (!(prefix instanceof PyStr)) {
                throw Errors.typeError("Found non-str '" + Types.name(prefix) + "' in skip_file_prefixes.");
            }
        }
        int level = (int) Math.min(Math.max(stacklevel, skipFilePrefixes.size() > 0 ? 2 : 1), Integer.MAX_VALUE);
        Warnings.warn(actual, message, level, source, skipFilePrefixes);
    }

    /** Issue a warning about the given place. */
    @Export("message, category, filename, lineno, module=?, registry=None, module_globals=None, source=None")
    static void warn_explicit(
            Object message,
            Object category,
            PyStr filename,
            int lineno,
            Object module,
            Object registry,
            Object moduleGlobals,
            Object source) {
        if (moduleGlobals != Py.NONE && !(moduleGlobals instanceof PyDict)) {
            throw Errors.typeError("module_globals must be a dict, not '" + Types.name(moduleGlobals) + "'");
        }
        Object line = moduleGlobals instanceof PyDict globals ? lineFromLoader(globals, lineno) : null;
        WarningReport report = new WarningReport(category, message, filename, lineno, source);
        report.sourceLine = line;
        report.issue(module, registry);
    }

    private static Object lineFromLoader(PyDict globals, long number) {
        Object loader = Calls.method(Imports.unbundled("_frozen_importlib_external"), "_bless_my_loader", globals);
        Object name = globals.getString("__name__");
        Object getSource = name == null ? null : Attributes.find(loader, "get_source");
        Object source = getSource == null ? Py.NONE : Calls.call(getSource, name);
        return source == Py.NONE ? null : Items.get(Calls.method(PyStr.TYPE, "splitlines", source), number - 1);
    }

    /** Take the lock that guards the filters. */
    @Export
    static void _acquire_lock() {
        WarningFilters.current().lock.acquire(Blocking.FOREVER);
    }

    /** Release the lock that guards the filters. */
    @Export
    static void _release_lock() {
        if (!WarningFilters.current().lock.release()) {
            throw Errors.runtimeError("cannot release un-acquired lock");
        }
    }

    /** Note that the filters have changed. The caller holds their lock. */
    @Export
    static void _filters_mutated_lock_held() {
        WarningFilters state = WarningFilters.current();
        if (!state.lock.isOwned()) {
            throw Errors.runtimeError("warnings lock is not held");
        }
        state.version++;
    }
}
