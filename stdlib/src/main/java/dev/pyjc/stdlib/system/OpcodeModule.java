package dev.pyjc.stdlib.system;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyModule;
import java.util.List;

/** What opcode and dis need in order to be imported. pyjc has no Python bytecode, so no number is an instruction. */
@NativeModule("_opcode")
final class OpcodeModule {
    @Constant
    static final int ENABLE_SPECIALIZATION = 0;

    @Constant
    static final int ENABLE_SPECIALIZATION_FT = 0;

    private OpcodeModule() {}

    @Init
    static void init(PyModule module) {
        PyDict members = module.dict();
        for (String property : List.of("arg", "const", "name", "jump", "free", "local", "exc")) {
            module.add("has_" + property, members.getString("is_valid"));
        }
        for (String table : List.of("intrinsic1_descs", "intrinsic2_descs", "special_method_names")) {
            module.add("get_" + table, members.getString("get_nb_ops"));
        }
    }

    /** Return False: no number is an instruction. */
    @Export("opcode")
    static boolean is_valid(int opcode) {
        return false;
    }

    /** Return an empty list: there are no instructions to describe. */
    @Export
    static Object get_nb_ops() {
        return new PyList();
    }

    /** Raise NotImplementedError. */
    @Export("opcode, oparg=None, /, *, jump=None")
    static void stack_effect(int opcode, Object oparg, Object jump) {
        throw noBytecode();
    }

    /** Raise NotImplementedError. */
    @Export("code, offset")
    static void get_executor(Object code, int offset) {
        throw noBytecode();
    }

    private static PyError noBytecode() {
        return Errors.notImplementedError(
                "pyjc compiles to JVM classes and has no Python bytecode; inspect them with javap");
    }
}
