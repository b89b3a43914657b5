package dev.pyjc.runtime.code;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyCell;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Identity;
import dev.pyjc.runtime.system.Warnings;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** What Python sees of a function. */
final class FunctionAttributes {
    private FunctionAttributes() {}

    @Constructor("code, globals, name=None, argdefs=None, closure=None, kwdefaults=None")
    static Object create(
            PyType cls, PyCode code, PyDict globals, Object name, Object defaults, Object closure, Object keywords) {
        if (name != Py.NONE && !(name instanceof PyStr)) {
            throw Errors.typeError("arg 3 (name) must be None or string");
        }
        if (defaults != Py.NONE && !(defaults instanceof PyTuple)) {
            throw Errors.typeError("arg 4 (defaults) must be None or tuple");
        }
        if (keywords != Py.NONE && !(keywords instanceof PyDict)) {
            throw Errors.typeError("arg 6 (kwdefaults) must be None or dict");
        }
        PyFunction function = new PyFunction(code.link(globals, true), cells(code, closure));
        function.name = (PyStr) Py.nullIfNone(name);
        function.defaults = (PyTuple) Py.nullIfNone(defaults);
        function.keywordDefaults = (PyDict) Py.nullIfNone(keywords);
        return function;
    }

    private static PyCell[] cells(PyCode code, Object closure) {
        if (!(closure instanceof PyTuple given)) {
            if (closure != Py.NONE) {
                throw Errors.typeError("arg 5 (closure) must be None or tuple");
            }
            if (code.freeCount() > 0) {
                throw Errors.typeError("arg 5 (closure) must be tuple");
            }
            return null;
        }
        if (given.size() != code.freeCount()) {
            throw Errors.valueError(
                    code.name + " requires closure of length " + code.freeCount() + ", not " + given.size());
        }
        for (Object item : given.items()) {
            if (!(item instanceof PyCell)) {
                throw Errors.typeError("arg 5 (closure) expected cell, found " + Types.name(item));
            }
        }
        return Arrays.copyOf(given.items(), given.size(), PyCell[].class);
    }

    @Method("instance, owner=None, /")
    static Object __get__(PyFunction self, Object instance, Object owner) {
        return self.bind(Descriptors.instanceOf(instance, owner), null);
    }

    @Method
    static String __repr__(PyFunction self) {
        return "<function " + self.qualifiedName() + " at " + Identity.address(self) + ">";
    }

    @Getter
    static Object __name__(PyFunction self) {
        return self.name();
    }

    @Setter(value = "__name__", deletable = true)
    static void setName(PyFunction self, Object value) {
        self.name = (PyStr) required(value, PyStr.TYPE, "__name__ must be set to a string object");
    }

    @Getter
    static Object __qualname__(PyFunction self) {
        return self.qualifiedName();
    }

    @Setter(value = "__qualname__", deletable = true)
    static void setQualifiedName(PyFunction self, Object value) {
        self.qualifiedName = (PyStr) required(value, PyStr.TYPE, "__qualname__ must be set to a string object");
    }

    @Getter
    static Object __doc__(PyFunction self) {
        return self.doc != null ? self.doc : self.linked.info.docstring();
    }

    @Setter(value = "__doc__", deletable = true)
    static void setDoc(PyFunction self, Object value) {
        self.doc = Py.noneIfNull(value);
    }

    @Getter
    static Object __module__(PyFunction self) {
        return self.module;
    }

    @Setter(value = "__module__", deletable = true)
    static void setModule(PyFunction self, Object value) {
        self.module = value;
    }

    @Getter(stored = true)
    static Object __globals__(PyFunction self) {
        return self.globals();
    }

    @Getter(stored = true)
    static Object __builtins__(PyFunction self) {
        return self.linked.scope.builtins;
    }

    @Getter(stored = true)
    static Object __closure__(PyFunction self) {
        PyCell[] cells = self.closure;
        return cells == null ? null : PyTuple.of(Arrays.copyOf(cells, cells.length, Object[].class));
    }

    @Getter
    static Object __code__(PyFunction self) {
        return self.code();
    }

    @Setter(value = "__code__", deletable = true)
    static void setCode(PyFunction self, Object value) {
        PyCode code = (PyCode) required(value, PyCode.TYPE, "__code__ must be set to a code object");
        PyCode old = self.code();
        if (code.freeCount() != old.freeCount()) {
            throw Errors.valueError(self.name() + "() requires a code object with " + old.freeCount()
                    + " free vars, not " + code.freeCount());
        }
        if (((code.flags ^ old.flags) & CodeFlags.RESUMABLE) != 0) {
            Warnings.warn(
                    Exc.DeprecationWarning,
                    "Assigning a code object of non-matching type is deprecated "
                            + "(e.g., from a generator to a plain function)",
                    1);
        }
        self.name = self.name();
        self.qualifiedName = self.qualifiedName();
        self.doc = __doc__(self);
        GlobalScope scope = self.linked.scope;
        self.linked = new LinkedCode(code, new GlobalScope(scope.globals, scope.builtins, code.info.table), true);
    }

    @Getter
    static Object __defaults__(PyFunction self) {
        return self.defaults;
    }

    @Setter(value = "__defaults__", deletable = true)
    static void setDefaults(PyFunction self, Object value) {
        self.defaults = (PyTuple) optional(value, PyTuple.TYPE, "__defaults__ must be set to a tuple object");
    }

    @Getter
    static Object __kwdefaults__(PyFunction self) {
        return self.keywordDefaults;
    }

    @Setter(value = "__kwdefaults__", deletable = true)
    static void setKeywordDefaults(PyFunction self, Object value) {
        self.keywordDefaults = (PyDict) optional(value, PyDict.TYPE, "__kwdefaults__ must be set to a dict object");
    }

    @Getter
    static Object __annotations__(PyFunction self) {
        if (self.annotations == null) {
            Object computed = self.annotate == null ? new PyDict() : Calls.call(self.annotate, 1L);
            if (!(computed instanceof PyDict dict)) {
                throw Errors.typeError("__annotate__ returned non-dict of type '" + Types.name(computed) + "'");
            }
            self.annotations = dict;
        }
        return self.annotations;
    }

    @Setter(value = "__annotations__", deletable = true)
    static void setAnnotations(PyFunction self, Object value) {
        self.annotations = (PyDict) optional(value, PyDict.TYPE, "__annotations__ must be set to a dict object");
        self.annotate = null;
    }

    @Getter
    static Object __annotate__(PyFunction self) {
        return self.annotate;
    }

    @Setter(value = "__annotate__", deletable = true)
    static void setAnnotate(PyFunction self, Object value) {
        if (value == null) {
            throw Errors.typeError("__annotate__ cannot be deleted");
        }
        if (value != Py.NONE) {
            if (!Calls.isCallable(value)) {
                throw Errors.typeError("__annotate__ must be callable or None");
            }
            self.annotations = null;
        }
        self.annotate = Py.nullIfNone(value);
    }

    @Getter
    static Object __type_params__(PyFunction self) {
        return self.typeParameters != null ? self.typeParameters : PyTuple.EMPTY;
    }

    @Setter(value = "__type_params__", deletable = true)
    static void setTypeParameters(PyFunction self, Object value) {
        self.typeParameters = (PyTuple) required(value, PyTuple.TYPE, "__type_params__ must be set to a tuple");
    }

    private static Object required(Object value, PyType type, String complaint) {
        if (value == null || !Types.isInstance(value, type)) {
            throw Errors.typeError(complaint);
        }
        return value;
    }

    private static Object optional(Object value, PyType type, String complaint) {
        return value == null || value == Py.NONE ? null : required(value, type, complaint);
    }
}
