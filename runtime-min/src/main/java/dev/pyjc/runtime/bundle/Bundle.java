package dev.pyjc.runtime.bundle;

import java.util.HashSet;
import java.util.Set;

/** One index, with the means to read the files and load the classes that it lists. */
final class Bundle {
    /** The compiled modules that the runtime's own loader has given out. They keep their caches in static fields. */
    private static final Set<String> CLAIMED = new HashSet<>();

    final String name;
    final SortedTable index;
    final ClassPathReader reader;
    private ClassLoader privateLoader;

    Bundle(String name, ClassPathReader reader) {
        byte[] data = reader.read(BundleFormat.indexResource(name));
        if (data == null) {
            throw new IllegalStateException(BundleFormat.indexResource(name)
                    + " is not on the class path; keep META-INF/pyjc and pyjc/ when repackaging a pyjc JAR");
        }
        this.name = name;
        this.index = new SortedTable(data);
        this.reader = reader;
        String format = setting(BundleFormat.FORMAT);
        if (!Integer.toString(BundleFormat.VERSION).equals(format)) {
            throw new IllegalStateException("the Python library '" + name + "' has format " + format
                    + ", but this runtime reads format " + BundleFormat.VERSION
                    + "; build every part of the application with the same version of pyjc");
        }
    }

    String setting(String key) {
        return index.get(BundleFormat.SETTING + key);
    }

    /**
     * Returns a loader for a compiled module that no other interpreter uses. The first to ask gets the application's
     * loader, whose classes a class-data archive can hold.
     */
    synchronized ClassLoader loaderFor(String className) {
        if (privateLoader == null) {
            if (reader == ClassPathReader.RUNTIME && claim(className)) {
                return reader.loader;
            }
            privateLoader = ModuleClassLoader.create(reader);
        }
        return privateLoader;
    }

    private static boolean claim(String className) {
        synchronized (CLAIMED) {
            return CLAIMED.add(className);
        }
    }
}
