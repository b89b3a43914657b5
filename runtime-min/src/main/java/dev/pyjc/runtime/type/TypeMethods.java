package dev.pyjc.runtime.type;

import dev.pyjc.runtime.bind.ClassMethod;
import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.AttributeErrors;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.Linearization;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Subclasses;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.typing.UnionType;
import java.util.Arrays;

/** The methods of {@code type}. */
public final class TypeMethods {
    private TypeMethods() {}

    /** Makes a class from a name, a tuple of bases and a namespace. */
    @Constructor
    static Object create(PyType metatype, Object[] args, PyStr[] names) {
        return TypeFactory.create(metatype, args, names);
    }

    @Method
    static void __init__(PyType self, Object[] args, PyStr[] names) {
        int given = args.length - (names == null ? 0 : names.length);
        if (given == 1 && names != null) {
            throw Errors.typeError("type.__init__() takes no keyword arguments");
        }
        if (given != 1 && given != 3) {
            throw Errors.typeError("type.__init__() takes 1 or 3 arguments");
        }
    }

    /** Makes the namespace in which a class body runs. */
    @ClassMethod("name, bases, /, **kwds")
    static Object __prepare__(PyType metatype, Object[] args, PyStr[] names) {
        return new PyDict();
    }

    /** Returns repr(self). */
    @Method
    static String __repr__(PyType self) {
        return "<class '" + dottedName(self) + "'>";
    }

    static String dottedName(PyType type) {
        return type.module() instanceof PyStr module && !module.toString().equals("builtins")
                ? module + "." + type.qualifiedName()
                : type.fullName();
    }

    /** Returns getattr(self, name). */
    @Method
    static Object __getattribute__(PyType self, Object name) {
        PyStr key = Attributes.name(name);
        Object value = self.shape.access(key).ofClass(self);
        if (value == null) {
            throw AttributeErrors.missing(self, key);
        }
        return value;
    }

    /** Performs setattr(self, name, value). */
    @Method
    static void __setattr__(PyType self, Object name, Object value) {
        assign(self, Attributes.name(name).exact(), value);
    }

    /** Performs delattr(self, name). */
    @Method
    static void __delattr__(PyType self, Object name) {
        assign(self, Attributes.name(name).exact(), null);
    }

    private static void assign(PyType type, PyStr name, Object value) {
        requireMutable(type, name.toString());
        Object inMeta = type.type().lookup(name);
        if (Descriptors.isData(inMeta)) {
            ((PyObject) inMeta).assign(type, value);
        } else if (value == null && !type.dict().containsKey(name)) {
            throw AttributeErrors.missing(type, name);
        } else {
            type.define(name, value);
        }
    }

    static void requireMutable(PyType type, String attribute) {
        if (!type.isHeap()) {
            throw Errors.typeError(
                    "cannot set '" + attribute + "' attribute of immutable type '" + type.fullName() + "'");
        }
    }

    /** Computes the method resolution order. */
    @Method
    static Object mro(PyType self) {
        PyType[] order = Linearization.of(self);
        return PyList.wrap(Arrays.copyOf(order, order.length, Object[].class));
    }

    /** Lists the direct subclasses. */
    @Method
    static Object __subclasses__(PyType self) {
        return Subclasses.all(self);
    }

    /** Tells whether an object is an instance of the class. */
    @Method
    static boolean __instancecheck__(PyType self, Object instance) {
        return InstanceChecks.isRealInstance(instance, self);
    }

    /** Tells whether a class derives from this one. */
    @Method
    static boolean __subclasscheck__(PyType self, Object subclass) {
        return InstanceChecks.isRealSubclass(subclass, self);
    }

    /** Lists the attributes of the class and its bases. */
    @Method
    static Object __dir__(PyType self) {
        return ObjectDir.ofClass(self);
    }

    /** Returns self|value. */
    @Method
    static Object __or__(PyType self, Object value) {
        return UnionType.or(self, value);
    }

    /** Returns value|self. */
    @Method
    static Object __ror__(PyType self, Object value) {
        return UnionType.or(value, self);
    }
}
