package dev.pyjc.runtime.bind;

import dev.pyjc.runtime.object.PyModule;

/** Finds modules written in Java by name. There is no registry, so a module that is not bundled costs nothing. */
public final class NativeModules {
    private static final String PREFIX = "dev.pyjc.modules.Native_";

    private NativeModules() {}

    public static boolean exists(String name) {
        return find(name) != null;
    }

    /** A new, filled module, or null if there is none of this name. */
    public static PyModule create(String name) {
        Binding binding = find(name);
        if (binding == null) {
            return null;
        }
        PyModule module = new PyModule(name);
        module.add("__doc__", binding.docstring(-1));
        MemberTable.fill(module, name, binding);
        return module;
    }

    private static Binding find(String name) {
        return name.indexOf('.') >= 0 || name.indexOf('/') >= 0 ? null : Binding.load(PREFIX + name);
    }
}
