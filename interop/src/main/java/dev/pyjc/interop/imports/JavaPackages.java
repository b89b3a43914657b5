package dev.pyjc.interop.imports;

import dev.pyjc.interop.members.Reflection;
import dev.pyjc.interop.types.JavaExceptions;
import dev.pyjc.interop.types.JavaType;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.system.Interpreter;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleReader;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The Java packages and classes that one interpreter can import: the JDK's, the class path's and added references. */
public final class JavaPackages {
    private static final String SUFFIX = ".class";

    /** Marks pyjc's own JAR, whose libraries a built program would not have. */
    private static final String TOOL_CATALOG = "META-INF/pyjc/catalog";

    private final ReferenceLoader loader = new ReferenceLoader(hostLoader());

    /** The JARs and folders that have been read. */
    private final Set<Path> indexed = new HashSet<>();

    /** The simple names of the top-level classes of each package outside the JDK. */
    private final Map<String, Set<String>> classes = new HashMap<>();

    private final Map<String, Module> jdkPackages = new HashMap<>();

    /** Every package, and every prefix of one. */
    private final NavigableSet<String> names = new TreeSet<>();

    /** The host's class loaders whose contents cannot be listed. */
    private final List<ClassLoader> unlisted = new ArrayList<>();

    JavaPackages() {
        for (Module module : ModuleLayer.boot().modules()) {
            for (ModuleDescriptor.Exports exported : module.getDescriptor().exports()) {
                if (!exported.isQualified()) {
                    jdkPackages.put(exported.source(), module);
                    addPackage(exported.source());
                }
            }
        }
        for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
            if (!entry.isEmpty()) {
                indexIfReadable(Path.of(entry));
            }
        }
        for (ClassLoader above = loader.getParent(); above != null; above = above.getParent()) {
            if (!(above instanceof URLClassLoader)
                    && above != ClassLoader.getSystemClassLoader()
                    && above != ClassLoader.getPlatformClassLoader()) {
                unlisted.add(above);
            }
            for (URL location : above instanceof URLClassLoader known ? known.getURLs() : new URL[0]) {
                if (location.getProtocol().equals("file")) {
                    indexIfReadable(
                            new File(URLDecoder.decode(location.getPath().replace("+", "%2B"), StandardCharsets.UTF_8))
                                    .toPath());
                }
            }
        }
        if (loader.getParent() != JavaPackages.class.getClassLoader()) {
            Reflection.callFrom(loader);
        }
        // The shutdown hooks of a process may still load classes.
        if (!Interpreter.current().options.ownsProcess) {
            Interpreter.current().onClose(this::close);
        }
    }

    static JavaPackages current() {
        return Interpreter.current().state(JavaPackages.class);
    }

    private static ClassLoader hostLoader() {
        Interpreter interpreter = Interpreter.current();
        if (interpreter.options.classLoader != null) {
            return interpreter.options.classLoader;
        }
        return interpreter.mainThread().thread.getContextClassLoader() instanceof ReferenceLoader given
                ? given
                : JavaPackages.class.getClassLoader();
    }

    private void close() {
        try {
            loader.close();
        } catch (IOException failure) {
            throw JavaExceptions.raised(failure);
        }
    }

    /** The JVM passes over a class path entry that it cannot read, and so does this. */
    private void indexIfReadable(Path location) {
        try {
            if (indexed.add(location.toAbsolutePath().normalize())) {
                index(location);
            }
        } catch (IOException | UncheckedIOException unreadable) {
            return;
        }
    }

    private void index(Path location) throws IOException {
        if (Files.isDirectory(location)) {
            try (Stream<Path> files = Files.walk(location)) {
                files.forEach(
                        file -> addEntry(location.relativize(file).toString().replace(File.separatorChar, '/')));
            }
            return;
        }
        try (JarFile jar = new JarFile(location.toFile(), false)) {
            if (jar.getEntry(TOOL_CATALOG) != null) {
                return;
            }
            for (Enumeration<JarEntry> entries = jar.entries(); entries.hasMoreElements(); ) {
                addEntry(entries.nextElement().getName());
            }
            String more = jar.getManifest() == null
                    ? null
                    : jar.getManifest().getMainAttributes().getValue("Class-Path");
            for (String entry : more == null ? new String[0] : more.trim().split(" +", -1)) {
                Path sibling =
                        location.resolveSibling(URLDecoder.decode(entry.replace("+", "%2B"), StandardCharsets.UTF_8));
                if (!entry.isEmpty()) {
                    indexIfReadable(sibling);
                }
            }
        }
    }

    private void addEntry(String entry) {
        if (!entry.endsWith(SUFFIX)
                || entry.startsWith("pyjc/")
                || entry.startsWith("dev/pyjc/")
                || entry.startsWith("META-INF/")
                || entry.indexOf('$') >= 0) {
            return;
        }
        int slash = entry.lastIndexOf('/');
        String packageName = entry.substring(0, Math.max(slash, 0)).replace('/', '.');
        if (!classes.containsKey(packageName)) {
            classes.put(packageName, new TreeSet<>());
            addPackage(packageName);
        }
        classes.get(packageName).add(entry.substring(slash + 1, entry.length() - SUFFIX.length()));
    }

    private void addPackage(String packageName) {
        for (String name = packageName; !name.isEmpty(); name = name.substring(0, Math.max(name.lastIndexOf('.'), 0))) {
            names.add(name);
        }
    }

    /** Makes the classes of a JAR or folder importable. */
    synchronized void addReference(Path location) throws IOException {
        index(location);
        loader.add(location);
        Reflection.callFrom(loader);
    }

    ClassLoader loader() {
        return loader;
    }

    synchronized boolean isPackage(String name) {
        return names.contains(name)
                || (!unlisted.isEmpty() && unlisted.stream().anyMatch(one -> hasPackage(one, name)));
    }

    private static boolean hasPackage(ClassLoader source, String name) {
        return source.getResource(name.replace('.', '/') + "/") != null
                || Arrays.stream(source.getDefinedPackages())
                        .anyMatch(one -> (one.getName() + ".").startsWith(name + "."));
    }

    /** Whether a top-level name is worth asking the class loader for. */
    synchronized boolean isInDefaultPackage(String name) {
        return classes.getOrDefault("", Set.of()).contains(name) || (!unlisted.isEmpty() && findClass(name) != null);
    }

    /** The public class of this name, not yet initialised, or null. */
    Class<?> findClass(String name) {
        try {
            Class<?> found = Class.forName(name, false, loader);
            return JavaType.isAccessible(found) ? found : null;
        } catch (ClassNotFoundException absent) {
            return null;
        } catch (LinkageError broken) {
            if (String.valueOf(broken.getMessage()).contains("wrong name")) {
                return null;
            }
            throw Errors.of(Exc.ImportError, "cannot load the Java class " + name + ": " + broken);
        }
    }

    synchronized List<String> subpackages(String packageName) {
        int start = packageName.length() + 1;
        return names.subSet(packageName + ".", packageName + "/").stream()
                .filter(name -> name.indexOf('.', start) < 0)
                .map(name -> name.substring(start))
                .toList();
    }

    /** The simple names of a package's public classes. One that cannot be loaded is left out. */
    synchronized List<String> publicClasses(String packageName) {
        Module module = jdkPackages.get(packageName);
        if (module != null && !classes.containsKey(packageName)) {
            String folder = packageName.replace('.', '/') + "/";
            try (ModuleReader reader = module.getLayer()
                            .configuration()
                            .findModule(module.getName())
                            .orElseThrow()
                            .reference()
                            .open();
                    Stream<String> entries = reader.list()) {
                entries.filter(entry -> entry.startsWith(folder) && entry.indexOf('/', folder.length()) < 0)
                        .forEach(this::addEntry);
            } catch (IOException failure) {
                throw JavaExceptions.raised(failure);
            }
        }
        return classes.getOrDefault(packageName, Set.of()).stream()
                .filter(name -> loads(packageName + "." + name))
                .toList();
    }

    private boolean loads(String name) {
        try {
            return findClass(name) != null;
        } catch (PyError broken) {
            return false;
        }
    }
}
