package dev.pyjc.interop.types;

import dev.pyjc.interop.members.JavaField;
import dev.pyjc.interop.members.JavaMembers;
import dev.pyjc.interop.values.Primitive;
import dev.pyjc.interop.values.ToJava;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Linearization;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The class of Java classes and of the Python classes that derive from them. */
final class JavaClassMethods {
    private JavaClassMethods() {}

    /** Gives a generic class its type arguments, or an enum's constant by name. */
    @Method
    static Object __getitem__(PyType self, Object key) {
        if (!(self instanceof JavaType java)) {
            Object hook = Attributes.find(self, "__class_getitem__");
            if (hook == null) {
                throw Errors.typeError("type '" + self.fullName() + "' is not subscriptable");
            }
            return Calls.call(hook, key);
        }
        if (java.javaClass.isEnum() && key instanceof PyStr name) {
            for (Object constant : java.javaClass.getEnumConstants()) {
                if (((Enum<?>) constant).name().equals(name.toString())) {
                    return JavaObject.wrap(constant);
                }
            }
            throw Errors.keyError(key);
        }
        return JavaTypes.of(java.javaClass, typeArguments(java.javaClass, key));
    }

    private static List<Type> typeArguments(Class<?> javaClass, Object key) {
        TypeVariable<?>[] variables = javaClass.getTypeParameters();
        if (variables.length == 0) {
            throw Errors.typeError(javaClass.getName() + " is not generic, so it takes no type arguments");
        }
        List<Class<?>> arguments = JavaTypes.classesOf(key).stream()
                .<Class<?>>map(Primitive::boxed)
                .toList();
        if (arguments.size() != variables.length) {
            throw Errors.typeError(javaClass.getName() + " takes " + variables.length + " type argument"
                    + (variables.length == 1 ? "" : "s") + ", not " + arguments.size());
        }
        for (int i = 0; i < variables.length; i++) {
            Class<?> bound = Generics.NONE.erase(variables[i]);
            if (!bound.isAssignableFrom(arguments.get(i))) {
                throw Errors.typeError("type argument " + variables[i] + " of " + javaClass.getName() + " must be a "
                        + bound.getName() + ", not " + arguments.get(i).getName());
            }
        }
        Object[] given = key instanceof PyTuple tuple ? tuple.items() : new Object[] {key};
        return IntStream.range(0, given.length)
                .mapToObj(i -> given[i] instanceof JavaType java ? java.asArgument : arguments.get(i))
                .toList();
    }

    /** Iterates over the constants of an enum. */
    @Method
    static Object __iter__(PyType self) {
        if (!(self instanceof JavaType java) || !java.javaClass.isEnum()) {
            throw Errors.typeError("class '" + self.fullName() + "' is not an enum, so it is not iterable");
        }
        return Iteration.iter(JavaObject.wrap(java.javaClass.getEnumConstants()));
    }

    /** Assigns to a static field. A Java class takes no other attributes. */
    @Method
    static void __setattr__(PyType self, PyStr name, Object value) {
        if (self.lookup(name) instanceof JavaField field && field.isStatic() && self instanceof JavaType) {
            field.assign(null, value);
        } else {
            Calls.call(changer(self, Slot.SETATTR, name), self, name, value);
        }
    }

    @Method
    static void __delattr__(PyType self, PyStr name) {
        Calls.call(changer(self, Slot.DELATTR, name), self, name);
    }

    private static Object changer(PyType self, Slot slot, PyStr name) {
        if (self instanceof JavaType java) {
            throw Errors.attributeError("cannot change '" + name + "' of Java class " + java.javaClass.getName()
                    + ": it is not a static field");
        }
        return PyType.TYPE.slot(slot);
    }

    /** Tells whether an object is an instance. A str is a java.lang.String, as it would be if passed to Java. */
    @Method
    static boolean __instancecheck__(PyType self, Object instance) {
        if (self instanceof JavaType java && java.javaClass != Object.class && ToJava.isValue(instance)) {
            return java.javaClass.isInstance(ToJava.natural(instance));
        }
        boolean isObject = self instanceof JavaType java && java.javaClass == Object.class;
        return Types.isInstance(instance, self)
                || (isObject && Types.of(instance).type().isSubtype(JavaType.META));
    }

    @Method
    static Object __dir__(PyType self) {
        return JavaMembers.visible(self, Calls.method(PyType.TYPE, "__dir__", self), !(self instanceof JavaType));
    }

    /** Computes the method resolution order, by a looser rule where Java's interfaces defeat Python's. */
    @Method
    static Object mro(PyType self) {
        PyType[] order;
        try {
            order = Linearization.of(self);
        } catch (PyError inconsistent) {
            order = JavaTypes.looseOrder(self);
        }
        Class<?> superclass = null;
        for (PyType ancestor : order) {
            if (ancestor instanceof JavaType java && !java.javaClass.isInterface()) {
                superclass = superclass == null ? java.javaClass : superclass;
                if (!java.javaClass.isAssignableFrom(superclass)) {
                    throw Errors.typeError("class " + self.name() + " cannot extend both " + superclass.getName()
                            + " and " + java.javaClass.getName() + ": Java allows one superclass");
                }
            }
        }
        return PyList.wrap(Arrays.copyOf(order, order.length, Object[].class));
    }

    /** The java.lang.Class object of the class. */
    @Getter
    static Object class_(PyType self) {
        return JavaObject.wrap(JavaTypes.classOf(self));
    }
}
