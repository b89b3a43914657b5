package dev.pyjc.finder.jvm;

import io.github.classgraph.ClassGraph;
import io.github.classgraph.ClassInfo;
import io.github.classgraph.ScanResult;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The top-level classes of some packages. */
public final class JavaClasses {
    /** By package, whether the class of each simple name is public. */
    private final Map<String, Map<String, Boolean>> packages = new HashMap<>();

    JavaClasses() {}

    void read(ClassGraph source, List<String> packageNames) {
        source.enableClassInfo()
                .ignoreClassVisibility()
                .acceptPackagesNonRecursive(packageNames.toArray(String[]::new));
        try (ScanResult scan = source.scan(1)) {
            for (ClassInfo found : scan.getAllClasses()) {
                if (!found.isInnerClass()) {
                    packages.computeIfAbsent(found.getPackageName(), name -> new TreeMap<>())
                            .put(found.getName().substring(found.getName().lastIndexOf('.') + 1), found.isPublic());
                }
            }
        }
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
