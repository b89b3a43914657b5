package dev.pyjc.cli;

import dev.pyjc.interop.imports.ReferenceLoader;
import dev.pyjc.packager.InputJar;
import dev.pyjc.runtime.bundle.BundleFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The Java JARs that {@code pyjc run} is given. */
final class RunReferences {
    private RunReferences() {}

    /** Tells whether an argument names a JAR to use, and not an archive of Python code to run. */
    static boolean isReference(String argument) throws IOException {
        if (argument.startsWith("-")) {
            return false;
        }
        try (InputJar jar = InputJar.open(Path.of(argument))) {
            return jar.item("__main__.py") == null;
        }
    }

    /** Makes their classes importable by the program that this thread starts. */
    static void install(List<String> jars) throws IOException {
        ReferenceLoader loader = new ReferenceLoader(RunReferences.class.getClassLoader());
        for (String name : jars) {
            try (InputJar jar = InputJar.open(Path.of(name))) {
                if (jar.item(BundleFormat.INDEX_LIST) != null) {
                    throw new IOException(name + " holds compiled Python, which pyjc run cannot use;"
                            + " give /path: its sources, or build a program with /main:");
                }
            }
            loader.add(Path.of(name).toAbsolutePath());
        }
        Thread.currentThread().setContextClassLoader(loader);
    }
}
