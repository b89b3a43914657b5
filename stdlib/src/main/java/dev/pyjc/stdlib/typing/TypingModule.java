package dev.pyjc.stdlib.typing;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.typing.GenericBase;
import dev.pyjc.runtime.typing.NoDefault;
import dev.pyjc.runtime.typing.ParamSpecPart;
import dev.pyjc.runtime.typing.PyParamSpec;
import dev.pyjc.runtime.typing.PyTypeAlias;
import dev.pyjc.runtime.typing.PyTypeVar;
import dev.pyjc.runtime.typing.PyTypeVarTuple;
import dev.pyjc.runtime.typing.UnionType;

/** The classes behind type parameters, aliases and unions. Use them through the typing module. */
@NativeModule("_typing")
final class TypingModule {
    private TypingModule() {}

    @Init
    static void init(PyModule module) {
        PyType[] types = {
            PyTypeVar.TYPE,
            PyTypeVarTuple.TYPE,
            PyParamSpec.TYPE,
            ParamSpecPart.ARGS,
            ParamSpecPart.KWARGS,
            PyTypeAlias.TYPE,
            UnionType.TYPE,
            Interpreter.current().state(GenericBase.class).type
        };
        for (PyType type : types) {
            module.add(type.name(), type);
        }
        module.add("NoDefault", NoDefault.INSTANCE);
    }

    /** Returns its argument. */
    @Export(value = "x, /", name = "_idfunc")
    static Object identity(Object value) {
        return value;
    }
}
