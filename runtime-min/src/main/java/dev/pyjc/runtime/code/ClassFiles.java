package dev.pyjc.runtime.code;

import dev.pyjc.runtime.bundle.Bundles;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import java.io.UncheckedIOException;

/** Finds the bytes of generated classes again. */
public final class ClassFiles {
    private ClassFiles() {}

    /** Returns the file of the class that a loader has under a binary name, or null. */
    public static byte[] read(ClassLoader loader, String name) {
        if (loader instanceof MemoryLoader memory) {
            return memory.classes.get(name);
        }
        try {
            return Bundles.resource(loader, name.replace('.', '/') + ".class");
        } catch (UncheckedIOException failure) {
            throw Errors.of(
                    Exc.OSError,
                    "cannot read the compiled class " + name + ": "
                            + failure.getCause().getMessage());
        }
    }
}
