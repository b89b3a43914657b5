package dev.pyjc.interop.typed;

import dev.pyjc.api.RuntimeOptions;
import dev.pyjc.interop.hosting.HostedRuntime;
import dev.pyjc.runtime.bundle.Bundles;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.os.DroppedFiles;
import dev.pyjc.runtime.system.ExitFunctions;
import java.lang.invoke.MethodHandles;

/** The Python side of one typed library. Its runtime starts on first use, and lasts as long as the JVM. */
public final class Library {
    private final String bundle;
    private final ClassLoader loader;
    final ClassTable classes;
    private HostedRuntime runtime;

    /**
     * Describes a library, and runs no Python code.
     *
     * @param lookup from the package of the typed classes
     * @param bundle the name of the library's index
     */
    public Library(MethodHandles.Lookup lookup, String bundle) {
        this.bundle = bundle;
        this.loader = lookup.lookupClass().getClassLoader();
        this.classes = new ClassTable(lookup, this);
    }

    /**
     * Registers the Java class of a Python class. Descriptors refer to the classes by their order, as in {@code #0}.
     *
     * @param names {@code module:qualified.name}, and for an enum the name of each member, with spaces between
     */
    public void add(Class<?> javaClass, String names) {
        classes.add(javaClass, names);
    }

    /** Returns the operation that a descriptor names; {@link Descriptor} gives the grammar. */
    public Operation operation(String descriptor) {
        return new Operation(this, descriptor);
    }

    synchronized HostedRuntime runtime() {
        if (runtime == null) {
            Bundles bundles = HostedRuntime.bundles();
            bundles.mount(bundle, loader);
            runtime = new HostedRuntime(RuntimeOptions.defaults().withClassLoader(loader), bundles, classes);
            finishAtExit(runtime);
        }
        return runtime;
    }

    /** The runtime stays open, since the application's own shutdown hooks may still call the library. */
    private static void finishAtExit(HostedRuntime runtime) {
        Runnable finish = () -> runtime.inPython(() -> {
            ExitFunctions.current().run();
            DroppedFiles.current().run();
            return null;
        });
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(finish, "pyjc library exit"));
        } catch (IllegalStateException exiting) {
            // The first call came from a shutdown hook. Files are flushed after each call in any case.
        }
    }

    /** Imports what {@code module} or {@code module:qualified.name} stands for. */
    static Object find(String place) {
        String[] parts = place.split(":", -1);
        Object found = Imports.unbundled(parts[0]);
        for (String name : parts.length == 1 ? new String[0] : parts[1].split("\\.", -1)) {
            found = Attributes.get(found, name);
        }
        return found;
    }
}
