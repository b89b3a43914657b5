package dev.pyjc.interop.subclass;

import java.util.List;

/** Loads one generated class, which sees the runtime whatever the given classes see, and the classes of one more loader. */
public final class GeneratedClasses extends ClassLoader {
    private final List<Class<?>> neighbours;

    public GeneratedClasses(List<Class<?>> neighbours) {
        this(neighbours, GeneratedClasses.class.getClassLoader());
    }

    public GeneratedClasses(List<Class<?>> neighbours, ClassLoader last) {
        super(last);

        this.neighbours = neighbours;
    }

    public Class<?> define(byte[] bytes) {
        return defineClass(null, bytes, 0, bytes.length);
    }

    /** Defines a class that {@link Bytecode#subclass} began, and makes an instance. */
    public <T> T instantiate(byte[] bytes, Class<T> base, Object... args) {
        try {
            return base.cast(define(bytes).getConstructors()[0].newInstance(args));
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith("dev.pyjc.interop.") || name.startsWith("dev.pyjc.runtime.")) {
            return Class.forName(name, false, GeneratedClasses.class.getClassLoader());
        }
        for (Class<?> neighbour : neighbours) {
            try {
                return Class.forName(name, false, neighbour.getClassLoader());
            } catch (ClassNotFoundException elsewhere) {
                // The next neighbour may see it.
            }
        }
        return super.loadClass(name, resolve);
    }
}
