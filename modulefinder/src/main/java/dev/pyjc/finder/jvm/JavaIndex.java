package dev.pyjc.finder.jvm;

import io.github.classgraph.ClassGraph;
import io.github.classgraph.ScanResult;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The Java packages of the JDK and of a build's references. Nothing is read until the first question. */
public final class JavaIndex {
    private static final String CLASS = ".class";

    private final List<Path> references;

    /** The JDK module of each exported package. */
    private final Map<String, String> jdkModules = new HashMap<>();

    private final Set<String> referenced = new HashSet<>();
    private final Set<String> inDefaultPackage = new HashSet<>();

    /** Every package, and every prefix of one; null until they are read. */
    private NavigableSet<String> names;

    public JavaIndex(List<Path> references) {
        this.references = List.copyOf(references);
    }

    public boolean hasReferences() {
        return !references.isEmpty();
    }

    /** Tells whether a name is that of a package, or the start of one, as {@code java} is. */
    public boolean isPackage(String name) {
        return names().contains(name);
    }

    /** Tells whether a package has classes of its own, or for an undotted name, whether there is such a class. */
    public boolean holdsClasses(String name) {
        return isJdkPackage(name) || referenced.contains(name) || inDefaultPackage.contains(name);
    }

    public boolean isJdkPackage(String name) {
        return isPackage(name) && jdkModules.containsKey(name);
    }

    /** Returns the longest start of a dotted name that is a package, or an empty string. */
    public String packageOf(String name) {
        String start = name;
        while (!start.isEmpty() && !isPackage(start)) {
            start = parent(start);
        }
        return start;
    }

    /** Returns the simple names of the packages directly inside one. */
    public List<String> subpackages(String packageName) {
        return names().stream()
                .filter(name -> parent(name).equals(packageName))
                .map(name -> name.substring(name.lastIndexOf('.') + 1))
                .toList();
    }

    /** Reads the classes of some packages, and on request their members. */
    public JavaClasses classesOf(Collection<String> packages, boolean withMembers) {
        JavaClasses classes = new JavaClasses();
        List<String> inJdk = packages.stream().filter(this::isJdkPackage).toList();
        if (!inJdk.isEmpty()) {
            String[] modules = inJdk.stream().map(jdkModules::get).distinct().toArray(String[]::new);
            classes.read(
                    new ClassGraph()
                            .enableSystemJarsAndModules()
                            .disableJarScanning()
                            .disableDirScanning()
                            .acceptModules(modules),
                    inJdk,
                    withMembers);
        }
        List<String> inJars = packages.stream().filter(referenced::contains).toList();
        if (!inJars.isEmpty()) {
            classes.read(inReferences(), inJars, withMembers);
        }
        return classes;
    }

    private ClassGraph inReferences() {
        return new ClassGraph()
                .overrideClasspath(references.stream().map(Path::toUri).toList())
                .disableNestedJarScanning();
    }

    private NavigableSet<String> names() {
        if (names == null) {
            readJdk();
            if (hasReferences()) {
                readReferences();
            }
            names = new TreeSet<>();
            Stream.concat(jdkModules.keySet().stream(), referenced.stream()).forEach(full -> {
                for (String name = full; !name.isEmpty(); name = parent(name)) {
                    names.add(name);
                }
            });
        }
        return names;
    }

    private void readJdk() {
        for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
            for (ModuleDescriptor.Exports exported : module.descriptor().exports()) {
                if (!exported.isQualified()) {
                    jdkModules.put(exported.source(), module.descriptor().name());
                }
            }
        }
    }

    private void readReferences() {
        try (ScanResult scan = inReferences().scan(1)) {
            for (String entry : scan.getAllResources().getPaths()) {
                if (entry.endsWith(CLASS) && !entry.startsWith("META-INF/")) {
                    String name =
                            entry.substring(0, entry.length() - CLASS.length()).replace('/', '.');
                    if (name.contains(".")) {
                        referenced.add(parent(name));
                    } else {
                        inDefaultPackage.add(name);
                    }
                }
            }
        }
    }

    private static String parent(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }
}
