package dev.pyjc.interop.members;

import dev.pyjc.interop.types.JavaType;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.code.PyFunction;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.InstanceStorage;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A bean property: reading calls its get or is method, and assigning calls its set method. */
@Members(JavaDescriptorMethods.class)
final class BeanProperty extends PyObject {
    static final PyType TYPE = PyType.builtin("jvm.BeanProperty", BeanProperty.class);

    private final PyStr name;

    /** The names of the methods, or null. */
    String getter;

    String setter;

    BeanProperty(String name) {
        super(TYPE);
        this.name = PyStr.intern(name);
    }

    /** On a Python subclass, a property whose value Java does not hold is an ordinary attribute once it is assigned. */
    @Override
    public Object bind(Object instance, PyType cls) {
        if (instance == null) {
            return this;
        }
        Object own = Types.of(instance).hasDict() ? InstanceStorage.get((PyObject) instance, name) : null;
        if (own != null) {
            return own;
        }
        if (getter == null) {
            throw Errors.attributeError("the property '" + name + "' of " + Types.name(instance) + " has no getter");
        }
        return Calls.method(instance, getter);
    }

    @Override
    public void assign(Object instance, Object value) {
        if (setter != null && value != null && !isKeptInPython(Types.of(instance))) {
            Calls.method(instance, setter, value);
        } else if (value != null && Types.of(instance).hasDict()) {
            InstanceStorage.set((PyObject) instance, name, value);
        } else {
            throw Errors.attributeError("the property '" + name + "' of " + Types.name(instance)
                    + (value == null ? " cannot be deleted" : " is read-only"));
        }
    }

    /** Python accessors that use the attribute of the property's name must not be led back to themselves. */
    private boolean isKeptInPython(PyType cls) {
        if (cls instanceof JavaType || !cls.hasDict()) {
            return false;
        }
        JavaType superclass = JavaType.superclassOf(cls);
        return superclass == null
                || superclass.lookup(PyStr.intern(setter)) == null
                || (getter != null && cls.lookup(PyStr.intern(getter)) instanceof PyFunction);
    }

    @Method
    void __set__(Object instance, Object value) {
        assign(instance, value);
    }

    @Getter
    String __doc__() {
        return "Property, through "
                + Stream.of(getter, setter).filter(Objects::nonNull).collect(Collectors.joining(" and "));
    }
}
