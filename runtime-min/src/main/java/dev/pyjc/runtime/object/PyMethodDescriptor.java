package dev.pyjc.runtime.object;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.NativeFunction;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.text.PyStr;

/** A method of a built-in type, not yet bound to an object. */
@Members(NativeMemberAttributes.class)
public final class PyMethodDescriptor extends PyRoutine implements NativeMember {
    public static final PyType TYPE = PyType.builtin("method_descriptor", PyMethodDescriptor.class);

    /** The type of a special method. */
    public static final PyType WRAPPER = PyType.builtin("wrapper_descriptor", PyMethodDescriptor.class);

    public final NativeFunction function;
    public final PyType owner;

    public PyMethodDescriptor(NativeFunction function) {
        super(function.isSlot() || function.name() == Slot.INIT.methodName ? WRAPPER : TYPE);
        this.function = function;
        owner = function.owner();
    }

    @Override
    public PyType owner() {
        return owner;
    }

    @Override
    public PyStr name() {
        return function.name();
    }

    private Object checked(Object self) {
        if (Types.of(self) != owner) {
            checkSubtype(self);
        }
        return self;
    }

    private void checkSubtype(Object self) {
        if (type() == WRAPPER && !Types.isInstance(self, owner)) {
            throw Errors.typeError("descriptor '" + name() + "' requires a '" + owner.fullName()
                    + "' object but received a '" + Types.name(self) + "'");
        }
        Descriptors.checkInstance(name(), owner, self);
    }

    @Override
    public Object bind(Object instance, PyType cls) {
        if (instance == null) {
            return this;
        }
        Descriptors.checkInstance(name(), owner, instance);
        PyType bound = type() == TYPE ? PyBuiltinFunction.TYPE : PyBuiltinFunction.METHOD_WRAPPER;
        return new PyBuiltinFunction(bound, function, instance, instance, Py.NONE);
    }

    @Override
    public Object call(Object[] args, PyStr[] names) {
        if (args.length == (names == null ? 0 : names.length)) {
            throw Errors.typeError(
                    type() == TYPE
                            ? "unbound method " + owner.name() + "." + name() + "() needs an argument"
                            : "descriptor '" + name() + "' of '" + owner.fullName() + "' object needs an argument");
        }
        return function.call(checked(args[0]), args, 1, names);
    }

    @Override
    public Object callOn(Object self, Object[] args, PyStr[] names) {
        return function.call(checked(self), args, 0, names);
    }

    @Override
    public Object call1(Object self) {
        return function.call0(checked(self));
    }

    @Override
    public Object call2(Object self, Object first) {
        return function.call1(checked(self), first);
    }

    @Override
    public Object call3(Object self, Object first, Object second) {
        return function.call2(checked(self), first, second);
    }

    @Override
    public Object call4(Object self, Object first, Object second, Object third) {
        return function.call3(checked(self), first, second, third);
    }

    @Getter
    Object __doc__() {
        return function.docstring();
    }

    @Getter
    Object __text_signature__() {
        return name() == Slot.INIT.methodName
                ? PyStr.of("($self, /, *args, **kwargs)")
                : function.textSignature("$self");
    }
}
