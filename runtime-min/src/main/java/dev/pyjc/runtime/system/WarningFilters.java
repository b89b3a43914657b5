package dev.pyjc.runtime.system;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.thread.RecursiveMutex;
import dev.pyjc.runtime.type.InstanceChecks;
import java.util.List;
import java.util.Objects;

/** The filters of one interpreter. Once the {@code warnings} module is imported, its attributes replace these. */
public final class WarningFilters {
    public final RecursiveMutex lock = new RecursiveMutex();
    public volatile Object filters = defaultFilters();
    public volatile Object onceRegistry = new PyDict();
    public volatile Object defaultAction = PyStr.intern("default");

    /** The context variable that holds filters under {@code -X context_aware_warnings}, or null. */
    public volatile Object contextVariable;

    /** Counts changes of the filters, so that registries can forget what they have seen. Guarded by the lock. */
    public long version;

    public static WarningFilters current() {
        return Interpreter.current().state(WarningFilters.class);
    }

    private static PyList defaultFilters() {
        PyList list = new PyList();
        list.append(PyTuple.of(PyStr.intern("default"), Py.NONE, Exc.DeprecationWarning, PyStr.intern("__main__"), 0L));
        for (PyType category : List.of(
                Exc.DeprecationWarning, Exc.PendingDeprecationWarning, Exc.ImportWarning, Exc.ResourceWarning)) {
            list.append(PyTuple.of(PyStr.intern("ignore"), Py.NONE, category, Py.NONE, 0L));
        }
        return list;
    }

    /** An attribute of the {@code warnings} module, if that has been imported; else null. */
    static Object fromModule(String name) {
        Object module = Imports.loaded("warnings");
        return module == null ? null : Attributes.find(module, name);
    }

    /** The first filter that applies, or null. */
    PyTuple match(Object category, Object text, Object module, long line) {
        Object[] entries = activeFilters().toArray();
        for (int i = 0; i < entries.length; i++) {
            if (!(entries[i] instanceof PyTuple filter) || filter.size() != 5) {
                throw Errors.valueError("_warnings.filters item " + i + " isn't a 5-tuple");
            }
            if (!(filter.get(0) instanceof PyStr)) {
                throw Errors.typeError("action must be a string, not '" + Types.name(filter.get(0)) + "'");
            }
            long wantedLine = Convert.toLong(filter.get(4));
            if (matches(filter.get(1), text)
                    && matches(filter.get(3), module)
                    && InstanceChecks.isSubclass(category, filter.get(2))
                    && (wantedLine == 0 || wantedLine == line)) {
                return filter;
            }
        }
        return null;
    }

    private PyList activeFilters() {
        Object context = contextVariable == null ? Py.NONE : Calls.method(contextVariable, "get", Py.NONE);
        if (context != Py.NONE) {
            if (!(Attributes.get(context, "_filters") instanceof PyList local)) {
                throw Errors.valueError("_filters of warnings._warnings_context must be a list");
            }
            return local;
        }
        filters = Objects.requireNonNullElse(fromModule("filters"), filters);
        if (!(filters instanceof PyList list)) {
            throw Errors.valueError("_warnings.filters must be a list");
        }
        return list;
    }

    private static boolean matches(Object pattern, Object text) {
        if (pattern == Py.NONE || Types.of(pattern) == PyStr.TYPE) {
            return pattern == Py.NONE || pattern.equals(text);
        }
        return Convert.truth(Calls.method(pattern, "match", text));
    }

    Object activeDefaultAction() {
        Object action = Objects.requireNonNullElse(fromModule("defaultaction"), defaultAction);
        if (!(action instanceof PyStr)) {
            throw Errors.typeError("_warnings.defaultaction must be a string, not '" + Types.name(action) + "'");
        }
        defaultAction = action;
        return action;
    }

    PyDict activeOnceRegistry() {
        Object registry = Objects.requireNonNullElse(fromModule("onceregistry"), onceRegistry);
        if (!(registry instanceof PyDict dict)) {
            throw Errors.typeError("_warnings.onceregistry must be a dict, not '" + Types.name(registry) + "'");
        }
        onceRegistry = dict;
        return dict;
    }

    /** Whether the registry has seen the key since the filters last changed. */
    boolean hasSeen(PyDict registry, Object key) {
        if (!(registry.getString("version") instanceof Long known) || known != version) {
            registry.clear();
            registry.putString("version", version);
        }
        Object seen = registry.get(key);
        return seen != null && Convert.truth(seen);
    }
}
