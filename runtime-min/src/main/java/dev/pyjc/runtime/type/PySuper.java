package dev.pyjc.runtime.type;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.code.ImplicitSuper;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.AttributeErrors;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;

/**
 * super(type, obj) finds attributes of obj in the classes that follow type in its method resolution order.
 * Inside a method, super() stands for super(__class__, first argument).
 */
public final class PySuper extends PyObject {
    public static final PyType TYPE = PyType.builtin("super", PySuper.class).subclassable();

    private static final PyStr CLASS = PyStr.intern("__class__");

    @Field("__thisclass__")
    PyType start;

    @Field("__self__")
    Object self;

    @Field("__self_class__")
    PyType selfClass;

    private PySuper(PyType cls) {
        super(cls);
    }

    public PySuper(PyType start, Object self) {
        super(TYPE);
        attach(start, self);
    }

    private void attach(PyType type, Object target) {
        selfClass = target == null ? null : classOf(type, target);
        start = type;
        self = target;
    }

    @Constructor
    static Object create(PyType cls, Object[] args, PyStr[] names) {
        return new PySuper(cls);
    }

    @Method("type=?, obj=?, /")
    void __init__(Object type, Object target) {
        if (type == null) {
            Object[] implied = ImplicitSuper.arguments();
            attach((PyType) implied[0], Py.nullIfNone(implied[1]));
        } else if (type instanceof PyType given) {
            attach(given, Py.nullIfNone(target));
        } else {
            throw Errors.typeError("super() argument 1 must be a type, not " + Types.name(type));
        }
    }

    /** The class whose method resolution order is searched: CPython's {@code supercheck}. */
    public static PyType classOf(PyType start, Object self) {
        if (self instanceof PyType cls && cls.isSubtype(start)) {
            return cls;
        }
        PyType actual = Types.of(self);
        return actual.isSubtype(start) ? actual : claimedClass(start, self);
    }

    private static PyType claimedClass(PyType start, Object self) {
        if (Attributes.find(self, CLASS) instanceof PyType claimed && claimed.isSubtype(start)) {
            return claimed;
        }
        String subject = self instanceof PyType cls ? "type " + cls.fullName() : "instance of " + Types.name(self);
        throw Errors.typeError("super(type, obj): obj (" + subject + ") is not an instance or subtype of type ("
                + start.fullName() + ").");
    }

    /** What the classes after {@code start} in the order of {@code cls} have under a name, not yet bound, or null. */
    public static Object after(PyType start, PyType cls, PyStr name) {
        PyType[] order = cls.mro();
        boolean passed = false;
        for (int i = 0; order != null && i < order.length; i++) {
            Object value = passed ? order[i].dict().get(name) : null;
            if (value != null) {
                return value;
            }
            passed |= order[i] == start;
        }
        return null;
    }

    @Method
    Object __getattribute__(Object name) {
        PyStr key = Attributes.name(name);
        Object found = selfClass == null || key.equals(CLASS) ? null : after(start, selfClass, key);
        if (found != null) {
            return Descriptors.bind(found, self == selfClass ? null : self, selfClass);
        }
        Object own = Attributes.generic(this, key);
        if (own == null) {
            throw AttributeErrors.missing(this, key);
        }
        return own;
    }

    @Method("instance, owner=None, /")
    Object __get__(Object instance, Object owner) {
        return instance == Py.NONE || self != null ? this : Calls.call(type(), start, instance);
    }

    @Method
    String __repr__() {
        return "<super: <class '" + (start == null ? "NULL" : start.fullName()) + "'>, "
                + (selfClass == null ? "NULL" : "<" + selfClass.fullName() + " object>") + ">";
    }
}
