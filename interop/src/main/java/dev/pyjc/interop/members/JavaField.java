package dev.pyjc.interop.members;

import dev.pyjc.interop.subclass.PeerClass;
import dev.pyjc.interop.types.Generics;
import dev.pyjc.interop.types.JavaExceptions;
import dev.pyjc.interop.types.JavaObject;
import dev.pyjc.interop.types.JavaType;
import dev.pyjc.interop.values.Converter;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import java.lang.reflect.Modifier;

/** A field of a Java class. */
@Members(JavaDescriptorMethods.class)
public final class JavaField extends PyObject {
    static final PyType TYPE = PyType.builtin("jvm.JavaField", JavaField.class);

    private final java.lang.reflect.Field field;
    private final Converter converter;

    JavaField(java.lang.reflect.Field field, Generics generics) {
        super(TYPE);
        this.field = field;
        converter = new Converter(field.getGenericType(), generics);
        if (!JavaType.isAccessible(field.getDeclaringClass())) {
            field.trySetAccessible();
        }
    }

    public boolean isStatic() {
        return Modifier.isStatic(field.getModifiers());
    }

    boolean isProtected() {
        return Modifier.isProtected(field.getModifiers());
    }

    @Override
    public Object bind(Object instance, PyType cls) {
        if (instance == null && !isStatic()) {
            return this;
        }
        try {
            Object target = instance == null ? null : JavaObject.targetOf(instance);
            return converter.toPython(isProtected() ? peerClass(instance, cls).read(field, target) : field.get(target));
        } catch (ReflectiveOperationException | LinkageError | IllegalArgumentException failure) {
            throw JavaExceptions.raised(failure);
        }
    }

    @Override
    public void assign(Object instance, Object value) {
        if (value == null || Modifier.isFinal(field.getModifiers())) {
            throw Errors.attributeError("cannot " + (value == null ? "delete the" : "assign to the final") + " field "
                    + field.getDeclaringClass().getSimpleName() + "." + field.getName());
        }
        try {
            Object target = instance == null ? null : JavaObject.targetOf(instance);
            if (isProtected()) {
                peerClass(instance, null).write(field, target, converter.convert(value));
            } else {
                field.set(target, converter.convert(value));
            }
        } catch (ReflectiveOperationException | LinkageError | IllegalArgumentException failure) {
            throw JavaExceptions.raised(failure);
        }
    }

    /** A protected field is reached through a Python subclass, and is absent otherwise. */
    private PeerClass peerClass(Object instance, PyType cls) {
        PyType through = instance == null ? cls : Types.of(instance);
        if (through == null || through instanceof JavaType) {
            throw Errors.attributeError("the field '" + field.getName() + "' is protected: only a subclass can use it");
        }
        return PeerClass.of(through);
    }

    @Method
    void __set__(Object instance, Object value) {
        assign(instance, value);
    }

    @Getter
    String __doc__() {
        return Modifier.toString(field.getModifiers()) + " " + converter.javaClass.getSimpleName() + " "
                + field.getName();
    }
}
