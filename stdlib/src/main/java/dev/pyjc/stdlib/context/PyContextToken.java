package dev.pyjc.stdlib.context;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Identity;

/** The receipt for one ContextVar.set(), by which the old value can be restored. */
final class PyContextToken extends PyObject {
    static final PyType TYPE =
            PyType.builtin("_contextvars.Token", PyContextToken.class).generic().unhashable();

    final PyContext context;
    final PyContextVar variable;
    final Object oldValue;
    boolean used;

    PyContextToken(PyContext context, PyContextVar variable, Object oldValue) {
        super(TYPE);
        this.context = context;
        this.variable = variable;
        this.oldValue = oldValue;
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        throw Errors.runtimeError("Tokens can only be created by ContextVars");
    }

    @Init
    static void init(PyDict members) {
        members.putString("MISSING", MissingValue.INSTANCE);
    }

    @Getter("var")
    Object variable() {
        return variable;
    }

    @Getter
    Object old_value() {
        return oldValue == null ? MissingValue.INSTANCE : oldValue;
    }

    @Method
    Object __enter__() {
        return this;
    }

    @Method
    void __exit__(Object type, Object value, Object traceback) {
        variable.reset(this);
    }

    @Method
    String __repr__() {
        return "<Token" + (used ? " used" : "") + " var=" + Convert.repr(variable) + " at " + Identity.address(this)
                + ">";
    }
}
