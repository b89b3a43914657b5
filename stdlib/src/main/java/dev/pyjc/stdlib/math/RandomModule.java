package dev.pyjc.stdlib.math;

import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.object.PyModule;

/** The generator beneath the module random. */
@NativeModule("_random")
final class RandomModule {
    @Init
    static void init(PyModule module) {
        module.add("Random", PyRandom.TYPE);
    }
}
