package dev.pyjc.runtime.typing;

import dev.pyjc.runtime.bind.ClassMethod;
import dev.pyjc.runtime.bind.MemberTable;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;

/** Holds one runtime's {@code typing.Generic}, an ordinary class so that its subclasses stay plain and fast. */
public final class GenericBase {
    public final PyType type;

    public GenericBase() {
        PyDict members = new PyDict();
        members.putString("__module__", PyStr.intern("typing"));
        members.putString("__doc__", PyStr.of("The base of classes that take type parameters."));
        members.putString("__slots__", PyTuple.EMPTY);
        type = (PyType) Calls.call(PyType.TYPE, PyStr.intern("Generic"), PyTuple.EMPTY, members);
        MemberTable.fill(type, type.dict(), new GenericBase_Binding());
        type.define(PyStr.intern("__slots__"), null);
    }

    /** Gives the class type arguments. */
    @ClassMethod
    static Object __class_getitem__(PyType cls, Object arguments) {
        return Calls.call(TypingCalls.member("_generic_class_getitem"), cls, arguments);
    }

    /** Finds the type parameters of a new subclass. */
    @ClassMethod
    static Object __init_subclass__(PyType cls, Object[] args, PyStr[] names) {
        return Calls.apply(TypingCalls.member("_generic_init_subclass"), Calls.prepend(cls, args), names);
    }
}
