package dev.pyjc.runtime.object;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.NativeFunction;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.text.PyStr;

/** A class method of a built-in type, not yet bound to a class. */
@Members(NativeMemberAttributes.class)
public final class PyClassMethodDescriptor extends PyObject implements NativeMember {
    public static final PyType TYPE = PyType.builtin("classmethod_descriptor", PyClassMethodDescriptor.class);

    private final NativeFunction function;

    public PyClassMethodDescriptor(NativeFunction function) {
        super(TYPE);
        this.function = function;
    }

    @Override
    public PyType owner() {
        return function.owner();
    }

    @Override
    public PyStr name() {
        return function.name();
    }

    @Override
    public Object bind(Object instance, PyType cls) {
        return new PyBuiltinFunction(function, checked(cls), cls, Py.NONE);
    }

    private PyType checked(PyType cls) {
        if (!cls.isSubtype(owner())) {
            throw Errors.typeError("descriptor '" + name() + "' requires a subtype of '" + owner().fullName()
                    + "' but received '" + cls.fullName() + "'");
        }
        return cls;
    }

    PyError needsType(Object given) {
        return Errors.typeError("descriptor '" + name() + "' for type '" + owner().fullName()
                + "' needs a type, not a '" + Types.name(given) + "' as arg 2");
    }

    @Override
    public Object call(Object[] args, PyStr[] names) {
        if (args.length == (names == null ? 0 : names.length)) {
            throw Errors.typeError(
                    "descriptor '" + name() + "' of '" + owner().fullName() + "' object needs an argument");
        }
        if (!(args[0] instanceof PyType cls)) {
            throw needsType(args[0]);
        }
        return function.call(checked(cls), args, 1, names);
    }

    @Method
    Object __reduce__() {
        throw Errors.typeError("cannot pickle 'classmethod_descriptor' object");
    }

    @Getter
    Object __doc__() {
        return function.docstring();
    }

    @Getter
    Object __text_signature__() {
        return function.textSignature("$type");
    }
}
