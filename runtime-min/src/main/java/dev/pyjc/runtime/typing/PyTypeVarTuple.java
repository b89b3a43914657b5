package dev.pyjc.runtime.typing;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;

/** A variable that stands for any number of types, as the Ts of class Row[*Ts]. */
@Members(TypeVariableMethods.class)
public final class PyTypeVarTuple extends TypeVariable {
    public static final PyType TYPE = PyType.builtin("typing.TypeVarTuple", PyTypeVarTuple.class)
            .withDict()
            .weakReferable();

    PyTypeVarTuple(PyStr name, Deferred defaultValue) {
        super(TYPE, name, defaultValue);
    }

    @Constructor("name, *, default=?")
    static Object create(PyType cls, PyStr name, Object defaultValue) {
        return new PyTypeVarTuple(name, givenDefault(defaultValue)).inCallerModule();
    }

    @Method
    Object __repr__() {
        return name;
    }

    @Method
    Object __iter__() {
        return TypingCalls.unpackingIterator(this);
    }

    @Method
    Object __typing_subst__(Object argument) {
        throw Errors.typeError("Substitution of bare TypeVarTuple is not supported");
    }

    @Method
    Object __typing_prepare_subst__(Object alias, Object arguments) {
        return Calls.call(TypingCalls.member("_typevartuple_prepare_subst"), this, alias, arguments);
    }
}
