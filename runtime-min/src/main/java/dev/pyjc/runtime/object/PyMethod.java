package dev.pyjc.runtime.object;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.ops.Identity;
import dev.pyjc.runtime.text.PyStr;

/** A callable together with the object that it receives as its first argument. */
public final class PyMethod extends PyObject {
    public static final PyType TYPE = PyType.builtin("method", PyMethod.class).weakReferable();

    private static final Shape SHAPE = TYPE.rootShape();

    @Field("__func__")
    public final Object function;

    @Field("__self__")
    public final Object self;

    public PyMethod(Object function, Object self) {
        super(SHAPE);
        this.function = function;
        this.self = self;
    }

    @Constructor
    static Object create(PyType cls, Object function, Object instance) {
        if (!Calls.isCallable(function)) {
            throw Errors.typeError("first argument must be callable");
        }
        if (instance == Py.NONE) {
            throw Errors.typeError("instance must not be None");
        }
        return new PyMethod(function, instance);
    }

    @Override
    public Object call(Object[] args, PyStr[] names) {
        return function instanceof PyRoutine routine
                ? routine.callOn(self, args, names)
                : Calls.apply(function, Calls.prepend(self, args), names);
    }

    @Override
    public Object call0() {
        return Calls.call(function, self);
    }

    @Override
    public Object call1(Object first) {
        return Calls.call(function, self, first);
    }

    @Override
    public Object call2(Object first, Object second) {
        return Calls.call(function, self, first, second);
    }

    @Override
    public Object call3(Object first, Object second, Object third) {
        return Calls.call(function, self, first, second, third);
    }

    @Override
    public Object bind(Object instance, PyType owner) {
        return this;
    }

    @Method("instance, owner=None, /")
    Object __get__(Object instance, Object owner) {
        return this;
    }

    @Method
    Object __getattribute__(Object name) {
        PyStr key = Attributes.name(name);
        Object own = shape.access(key).generic(this);
        return own != null ? own : Attributes.get(function, key);
    }

    @Getter
    Object __doc__() {
        return Attributes.get(function, "__doc__");
    }

    @Method
    Object __eq__(Object other) {
        if (other instanceof PyMethod that) {
            return Comparisons.equal(function, that.function) && Comparisons.same(self, that.self);
        }
        return Py.NOT_IMPLEMENTED;
    }

    @Method
    long __hash__() {
        return (Identity.hash(self) ^ Hashing.hash(function)) & Long.MAX_VALUE;
    }

    @Method
    Object __reduce__() {
        return Descriptors.reduceToGetattr(self, Attributes.get(function, "__name__"));
    }

    @Method
    String __repr__() {
        Object name = Attributes.find(function, "__qualname__");
        if (name == null) {
            name = Attributes.find(function, "__name__");
        }
        return "<bound method " + (name instanceof PyStr ? name : "?") + " of " + Convert.repr(self) + ">";
    }

    @Override
    public Object call4(Object first, Object second, Object third, Object fourth) {
        return Calls.apply(function, new Object[] {self, first, second, third, fourth});
    }
}
