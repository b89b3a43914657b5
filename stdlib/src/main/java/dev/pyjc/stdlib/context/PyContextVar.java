package dev.pyjc.stdlib.context;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.ops.Identity;
import dev.pyjc.runtime.text.PyStr;
import java.util.concurrent.atomic.AtomicLong;

/** A variable whose value depends on the current context. */
public final class PyContextVar extends PyObject {
    static final PyType TYPE =
            PyType.builtin("_contextvars.ContextVar", PyContextVar.class).generic();

    private static final AtomicLong SERIALS = new AtomicLong();

    final long serial = SERIALS.getAndIncrement();

    @Field
    final Object name;

    private final Object defaultValue;

    private PyContextVar(Object name, Object defaultValue) {
        super(TYPE);
        this.name = name;
        this.defaultValue = defaultValue;
    }

    @Constructor("name, /, *, default=?")
    static Object create(PyType cls, Object name, Object defaultValue) {
        if (!(name instanceof PyStr)) {
            throw Errors.typeError("context variable name must be a str");
        }
        // CPython hashes the name, so an unhashable subclass of str is an error.
        Hashing.hash(name);
        return new PyContextVar(name, defaultValue);
    }

    /** A variable without a default, for a native module. */
    public static PyContextVar named(String name) {
        return new PyContextVar(PyStr.of(name), null);
    }

    /** The value in the current context, or null. */
    public Object find() {
        return PyContext.current().bindings.get(this);
    }

    /** Sets the value in the current context, with no token to reset it by. */
    public void assign(Object value) {
        PyContext context = PyContext.current();
        context.bindings = context.bindings.with(this, value);
    }

    /** Return the value in the current context, else the argument, else the variable's default. */
    @Method("default=?, /")
    Object get(Object fallback) {
        Object value = find();
        if (value != null) {
            return value;
        }
        if (fallback == null && defaultValue == null) {
            throw Errors.withArgs(Exc.LookupError, this);
        }
        return fallback != null ? fallback : defaultValue;
    }

    /** Set the value in the current context, and return a token by which reset() restores the old one. */
    @Method
    Object set(Object value) {
        PyContext context = PyContext.current();
        PyContextToken token = new PyContextToken(context, this, context.bindings.get(this));
        context.bindings = context.bindings.with(this, value);
        return token;
    }

    /** Restore the value from before the set() that made the token. */
    @Method
    void reset(Object token) {
        if (!(token instanceof PyContextToken receipt)) {
            throw Errors.typeError("expected an instance of Token, got " + Convert.repr(token));
        }
        if (receipt.used) {
            throw Errors.runtimeError(Convert.repr(token) + " has already been used once");
        }
        if (receipt.variable != this) {
            throw Errors.valueError(Convert.repr(token) + " was created by a different ContextVar");
        }
        PyContext context = PyContext.current();
        if (receipt.context != context) {
            throw Errors.valueError(Convert.repr(token) + " was created in a different Context");
        }
        receipt.used = true;
        context.bindings = context.bindings.with(this, receipt.oldValue);
    }

    @Method
    String __repr__() {
        return "<ContextVar name=" + Convert.repr(name)
                + (defaultValue == null ? "" : " default=" + Convert.repr(defaultValue)) + " at "
                + Identity.address(this) + ">";
    }
}
