package dev.pyjc.stdlib.math;

/** The generator beneath the module random. */
@NativeModule("_random")
final class RandomModule {
    @Init
    static void init(PyModule module) {
        module.add("Random", PyRandom.TYPE);
    }
}
