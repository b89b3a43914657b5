package dev.pyjc.runtime.type;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.text.PyStr;

/** The methods of {@code module}. */
public final class ModuleMethods {
    private ModuleMethods() {}

    @Constructor
    static Object create(PyType cls, Object[] args, PyStr[] names) {
        return new PyModule(cls);
    }

    @Method("name, doc=None")
    static void __init__(PyModule self, PyStr name, Object doc) {
        self.initialize(name, doc);
    }

    @Method
    static Object __getattribute__(PyModule self, Object name) {
        PyStr key = Attributes.name(name);
        Object value = Attributes.generic(self, key);
        return value != null ? value : self.missingAttribute(key, true);
    }

    /** The message for an attribute that a module lacks, which points at a circular import where there is one. */
    public static String missing(PyDict globals, PyStr attribute) {
        String complaint = " has no attribute '" + attribute + "'";
        if (!(globals.getString("__name__") instanceof PyStr name)) {
            return "module" + complaint;
        }
        Object spec = globals.getString("__spec__");
        if (isInitializing(spec)) {
            boolean located = Attributes.find(spec, "has_location") == Boolean.TRUE;
            String origin =
                    located && Attributes.find(spec, "origin") instanceof PyStr path ? " from '" + path + "'" : "";
            return "partially initialized module '" + name + "'" + origin + complaint
                    + " (most likely due to a circular import)";
        }
        Object pending = spec == null ? null : Attributes.find(spec, "_uninitialized_submodules");
        if (pending != null && Items.contains(pending, attribute)) {
            return "cannot access submodule '" + attribute + "' of module '" + name
                    + "' (most likely due to a circular import)";
        }
        return "module '" + name + "'" + complaint;
    }

    private static boolean isInitializing(Object spec) {
        Object flag = spec == null ? null : Attributes.find(spec, "_initializing");
        return flag != null && Convert.truth(flag);
    }

    @Method
    static Object __repr__(PyModule self) {
        return Calls.method(Imports.module("_frozen_importlib"), "_module_repr", self);
    }

    /** Lists the module's globals, or asks its own __dir__. */
    @Method
    static Object __dir__(PyModule self) {
        PyDict globals = globals(self);
        Object hook = globals.getString("__dir__");
        return hook != null ? Calls.call(hook) : self.names(globals);
    }

    private static PyDict globals(PyModule module) {
        if (Attributes.get(module, "__dict__") instanceof PyDict dict) {
            return dict;
        }
        throw Errors.typeError("<module>.__dict__ is not a dictionary");
    }

    @Getter
    static Object __dict__(PyModule self) {
        return self.completeDict();
    }

    @Getter("__annotate__")
    static Object annotate(PyModule self) {
        return globals(self).setDefault(TypeAnnotations.ANNOTATE, Py.NONE);
    }

    @Setter(value = "__annotate__", deletable = true)
    static void setAnnotate(PyModule self, Object function) {
        TypeAnnotations.checkAnnotate(function);
        globals(self).put(TypeAnnotations.ANNOTATE, function);
        if (function != Py.NONE) {
            globals(self).remove(TypeAnnotations.ANNOTATIONS);
        }
    }

    /** While the module's body still runs, its annotations may grow, so they are not kept. */
    @Getter("__annotations__")
    static Object annotations(PyModule self) {
        PyDict globals = globals(self);
        Object annotations = globals.get(TypeAnnotations.ANNOTATIONS);
        if (annotations == null) {
            boolean growing = isInitializing(globals.getString("__spec__"));
            annotations = TypeAnnotations.evaluate(globals.get(TypeAnnotations.ANNOTATE));
            if (!growing) {
                globals.put(TypeAnnotations.ANNOTATIONS, annotations);
            }
        }
        return annotations;
    }

    @Setter(value = "__annotations__", deletable = true)
    static void setAnnotations(PyModule self, Object annotations) {
        PyDict globals = globals(self);
        if (annotations != null) {
            globals.put(TypeAnnotations.ANNOTATIONS, annotations);
        } else if (globals.remove(TypeAnnotations.ANNOTATIONS) == null) {
            throw Errors.attributeError("__annotations__");
        }
        globals.remove(TypeAnnotations.ANNOTATE);
    }
}
