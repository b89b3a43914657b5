package dev.pyjc.runtime.builtins;

import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.bytes.PyByteArray;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.bytes.PyMemoryView;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyFrozenSet;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyRange;
import dev.pyjc.runtime.collection.PySet;
import dev.pyjc.runtime.collection.PySlice;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.io.FileOpener;
import dev.pyjc.runtime.number.Bools;
import dev.pyjc.runtime.number.PyComplex;
import dev.pyjc.runtime.number.PyFloatObject;
import dev.pyjc.runtime.number.PyIntObject;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.system.ConsoleBuiltins;
import dev.pyjc.runtime.system.ExecutionBuiltins;
import dev.pyjc.runtime.system.NamespaceBuiltins;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.type.ClassBuilder;
import dev.pyjc.runtime.type.PyClassMethod;
import dev.pyjc.runtime.type.PyProperty;
import dev.pyjc.runtime.type.PyStaticMethod;
import dev.pyjc.runtime.type.PySuper;

/** The functions, types, exceptions and constants that every module sees without importing them. */
@NativeModule("builtins")
@Members({
    FileOpener.class,
    ClassBuilder.class,
    ConsoleBuiltins.class,
    ExecutionBuiltins.class,
    IterationBuiltins.class,
    NamespaceBuiltins.class,
    NumberBuiltins.class,
    ObjectBuiltins.class,
    Summation.class,
})
final class BuiltinsModule {
    @Init
    static void init(PyModule module) {
        module.add("None", Py.NONE);
        module.add("Ellipsis", Py.ELLIPSIS);
        module.add("NotImplemented", Py.NOT_IMPLEMENTED);
        module.add("False", false);
        module.add("True", true);
        module.add("__debug__", true);
        PyType[] types = {
            Bools.TYPE,
            PyMemoryView.TYPE,
            PyByteArray.TYPE,
            PyBytes.TYPE,
            PyClassMethod.TYPE,
            PyComplex.TYPE,
            PyDict.TYPE,
            PyEnumerate.TYPE,
            PyFilter.TYPE,
            PyFloatObject.TYPE,
            PyFrozenSet.TYPE,
            PyProperty.TYPE,
            PyIntObject.TYPE,
            PyList.TYPE,
            PyMap.TYPE,
            PyType.OBJECT,
            PyRange.TYPE,
            PyReversed.TYPE,
            PySet.TYPE,
            PySlice.TYPE,
            PyStaticMethod.TYPE,
            PyStr.TYPE,
            PySuper.TYPE,
            PyTuple.TYPE,
            PyType.TYPE,
            PyZip.TYPE
        };
        for (PyType type : types) {
            module.add(type.name(), type);
        }
        for (PyType type : Exc.all()) {
            module.add(type.name(), type);
        }
        module.add("EnvironmentError", Exc.OSError);
        module.add("IOError", Exc.OSError);
    }
}
