package dev.pyjc.finder.jvm;

import io.github.classgraph.ClassGraph;
import io.github.classgraph.ClassInfo;
import io.github.classgraph.ScanResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The top-level classes of some packages. */
public final class JavaClasses {
    /** By package, whether the class of each simple name is public. */
    private final Map<String, Map<String, Boolean>> packages = new HashMap<>();

    /** By full name, the names that can be imported from each class that inherits none. */
    private final Map<String, List<String>> members = new HashMap<>();

    JavaClasses() {
        // ClassGraph passes over this one class.
        packages.put("java.lang", new TreeMap<>(Map.of("Object", true)));
    }

    void read(ClassGraph source, List<String> packageNames, boolean withMembers) {
        if (withMembers) {
            source.enableFieldInfo().enableMethodInfo();
        }
        source.enableClassInfo()
                .ignoreClassVisibility()
                .acceptPackagesNonRecursive(packageNames.toArray(String[]::new));
        try (ScanResult scan = source.scan(1)) {
            for (ClassInfo found : scan.getAllClasses()) {
                if (!found.isInnerClass()) {
                    packages.computeIfAbsent(found.getPackageName(), name -> new TreeMap<>())
                            .put(found.getName().substring(found.getName().lastIndexOf('.') + 1), found.isPublic());
                }
                if (withMembers
                        && found.getSuperclass() == null
                        && found.getInterfaces().isEmpty()) {
                    members.put(found.getName(), membersOf(found));
                }
            }
        }
    }

    private static List<String> membersOf(ClassInfo owner) {
        List<String> names = new ArrayList<>(owner.getDeclaredFieldInfo().getNames());
        names.addAll(owner.getDeclaredMethodInfo().getNames());
        owner.getInnerClasses()
                .forEach(inner ->
                        names.add(inner.getName().substring(inner.getName().lastIndexOf('$') + 1)));
        return names;
    }

    /** Returns the names of a class's nested classes, fields and methods, if all of them are known. */
    public Optional<List<String>> membersOf(String className) {
        return Optional.ofNullable(members.get(className));
    }

    /** Tells whether a package has a class of this name, public or not. */
    public boolean has(String packageName, String simpleName) {
        return packages.getOrDefault(packageName, Map.of()).containsKey(simpleName);
    }

    /** Returns the simple names of a package's public classes, sorted. */
    public List<String> publicNames(String packageName) {
        return packages.getOrDefault(packageName, Map.of()).entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList();
    }
}
