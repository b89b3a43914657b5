package dev.pyjc.stdlib.binary;

import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;

/** Compact arrays of numbers or characters of one type. */
@NativeModule("array")
@Members(ArrayPickling.class)
final class ArrayModule {
    private ArrayModule() {}

    @Init
    static void init(PyModule module) {
        module.add("array", PyArray.TYPE);
        module.add("ArrayType", PyArray.TYPE);
        module.add("typecodes", PyStr.of(ArrayItems.TYPE_CODES));
        Calls.method(Attributes.get(Imports.module("_collections_abc"), "MutableSequence"), "register", PyArray.TYPE);
    }
}
