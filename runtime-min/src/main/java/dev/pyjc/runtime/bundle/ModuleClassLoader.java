package dev.pyjc.runtime.bundle;

/** Defines its own copy of each compiled module, so that interpreters share none and can be unloaded. */
final class ModuleClassLoader extends ClassLoader {
    private static final String COMPILED_PREFIX = BundleFormat.FILES.replace('/', '.');

    final ClassPathReader reader;

    private ModuleClassLoader(ClassPathReader reader) {
        super(ModuleClassLoader.class.getClassLoader());
        this.reader = reader;
    }

    static ClassLoader create(ClassPathReader reader) {
        return new ModuleClassLoader(reader);
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith(COMPILED_PREFIX)) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        byte[] bytes = reader.read(name.replace('.', '/') + ".class");
        if (bytes == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, bytes, 0, bytes.length);
    }
}
