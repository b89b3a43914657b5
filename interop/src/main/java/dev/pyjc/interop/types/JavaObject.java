package dev.pyjc.interop.types;

import dev.pyjc.interop.members.JavaMembers;
import dev.pyjc.interop.subclass.PeerClass;
import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.code.PyFunction;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyBaseException;
import dev.pyjc.runtime.object.Foreign;
import dev.pyjc.runtime.object.InstanceStorage;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import java.util.List;

/** The base of all Java classes. Equality, hashing and str() go to equals, hashCode and toString. */
public final class JavaObject extends Foreign {
    public static final PyType TYPE =
            PyType.builtin("jvm.JavaObject", JavaObject.class).subclassable().weakReferable();

    /** Null until a constructor has run. */
    private Object target;

    private JavaObject(PyType type, Object target) {
        super(type);
        this.target = target;
    }

    /** Wraps a Java object as it is, even one that is usually converted, such as a String. */
    public static Object wrap(Object target) {
        return target == null ? Py.NONE : new JavaObject(JavaTypes.of(target.getClass()), target);
    }

    /** Wraps a collection whose declared type tells what its elements are. */
    public static Object wrap(Object target, Class<?> declared, List<Class<?>> arguments) {
        Class<?> actual = target.getClass();
        return new JavaObject(JavaTypes.of(actual, Generics.infer(actual, declared, arguments)), target);
    }

    /** Wraps an object whose Python class is known. */
    public static Object wrap(Object target, JavaType type) {
        return new JavaObject(type, target);
    }

    /** The Java object behind a wrapper, an exception or an instance of a Python subclass; otherwise null. */
    public static Object targetOf(Object value) {
        return value instanceof JavaObject java && java.target != null ? java.target : otherTarget(value);
    }

    private static Object otherTarget(Object value) {
        if (!(value instanceof PyObject object) || !object.type().type().isSubtype(JavaType.META)) {
            return null;
        }
        JavaType superclass = JavaType.superclassOf(object.type());
        if (superclass == null) {
            return PeerClass.of(object.type()).implementation(object);
        }
        if (attached(object) == null) {
            // The class's __init__ did not call the Java constructor, so the one without arguments runs now.
            superclass.constructors().initialize(object, Py.NO_ARGS, null);
        }
        return attached(object);
    }

    /** The Java object of an instance of a Java class, or null before its constructor has run. */
    public static Object attached(PyObject instance) {
        return instance instanceof JavaObject java ? java.target : JavaExceptions.throwableOf(instance);
    }

    public static void attach(PyObject instance, Object target) {
        if (instance instanceof JavaObject java) {
            java.target = target;
        } else {
            JavaExceptions.attach((PyBaseException) instance, (Throwable) target);
        }
    }

    /** An instance of the same Python class, with the same attributes, for another Java object. */
    public JavaObject copyFor(Object other) {
        JavaObject copy = new JavaObject(type(), other);
        if (type().hasDict()) {
            InstanceStorage.setDict(copy, InstanceStorage.dict(this).copy());
        }
        return copy;
    }

    @Override
    public Object identity() {
        return target != null && type() instanceof JavaType ? target : this;
    }

    @Constructor
    static Object create(PyType cls, Object[] args, PyStr[] names) {
        if (JavaType.superclassOf(cls) == null) {
            throw Errors.typeError("cannot create '" + cls.fullName() + "' instances");
        }
        return new JavaObject(cls, null);
    }

    /** Runs the Java constructor. Keyword arguments set properties, or name a record's components. */
    @Method
    static void __init__(PyObject self, Object[] args, PyStr[] names) {
        JavaType.superclassOf(self.type()).constructors().initialize(self, args, names);
    }

    @Method
    static Object __str__(PyObject self) {
        PyType cls = self.type();
        if (cls.slot(Slot.REPR) instanceof PyFunction
                && !(cls.lookup(PyStr.intern("toString")) instanceof PyFunction)) {
            return Convert.repr(self);
        }
        Object text = Calls.method(self, "toString");
        return text == Py.NONE ? PyStr.of("null") : text;
    }

    @Method
    static Object __repr__(PyObject self) {
        return self.type() instanceof JavaType || self.type().lookup(PyStr.intern("toString")) instanceof PyFunction
                ? __str__(self)
                : Calls.method(PyType.OBJECT, "__repr__", self);
    }

    @Method
    static Object __eq__(PyObject self, Object other) {
        return Convert.truth(Calls.method(self, "equals", other)) ? Boolean.TRUE : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __hash__(PyObject self) {
        return Calls.method(self, "hashCode");
    }

    @Method
    static Object __dir__(PyObject self) {
        return JavaMembers.visible(
                self.type(), Calls.method(PyType.OBJECT, "__dir__", self), !(self.type() instanceof JavaType));
    }

    @Method
    static Object __reduce__(PyObject self) {
        throw Errors.typeError("cannot pickle or copy the Java object '" + Types.name(self) + "'");
    }
}
