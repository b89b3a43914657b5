package dev.pyjc.interop.imports;

import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.object.PyModule;

/** Holds the finder that the import system installs if this module is present. */
@NativeModule("_jvm")
final class ImporterModule {
    private ImporterModule() {}

    @Init
    static void init(PyModule module) {
        module.add("finder", new JavaImporter());
    }
}
