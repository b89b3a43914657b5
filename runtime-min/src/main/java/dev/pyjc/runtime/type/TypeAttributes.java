package dev.pyjc.runtime.type;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.codec.Codecs;
import dev.pyjc.runtime.collection.PyMappingProxy;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.PyIntObject;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.NativeConstructor;
import dev.pyjc.runtime.object.PyGetSet;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.TypeFlags;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** The computed attributes of classes. */
public final class TypeAttributes {
    private static final PyStr DOC = PyStr.intern("__doc__");
    private static final PyStr ABSTRACT_METHODS = PyStr.intern("__abstractmethods__");
    private static final PyStr TYPE_PARAMS = PyStr.intern("__type_params__");
    private static final int IMMUTABLE = 1 << 8;
    private static final int READY = 1 << 12;
    private static final int WORD = 8;

    private TypeAttributes() {}

    private static void checkAssignment(PyType type, String attribute, Object value) {
        TypeMethods.requireMutable(type, attribute);
        if (value == null) {
            throw Errors.typeError(
                    "cannot delete '" + attribute + "' attribute of immutable type '" + type.fullName() + "'");
        }
    }

    private static PyStr checkedText(PyType type, String attribute, Object value) {
        checkAssignment(type, attribute, value);
        if (value instanceof PyStr text) {
            return text;
        }
        throw Errors.typeError(
                "can only assign string to " + type.fullName() + "." + attribute + ", not '" + Types.name(value) + "'");
    }

    static void checkName(PyStr name) {
        checkEncodable(name);
        if (name.toString().indexOf(0) >= 0) {
            throw Errors.valueError("type name must not contain null characters");
        }
    }

    /** Raises UnicodeEncodeError for a lone surrogate. */
    static void checkEncodable(PyStr text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.codePointAt(i) >= Character.MIN_SURROGATE) {
                Codecs.encode(text, "utf-8", "strict");
                return;
            }
        }
    }

    @Getter("__name__")
    static Object name(PyType self) {
        return self.nameObject();
    }

    @Setter(value = "__name__", deletable = true)
    static void setName(PyType self, Object value) {
        PyStr name = checkedText(self, "__name__", value);
        checkName(name);
        self.setName(name);
    }

    @Getter("__qualname__")
    static Object qualifiedName(PyType self) {
        return self.qualifiedName();
    }

    @Setter(value = "__qualname__", deletable = true)
    static void setQualifiedName(PyType self, Object value) {
        self.setQualifiedName(checkedText(self, "__qualname__", value));
    }

    @Getter("__module__")
    static Object module(PyType self) {
        Object module = self.module();
        if (module == null) {
            throw Errors.attributeError("__module__");
        }
        return module;
    }

    @Setter(value = "__module__", deletable = true)
    static void setModule(PyType self, Object value) {
        checkAssignment(self, "__module__", value);
        self.define(PyStr.intern("__firstlineno__"), null);
        self.define(PyStr.intern("__module__"), value);
    }

    @Getter("__bases__")
    static Object bases(PyType self) {
        return self.bases();
    }

    @Setter(value = "__bases__", deletable = true)
    static void setBases(PyType self, Object value) {
        checkAssignment(self, "__bases__", value);
        Hierarchy.setBases(self, value);
    }

    @Getter
    static Object __base__(PyType self) {
        return self.base();
    }

    @Getter
    static Object __mro__(PyType self) {
        return self.mroTuple();
    }

    @Getter
    static Object __dict__(PyType self) {
        return new PyMappingProxy(self.dict());
    }

    @Getter("__doc__")
    static Object doc(PyType self) {
        Object doc = self.dict().get(DOC);
        if (!self.isHeap() && doc instanceof PyGetSet) {
            return self.binding().docstring(-1);
        }
        return Descriptors.bind(doc, null, self);
    }

    @Setter(value = "__doc__", deletable = true)
    static void setDoc(PyType self, Object value) {
        checkAssignment(self, "__doc__", value);
        self.define(DOC, value);
    }

    /** A class made at run time can state its signature at the start of its docstring, before a line of two dashes. */
    @Getter
    static String __text_signature__(PyType self) {
        if (self == PyType.OBJECT) {
            return "()";
        }
        if (self.binding() != null) {
            String description = self.binding().describe(-1);
            String text = description.substring(0, description.indexOf('\n'));
            if (text.isEmpty() && self.dict().get(Slot.NEW.methodName) instanceof NativeConstructor constructor) {
                // A constructor that takes its call unbound may still state a parameter list.
                String stated = constructor.function.textSignature(null).toString();
                return stated.equals("(*args, **kwargs)") ? null : stated;
            }
            return text.isEmpty() ? null : "(" + text.strip() + ")";
        }
        String doc = self.dict().get(DOC) instanceof PyStr text ? text.toString() : "";
        int end = doc.indexOf(")\n--\n\n");
        return end >= 0 && doc.startsWith(self.name() + "(")
                ? doc.substring(self.name().length(), end + 1)
                : null;
    }

    @Getter("__abstractmethods__")
    static Object abstractMethods(PyType self) {
        Object names = self == PyType.TYPE ? null : self.dict().get(ABSTRACT_METHODS);
        if (names == null) {
            throw Errors.attributeError("__abstractmethods__");
        }
        return names;
    }

    @Setter(value = "__abstractmethods__", deletable = true)
    static void setAbstractMethods(PyType self, Object names) {
        TypeMethods.requireMutable(self, "__abstractmethods__");
        if (names == null) {
            abstractMethods(self);
        }
        boolean isAbstract = names != null && Convert.truth(names);
        boolean changes = isAbstract != self.has(TypeFlags.ABSTRACT);
        self.without(TypeFlags.ABSTRACT)
                .with(isAbstract ? TypeFlags.ABSTRACT : 0)
                .define(ABSTRACT_METHODS, names);
        if (changes) {
            self.modified(null);
        }
    }

    @Getter("__type_params__")
    static Object typeParameters(PyType self) {
        Object parameters = self == PyType.TYPE ? null : self.dict().get(TYPE_PARAMS);
        return parameters == null ? PyTuple.EMPTY : parameters;
    }

    @Setter(value = "__type_params__", deletable = true)
    static void setTypeParameters(PyType self, Object value) {
        checkAssignment(self, "__type_params__", value);
        self.define(TYPE_PARAMS, value);
    }

    @Getter
    static long __flags__(PyType self) {
        return self.flags() & ~(TypeFlags.UNHASHABLE | TypeFlags.GENERIC | TypeFlags.KEYED)
                | READY
                | (self.isHeap() ? 0 : IMMUTABLE);
    }

    /** A nominal size, which grows with what the class adds, since programs compare it between classes. */
    @Getter("__basicsize__")
    static long basicSize(PyType self) {
        int words = 2 + self.slotCount();
        for (Class<?> layout = self.layout(); layout != PyObject.class; layout = layout.getSuperclass()) {
            words += 2;
        }
        return (long) words * WORD;
    }

    /** Not zero for the types whose instances CPython allocates with a variable size. */
    @Getter("__itemsize__")
    static int itemSize(PyType self) {
        Class<?> layout = self.layout();
        if (layout == PyObject.class) {
            return 0;
        }
        if (PyTuple.class.isAssignableFrom(layout) || PyType.class.isAssignableFrom(layout)) {
            return WORD;
        }
        return layout == PyIntObject.class ? Integer.BYTES : layout == PyBytes.class ? 1 : 0;
    }

    @Getter
    static int __dictoffset__(PyType self) {
        return self.hasDict() || self.isSubtype(PyType.TYPE) ? -1 : 0;
    }

    @Getter
    static int __weakrefoffset__(PyType self) {
        return self.isWeakReferable() ? -4 * WORD : 0;
    }
}
