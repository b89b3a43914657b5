package dev.pyjc.stdlib.profile;

import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.object.PyModule;

/** Fast profiler. */
@NativeModule("_lsprof")
final class LsprofModule {
    private LsprofModule() {}

    @Init
    static void init(PyModule module) {
        module.add("Profiler", PyProfiler.TYPE);
        module.add("profiler_entry", Tally.ENTRY);
        module.add("profiler_subentry", Tally.SUBENTRY);
    }
}
