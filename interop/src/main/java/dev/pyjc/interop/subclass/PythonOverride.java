package dev.pyjc.interop.subclass;

import dev.pyjc.interop.members.JavaMembers;
import dev.pyjc.interop.members.JavaMethod;
import dev.pyjc.interop.types.Generics;
import dev.pyjc.interop.types.JavaType;
import dev.pyjc.interop.values.Converter;
import dev.pyjc.interop.values.ToPython;
import dev.pyjc.interop.values.Upcalls;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.text.PyStr;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A Java method that a peer forwards to Python. */
final class PythonOverride {
    private static final Map<String, List<String>> SPECIAL = Map.of(
            "toString/0",
            List.of("__str__", "__repr__"),
            "equals/1",
            List.of("__eq__"),
            "hashCode/0",
            List.of("__hash__"),
            "iterator/0",
            List.of("__iter__"),
            "size/0",
            List.of("__len__"));

    final Method method;
    private final Converter result;

    /** The Python attribute that implements it, or null for an abstract method that the class left out. */
    private final PyStr attribute;

    private PythonOverride(Method method, Generics generics, PyStr attribute) {
        this.method = method;
        this.attribute = attribute;
        result = new Converter(method.getGenericReturnType(), generics);
    }

    /** Null if the class inherits the method. */
    static PythonOverride of(PyType cls, Method method, Generics generics) {
        List<String> names = new ArrayList<>(List.of(method.getName(), JavaMembers.spelling(method.getName())));
        names.addAll(SPECIAL.getOrDefault(method.getName() + "/" + method.getParameterCount(), List.of()));
        for (String name : names) {
            if (implementation(cls, PyStr.intern(name)) != null) {
                return new PythonOverride(method, generics, PyStr.intern(name));
            }
        }
        return Modifier.isAbstract(method.getModifiers()) ? new PythonOverride(method, generics, null) : null;
    }

    /** A Python base class that comes after a Java interface still implements that interface's methods. */
    private static Object implementation(PyType cls, PyStr name) {
        for (PyType ancestor : cls.mro()) {
            Object member = ancestor.dict().get(name);
            if (member != null && !(ancestor instanceof JavaType java && java.javaClass.isInterface())) {
                return ancestor.isHeap() && !(ancestor instanceof JavaType) && member != Py.NONE ? member : null;
            }
        }
        return null;
    }

    Object call(Object instance, Object[] args) {
        if (attribute == null) {
            throw notImplemented(instance, method);
        }
        PyType cls = Types.of(instance);
        Object callable = Attributes.get(instance, attribute);
        if (callable instanceof JavaMethod) {
            callable = Descriptors.bind(implementation(cls, attribute), instance, cls);
        }
        if (attribute == Slot.EQ.methodName) {
            Object equal = Calls.call(callable, ToPython.value(args[0]));
            return equal != Py.NOT_IMPLEMENTED && Convert.truth(equal);
        }
        return attribute == Slot.HASH.methodName
                ? (Object) Long.hashCode(Hashing.hash(instance))
                : Upcalls.call(callable, args, method, result);
    }

    static PyError notImplemented(Object instance, Method method) {
        return Errors.notImplementedError("class " + Types.name(instance) + " must implement the abstract method "
                + method.getDeclaringClass().getSimpleName() + "." + method.getName() + "()");
    }
}
