package dev.pyjc.runtime.bundle;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The main class of a standalone JAR whose program uses no Java: a class loader for pyjc's classes and the program's.
 * The JVM's own spends as long on URLs, manifests and packages as on defining a class, and start-up is mostly that.
 */
public final class QuickMain extends ClassLoader {
    private static final String MAIN = "dev.pyjc.runtime.bundle.BundleMain";

    static {
        registerAsParallelCapable();
    }

    private final ZipFile jar;

    private QuickMain(ZipFile jar) {
        super(QuickMain.class.getClassLoader());
        this.jar = jar;
    }

    /** With {@code -Dpyjc.loader=jvm}, which goes with a class-data archive, the JVM's loader is used after all. */
    public static void main(String[] args) throws ReflectiveOperationException {
        ZipFile jar = "jvm".equals(System.getProperty("pyjc.loader")) ? null : openSoleJar();
        if (jar == null) {
            BundleMain.main(args);
        } else {
            new QuickMain(jar).loadClass(MAIN).getMethod("main", String[].class).invoke(null, (Object) args);
        }
    }

    /** Returns the program's JAR if that is all of the class path, and otherwise null. */
    public static ZipFile openSoleJar() {
        String classPath = System.getProperty("java.class.path", "");
        if (classPath.indexOf(File.pathSeparatorChar) >= 0 || !new File(classPath).isFile()) {
            return null;
        }
        try {
            ZipFile jar = new ZipFile(new File(classPath).getCanonicalFile());
            if (jar.getEntry(BundleFormat.INDEX_LIST) != null) {
                return jar;
            }
            jar.close();
            return null;
        } catch (IOException unreadable) {
            return null;
        }
    }

    public ZipFile jar() {
        return jar;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith("java.lang.")) {
            return Class.forName(name, false, null);
        }
        boolean own = name.startsWith("dev.pyjc.") || name.startsWith("pyjc.") || name.startsWith("org.objectweb.asm.");
        ZipEntry entry = own && !name.equals(QuickMain.class.getName())
                ? jar.getEntry(name.replace('.', '/').concat(".class"))
                : null;
        if (entry == null) {
            return getParent().loadClass(name);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : define(name, entry);
        }
    }

    private Class<?> define(String name, ZipEntry entry) throws ClassNotFoundException {
        byte[] file = new byte[(int) entry.getSize()];
        try (InputStream in = jar.getInputStream(entry)) {
            return defineClass(name, file, 0, in.readNBytes(file, 0, file.length));
        } catch (IOException damaged) {
            throw new ClassNotFoundException(name, damaged);
        }
    }
}
