package dev.pyjc.runtime.type;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.ops.Calls;

/** The {@code __weakref__} attribute, which goes to the first class in a hierarchy that allows weak references. */
final class WeakrefMember {
    private WeakrefMember() {}

    /** list of weak references to the object */
    @Getter
    static Object __weakref__(Object self) {
        PyList references = (PyList) Calls.method(Imports.module("_weakref"), "getweakrefs", self);
        return references.find(0);
    }
}
