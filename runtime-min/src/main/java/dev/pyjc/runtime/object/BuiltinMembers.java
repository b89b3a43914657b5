package dev.pyjc.runtime.object;

import dev.pyjc.runtime.bind.Binding;
import dev.pyjc.runtime.bind.MemberTable;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.text.PyStr;

/** Builds the dict of a built-in type on its first use, from its binding and its flags. */
final class BuiltinMembers {
    private BuiltinMembers() {}

    static PyDict of(PyType type) {
        PyDict dict = new PyDict();
        PyType base = type.base();
        if (PyIterator.class.isAssignableFrom(type.layout()) && !PyIterator.class.isAssignableFrom(base.layout())) {
            MemberTable.fill(type, dict, new IteratorMethods_Binding());
        }
        if (type.has(TypeFlags.GENERIC)) {
            MemberTable.fill(type, dict, new GenericMethods_Binding());
        }
        if (type.hasDict() && !base.hasDict()) {
            MemberTable.fill(type, dict, new InstanceDictMember_Binding());
        }
        Binding binding = type.binding();
        if (binding != null) {
            MemberTable.fill(type, dict, binding);
        }
        if (type.has(TypeFlags.UNHASHABLE)) {
            dict.put(Slot.HASH.methodName, Py.NONE);
        }
        if (type.doc != null) {
            dict.putString("__doc__", PyStr.of(type.doc));
        }
        dict.setDefault(PyStr.intern("__doc__"), binding == null ? Py.NONE : binding.docstring(-1));
        return dict;
    }
}
