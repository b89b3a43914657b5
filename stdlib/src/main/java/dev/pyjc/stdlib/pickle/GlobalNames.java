package dev.pyjc.stdlib.pickle;

import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.text.PyStr;

/** Finds objects by module and qualified name, and maps names to and from those of Python 2. */
final class GlobalNames {
    private GlobalNames() {}

    static String[] path(PyStr name) {
        return name.toString().split("\\.", -1);
    }

    static Object resolve(Object module, String[] path) {
        Object value = module;
        for (String step : path) {
            value = Attributes.get(value, step);
        }
        return value;
    }

    /** Imports through {@code __import__}, which programs may replace. */
    static Object importModule(Object name) {
        Calls.call(Attributes.get(Imports.module("builtins"), "__import__"), name);
        return Items.get(Sys.get("modules"), name);
    }

    /** Returns the pair of module and name; the prefix "REVERSE_" selects the tables towards Python 2. */
    static PyTuple translate(Object module, Object name, String prefix) {
        Object tables = Imports.module("_compat_pickle");
        PyTuple pair = PyTuple.of(module, name);
        if (PickleModule.lookup(Attributes.get(tables, prefix + "NAME_MAPPING"), pair) instanceof PyTuple mapped
                && mapped.size() == 2) {
            return mapped;
        }
        Object renamed = PickleModule.lookup(Attributes.get(tables, prefix + "IMPORT_MAPPING"), module);
        return renamed == null ? pair : PyTuple.of(renamed, name);
    }
}
