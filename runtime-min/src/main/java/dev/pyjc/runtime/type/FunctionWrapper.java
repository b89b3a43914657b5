package dev.pyjc.runtime.type;

import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.object.AttributeErrors;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.InstanceStorage;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyMethod;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** What {@code classmethod} and {@code staticmethod} have in common. */
public abstract class FunctionWrapper extends PyObject {
    private static final String[] COPIED = {"__module__", "__name__", "__qualname__", "__doc__"};

    @Field("__func__")
    Object function = Py.NONE;

    FunctionWrapper(PyType cls) {
        super(cls);
    }

    /** Whether a value, unless null, marks itself as an abstract method. */
    public static boolean isAbstract(Object value) {
        Object mark = value == null ? null : Attributes.find(value, "__isabstractmethod__");
        return mark != null && Convert.truth(mark);
    }

    public final Object function() {
        return function;
    }

    /** The attribute's value on a class or its instances. */
    abstract Object valueOn(PyType owner);

    @Override
    public final Object bind(Object instance, PyType owner) {
        return shape.builtin ? valueOn(owner) : super.bind(instance, owner);
    }

    @Method
    final void __init__(Object function) {
        this.function = function;
        for (String name : COPIED) {
            Object value = Attributes.find(function, name);
            if (value != null) {
                Attributes.set(this, name, value);
            }
        }
    }

    @Method("instance, owner=None, /")
    final Object __get__(Object instance, Object owner) {
        Descriptors.instanceOf(instance, owner);
        if (owner != Py.NONE && !(owner instanceof PyType) && this instanceof PyClassMethod) {
            return new PyMethod(function, owner);
        }
        return valueOn(owner instanceof PyType cls ? cls : Types.of(instance));
    }

    @Method
    final String __repr__() {
        return "<" + type().builtinBase().name() + "(" + Convert.repr(function) + ")>";
    }

    @Getter
    final Object __wrapped__() {
        return function;
    }

    @Getter
    final boolean __isabstractmethod__() {
        return isAbstract(function);
    }

    @Getter("__annotations__")
    final Object annotations() {
        return forwarded(TypeAnnotations.ANNOTATIONS);
    }

    @Setter(value = "__annotations__", deletable = true)
    final void setAnnotations(Object value) {
        override(TypeAnnotations.ANNOTATIONS, value);
    }

    @Getter("__annotate__")
    final Object annotate() {
        return forwarded(TypeAnnotations.ANNOTATE);
    }

    @Setter(value = "__annotate__", deletable = true)
    final void setAnnotate(Object value) {
        override(TypeAnnotations.ANNOTATE, value);
    }

    /** Annotations are fetched from the function only when asked for, since that evaluates them. */
    private Object forwarded(PyStr name) {
        Object value = InstanceStorage.get(this, name);
        if (value == null) {
            value = Attributes.get(function, name);
            InstanceStorage.set(this, name, value);
        }
        return value;
    }

    private void override(PyStr name, Object value) {
        if (value != null) {
            InstanceStorage.set(this, name, value);
        } else if (!InstanceStorage.delete(this, name)) {
            throw AttributeErrors.missing(this, name);
        }
    }
}
