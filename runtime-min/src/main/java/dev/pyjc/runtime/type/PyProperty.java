package dev.pyjc.runtime.type;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** An attribute whose reading, writing and deletion call the functions fget, fset and fdel. */
public final class PyProperty extends PyObject {
    public static final PyType TYPE =
            PyType.builtin("property", PyProperty.class).subclassable();

    @Field
    Object fget;

    @Field
    Object fset;

    @Field
    Object fdel;

    @Field(value = "__doc__", writable = true)
    Object doc;

    private Object name;

    /** Whether the docstring is the getter's, so that a copy with another getter takes that one's. */
    private boolean docFromGetter;

    private PyProperty(PyType cls) {
        super(cls);
    }

    @Constructor
    static Object create(PyType cls, Object[] args, PyStr[] names) {
        return new PyProperty(cls);
    }

    @Method("fget=None, fset=None, fdel=None, doc=None")
    void __init__(Object getter, Object setter, Object deleter, Object givenDoc) {
        fget = Py.nullIfNone(getter);
        fset = Py.nullIfNone(setter);
        fdel = Py.nullIfNone(deleter);
        name = null;
        Object text = Py.nullIfNone(givenDoc == Py.NONE && fget != null ? Attributes.find(fget, "__doc__") : givenDoc);
        docFromGetter = givenDoc == Py.NONE && text != null;
        doc = shape.builtin ? text : null;
        if (!shape.builtin) {
            storeDocOnInstance(text);
        }
    }

    /** The docstring of a subclass hides the member that holds ours. */
    private void storeDocOnInstance(Object text) {
        try {
            Attributes.set(this, "__doc__", Py.noneIfNull(text));
        } catch (PyError error) {
            if (docFromGetter || !error.matches(Exc.AttributeError)) {
                throw error;
            }
        }
    }

    @Override
    public Object bind(Object instance, PyType owner) {
        return shape.builtin ? read(instance) : super.bind(instance, owner);
    }

    @Override
    public void assign(Object instance, Object value) {
        if (shape.builtin) {
            write(instance, value);
        } else {
            super.assign(instance, value);
        }
    }

    private Object read(Object instance) {
        return instance == null ? this : Calls.call(required(fget, "getter", instance), instance);
    }

    private void write(Object instance, Object value) {
        if (value == null) {
            Calls.call(required(fdel, "deleter", instance), instance);
        } else {
            Calls.call(required(fset, "setter", instance), instance, value);
        }
    }

    private Object required(Object function, String role, Object instance) {
        if (function == null) {
            throw lacking(role, instance);
        }
        return function;
    }

    private PyError lacking(String role, Object instance) {
        Object known = findName();
        return Errors.attributeError("property " + (known == null ? "" : Convert.repr(known) + " ") + "of "
                + Convert.repr(Types.of(instance).qualifiedName()) + " object has no " + role);
    }

    private Object findName() {
        return name != null || fget == null ? name : Attributes.find(fget, "__name__");
    }

    @Method("instance, owner=None, /")
    Object __get__(Object instance, Object owner) {
        return read(Descriptors.instanceOf(instance, owner));
    }

    @Method
    void __set__(Object instance, Object value) {
        write(instance, value);
    }

    @Method
    void __delete__(Object instance) {
        write(instance, null);
    }

    /** Returns a copy with another getter. */
    @Method
    Object getter(Object function) {
        return copy(function == Py.NONE ? fget : function, fset, fdel);
    }

    /** Returns a copy with another setter. */
    @Method
    Object setter(Object function) {
        return copy(fget, function == Py.NONE ? fset : function, fdel);
    }

    /** Returns a copy with another deleter. */
    @Method
    Object deleter(Object function) {
        return copy(fget, fset, function == Py.NONE ? fdel : function);
    }

    private Object copy(Object getter, Object setter, Object deleter) {
        Object text = docFromGetter && getter != null ? Py.NONE : Py.noneIfNull(doc);
        Object copy = Calls.call(type(), Py.noneIfNull(getter), Py.noneIfNull(setter), Py.noneIfNull(deleter), text);
        if (copy instanceof PyProperty property) {
            property.name = name;
        }
        return copy;
    }

    /** Tells the property the name that it has in its class. */
    @Method("*args")
    void __set_name__(Object[] args) {
        if (args.length != 2) {
            throw Errors.typeError("__set_name__() takes 2 positional arguments but " + args.length + " were given");
        }
        name = args[1];
    }

    @Getter("__name__")
    Object name() {
        Object known = findName();
        if (known == null) {
            throw Errors.attributeError("'property' object has no attribute '__name__'");
        }
        return known;
    }

    @Setter(value = "__name__", deletable = true)
    void setName(Object value) {
        name = value;
    }

    @Getter
    boolean __isabstractmethod__() {
        return FunctionWrapper.isAbstract(fget) || FunctionWrapper.isAbstract(fset) || FunctionWrapper.isAbstract(fdel);
    }

    /** Returns the function that reads the attribute, or null. */
    public Object reader() {
        return fget;
    }
}
