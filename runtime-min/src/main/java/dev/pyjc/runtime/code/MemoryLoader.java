package dev.pyjc.runtime.code;

import java.util.Map;

/** Defines the classes of one module that was compiled at run time. They are unloaded with its last code object. */
final class MemoryLoader extends ClassLoader {
    static {
        registerAsParallelCapable();
    }

    final Map<String, byte[]> classes;

    MemoryLoader(Map<String, byte[]> classes) {
        super(MemoryLoader.class.getClassLoader());
        this.classes = classes;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] bytes = classes.get(name);
        if (bytes == null) {
            return getParent().loadClass(name);
        }
        synchronized (this) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
        }
    }
}
