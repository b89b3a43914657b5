package dev.pyjc.stdlib.system;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.imports.ModuleSpecs;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.text.PyStr;
import java.util.List;

/** The configuration that sysconfig reports. This module also serves as the _sysconfigdata of every platform. */
@NativeModule("_sysconfig")
final class SysconfigModule {
    private SysconfigModule() {}

    @Init
    static void init(PyModule module) {
        PyDict variables = config_vars();
        for (String name : List.of("prefix", "exec_prefix", "host_prefix", "host_exec_prefix")) {
            variables.putString(name, Sys.require("base_prefix"));
        }
        for (String name : List.of("ABIFLAGS", "CFLAGS", "LDFLAGS", "EXE", "MULTIARCH", "PYTHONFRAMEWORK")) {
            variables.putString(name, PyStr.EMPTY);
        }
        variables.putString("VERSION", PyStr.of("3.14"));
        variables.putString("LDVERSION", PyStr.of("3.14"));
        variables.putString("MACHDEP", PyStr.of(Sys.PLATFORM));
        variables.putString("LIBDEST", Sys.require("_stdlib_dir"));
        variables.putString("SIZEOF_VOID_P", 8L);
        variables.putString("WITH_DOC_STRINGS", 1L);
        variables.putString("TEST_MODULES", PyStr.of("no"));
        variables.putString(
                "TZPATH", PyStr.of("/usr/share/zoneinfo:/usr/lib/zoneinfo:/usr/share/lib/zoneinfo:/etc/zoneinfo"));
        module.add("build_time_vars", variables);
    }

    /** Return the variables that describe the binary interface. No extension module is built for it. */
    @Export
    static PyDict config_vars() {
        PyDict variables = new PyDict();
        variables.putString("EXT_SUFFIX", PyStr.of("." + ModuleSpecs.CACHE_TAG + (Sys.WINDOWS ? ".pyd" : ".so")));
        variables.putString("SOABI", PyStr.of(ModuleSpecs.CACHE_TAG));
        variables.putString("Py_GIL_DISABLED", 0L);
        variables.putString("Py_DEBUG", 0L);
        return variables;
    }
}
