package dev.pyjc.interop.imports;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;

/** Loads the JARs that are not bundled: those that a program adds, and those named to {@code pyjc run}. */
public final class ReferenceLoader extends URLClassLoader {
    /** The libraries that pyjc itself uses. A reference's own version of one must not be hidden by pyjc's. */
    private static final List<String> SHARED = List.of(
            "org.objectweb.asm.",
            "org.apache.commons.",
            "org.sqlite.",
            "org.tukaani.",
            "picocli.",
            "io.github.classgraph.",
            "nonapi.io.github.classgraph.");

    static {
        registerAsParallelCapable();
    }

    public ReferenceLoader(ClassLoader parent) {
        super(new URL[0], parent);
    }

    /** Adds a JAR file or a folder of classes. */
    public void add(Path location) throws IOException {
        addURL(location.toUri().toURL());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (SHARED.stream().noneMatch(name::startsWith) || findResource(name.replace('.', '/') + ".class") == null) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }
    }

    @Override
    public URL getResource(String name) {
        URL own = findResource(name);
        return own != null ? own : super.getResource(name);
    }
}
