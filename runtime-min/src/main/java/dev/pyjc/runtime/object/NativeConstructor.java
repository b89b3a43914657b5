package dev.pyjc.runtime.object;

import dev.pyjc.runtime.bind.NativeFunction;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.number.Bools;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;

/** The {@code __new__} of a built-in type, which makes sure that the instance gets the Java class that it needs. */
public final class NativeConstructor extends PyBuiltinFunction {
    public NativeConstructor(NativeFunction function) {
        super(function, null, function.owner(), Py.NONE);
    }

    static PyError notInstantiable(PyType type) {
        return Errors.typeError("cannot create '" + type.fullName() + "' instances");
    }

    Object construct(PyType type, Object[] args, int from, PyStr[] names) {
        PyType owner = function.owner();
        PyType builtin = type.builtinBase();
        if (builtin == owner) {
            if (names != null && type.slot(Slot.INIT) != owner.slot(Slot.INIT) && !function.takesKeywords()) {
                // The keywords are meant for the subclass's own __init__.
                return function.call(type, Calls.positional(args, names), from, null);
            }
            return function.call(type, args, from, names);
        }
        if (!type.isSubtype(owner)) {
            throw Errors.typeError(owner.fullName() + ".__new__(" + type.fullName() + "): " + type.fullName()
                    + " is not a subtype of " + owner.fullName());
        }
        NativeFunction needed = ((NativeConstructor) builtin.slot(Slot.NEW)).function;
        if (needed.owner() == PyType.OBJECT) {
            throw notInstantiable(type);
        }
        if (owner == PyType.OBJECT && type.slot(Slot.NEW) == this) {
            return needed.call(type, args, from, names);
        }
        if (owner == PyType.OBJECT || builtin == Bools.TYPE) {
            throw Errors.typeError(owner.fullName() + ".__new__(" + type.fullName() + ") is not safe, use "
                    + (type.isHeap() && type.slot(Slot.NEW) instanceof NativeConstructor ? type : builtin).fullName()
                    + ".__new__()");
        }
        return (builtin.layout() == owner.layout() ? function : needed).call(type, args, from, names);
    }

    @Override
    public Object call(Object[] args, PyStr[] names) {
        if (args.length == (names == null ? 0 : names.length)) {
            throw Errors.typeError(function.owner().fullName() + ".__new__(): not enough arguments");
        }
        if (!(args[0] instanceof PyType type)) {
            throw Errors.typeError(
                    function.owner().fullName() + ".__new__(X): X is not a type object (" + Types.name(args[0]) + ")");
        }
        return construct(type, args, 1, names);
    }

    @Override
    public Object call0() {
        return call(Py.NO_ARGS, null);
    }

    @Override
    public Object call1(Object first) {
        return call(new Object[] {first}, null);
    }

    @Override
    public Object call2(Object first, Object second) {
        if (first instanceof PyType type && type.builtinBase() == function.owner()) {
            return function.call1(type, second);
        }
        return call(new Object[] {first, second}, null);
    }

    @Override
    public Object call3(Object first, Object second, Object third) {
        return call(new Object[] {first, second, third}, null);
    }

    @Override
    Object textSignature() {
        return PyStr.of("($type, *args, **kwargs)");
    }
}
