package dev.pyjc.runtime.type;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.AttributeErrors;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;

/** The deferred annotations of classes: {@code __annotate__} computes them, and the result is kept. */
public final class TypeAnnotations {
    static final PyStr ANNOTATE = PyStr.intern("__annotate__");
    static final PyStr ANNOTATIONS = PyStr.intern("__annotations__");
    private static final PyStr FUNCTION = PyStr.intern("__annotate_func__");
    private static final PyStr CACHE = PyStr.intern("__annotations_cache__");

    private TypeAnnotations() {}

    /** What the class body set under the public name, or else what is kept under the private one. */
    private static Object stored(PyType type, PyStr name, PyStr kept) {
        if (!type.isHeap()) {
            throw AttributeErrors.missing(type, name);
        }
        Object value = type.dict().get(name);
        return Descriptors.bind(value != null ? value : type.dict().get(kept), null, type);
    }

    @Getter("__annotate__")
    static Object annotate(PyType self) {
        return stored(self, ANNOTATE, FUNCTION);
    }

    @Setter(value = "__annotate__", deletable = true)
    static void setAnnotate(PyType self, Object function) {
        checkAnnotate(function);
        TypeMethods.requireMutable(self, "__annotate__");
        self.define(FUNCTION, function);
        if (function != Py.NONE) {
            self.define(CACHE, null);
        }
    }

    static void checkAnnotate(Object function) {
        if (function == null) {
            throw Errors.typeError("cannot delete __annotate__ attribute");
        }
        if (function != Py.NONE && !Calls.isCallable(function)) {
            throw Errors.typeError("__annotate__ must be callable or None");
        }
    }

    /** The annotations that an {@code __annotate__} function, or its absence, gives. */
    static Object evaluate(Object function) {
        Object annotations = function != null && Calls.isCallable(function) ? Calls.call(function, 1L) : new PyDict();
        if (!(annotations instanceof PyDict)) {
            throw Errors.typeError("__annotate__ returned non-dict of type '" + Types.name(annotations) + "'");
        }
        return annotations;
    }

    @Getter("__annotations__")
    static Object annotations(PyType self) {
        Object annotations = stored(self, ANNOTATIONS, CACHE);
        if (annotations == null) {
            annotations = evaluate(Attributes.get(self, ANNOTATE));
            self.define(CACHE, annotations);
        }
        return annotations;
    }

    @Setter(value = "__annotations__", deletable = true)
    static void setAnnotations(PyType self, Object annotations) {
        TypeMethods.requireMutable(self, "__annotations__");
        PyStr key = self.dict().containsKey(ANNOTATIONS) ? ANNOTATIONS : CACHE;
        if (annotations == null && !self.dict().containsKey(key)) {
            throw Errors.attributeError("__annotations__");
        }
        self.define(CACHE, null);
        self.define(key, annotations);
        self.define(FUNCTION, null);
        self.define(ANNOTATE, null);
    }
}
