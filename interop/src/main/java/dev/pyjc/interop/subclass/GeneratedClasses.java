package dev.pyjc.interop.subclass;

import java.util.List;

/** Loads one generated class, which sees the runtime and whatever the given classes see. */
public final class GeneratedClasses extends ClassLoader {
    private final List<Class<?>> neighbours;

    public GeneratedClasses(List<Class<?>> neighbours) {
        super(null);
        this.neighbours = neighbours;
    }

    public Class<?> define(byte[] bytes) {
        return defineClass(null, bytes, 0, bytes.length);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        ClassLoader runtime = GeneratedClasses.class.getClassLoader();
        if (!name.startsWith("dev.pyjc.interop.") && !name.startsWith("dev.pyjc.runtime.")) {
            for (Class<?> neighbour : neighbours) {
                try {
                    return Class.forName(name, false, neighbour.getClassLoader());
                } catch (ClassNotFoundException elsewhere) {
                    // The next neighbour may see it.
                }
            }
        }
        return Class.forName(name, false, runtime);
    }
}
