package dev.pyjc.runtime.imports;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.system.Warnings;
import dev.pyjc.runtime.text.PyStr;

/** Turns the name in a relative import into an absolute one. */
final class RelativeNames {
    private RelativeNames() {}

    static PyStr resolve(PyStr name, Object globals, int level) {
        if (globals == null) {
            throw Errors.keyError(PyStr.of("'__name__' not in globals"));
        }
        if (!(globals instanceof PyDict namespace)) {
            throw Errors.typeError("globals must be a dict");
        }
        String base = packageOf(namespace);
        if (base.isEmpty()) {
            throw Errors.of(Exc.ImportError, "attempted relative import with no known parent package");
        }
        for (int step = 1; step < level; step++) {
            int dot = base.lastIndexOf('.');
            if (dot < 0) {
                throw Errors.of(Exc.ImportError, "attempted relative import beyond top-level package");
            }
            base = base.substring(0, dot);
        }
        return PyStr.of(name.length() == 0 ? base : base + "." + name);
    }

    private static String packageOf(PyDict globals) {
        Object declared = Py.nullIfNone(globals.getString("__package__"));
        Object spec = Py.nullIfNone(globals.getString("__spec__"));
        if (declared != null) {
            if (!(declared instanceof PyStr)) {
                throw Errors.typeError("package must be a string");
            }
            if (spec != null && !Comparisons.equal(declared, Attributes.get(spec, "parent"))) {
                Warnings.warn(Exc.DeprecationWarning, "__package__ != __spec__.parent", 1);
            }
            return declared.toString();
        }
        if (spec != null) {
            if (!(Attributes.get(spec, "parent") instanceof PyStr parent)) {
                throw Errors.typeError("__spec__.parent must be a string");
            }
            return parent.toString();
        }
        Warnings.warn(
                Exc.ImportWarning,
                "can't resolve package from __spec__ or __package__, falling back on __name__ and __path__",
                1);
        Object name = globals.getString("__name__");
        if (name == null) {
            throw Errors.keyError(PyStr.of("'__name__' not in globals"));
        }
        if (!(name instanceof PyStr)) {
            throw Errors.typeError("__name__ must be a string");
        }
        return globals.getString("__path__") != null ? name.toString() : parentOf(name.toString());
    }

    /** The name without its last part; empty for a top-level name. */
    static String parentOf(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }
}
