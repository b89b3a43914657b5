package dev.pyjc.runtime.object;

import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.NativeFunction;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Identity;
import dev.pyjc.runtime.text.PyStr;

/** A function written in Java, or a method written in Java together with its object. */
public class PyBuiltinFunction extends PyObject {
    public static final PyType TYPE = PyType.builtin("builtin_function_or_method", PyBuiltinFunction.class)
            .weakReferable();

    /** The type of a bound special method. */
    public static final PyType METHOD_WRAPPER = PyType.builtin("method-wrapper", PyBuiltinFunction.class);

    public final NativeFunction function;

    /** What the Java method receives as self: the object, the class, or a module's state. */
    public final Object receiver;

    @Field("__self__")
    final Object self;

    @Field(value = "__module__", writable = true)
    Object module;

    public PyBuiltinFunction(NativeFunction function, Object receiver, Object self, Object module) {
        this(TYPE, function, receiver, self, module);
    }

    PyBuiltinFunction(PyType type, NativeFunction function, Object receiver, Object self, Object module) {
        super(type);
        this.function = function;
        this.receiver = receiver;
        this.self = self;
        this.module = module;
    }

    @Override
    public Object call(Object[] args, PyStr[] names) {
        return function.call(receiver, args, 0, names);
    }

    @Override
    public Object call0() {
        return function.call0(receiver);
    }

    @Override
    public Object call1(Object first) {
        return function.call1(receiver, first);
    }

    @Override
    public Object call2(Object first, Object second) {
        return function.call2(receiver, first, second);
    }

    @Override
    public Object call3(Object first, Object second, Object third) {
        return function.call3(receiver, first, second, third);
    }

    @Override
    public final Object bind(Object instance, PyType owner) {
        return this;
    }

    @Getter
    Object __name__() {
        return function.name();
    }

    @Getter
    String __qualname__() {
        PyType owner = function.owner();
        if (owner == null) {
            return function.name().toString();
        }
        if (type() == TYPE && self != Py.NONE) {
            owner = self instanceof PyType cls ? cls : Types.of(self);
        }
        return owner.qualifiedName() + "." + function.name();
    }

    @Getter
    Object __doc__() {
        return function.docstring();
    }

    @Getter
    Object __objclass__() {
        if (type() == TYPE) {
            throw AttributeErrors.missing(this, PyStr.intern("__objclass__"));
        }
        return function.owner();
    }

    @Getter("__text_signature__")
    Object textSignature() {
        if (function.owner() == null) {
            return function.textSignature("$module");
        }
        return function.textSignature(receiver == null ? null : self instanceof PyType ? "$type" : "$self");
    }

    @Method
    String __repr__() {
        if (function.owner() == null) {
            return "<built-in function " + function.name() + ">";
        }
        Object subject = receiver == null ? function.owner() : self;
        String kind =
                type() == TYPE ? "built-in method " + function.name() : "method-wrapper '" + function.name() + "'";
        return "<" + kind + " of " + Types.name(subject) + " object at " + Identity.address(subject) + ">";
    }

    @Method
    Object __reduce__() {
        if (function.owner() == null) {
            return function.name();
        }
        return Descriptors.reduceToGetattr(receiver == null ? function.owner() : self, function.name());
    }

    @Method
    Object __eq__(Object other) {
        if (other instanceof PyBuiltinFunction that) {
            return function == that.function && Comparisons.same(self, that.self);
        }
        return Py.NOT_IMPLEMENTED;
    }

    @Method
    long __hash__() {
        return (Identity.hash(self) ^ function.hashCode()) & Long.MAX_VALUE;
    }
}
