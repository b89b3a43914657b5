package dev.pyjc.finder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;

/**
 * Everything that a program needs.
 *
 * @param modules the modules by name, sorted
 * @param data package data and distribution metadata, sorted by path
 * @param jdkPackages the packages of the JDK that the Python code needs
 */
public record ModuleGraph(
        SortedMap<String, FoundModule> modules,
        List<SourceFile> data,
        SortedSet<String> jdkPackages,
        List<Diagnostic> diagnostics) {
    /** Returns the modules from a starting point to the named one, or none if it is not reached. */
    public List<FoundModule> chainTo(String name) {
        Set<FoundModule> seen = new LinkedHashSet<>();
        FoundModule module = modules.get(name);
        while (module != null && seen.add(module)) {
            module = module.importer();
        }
        List<FoundModule> chain = new ArrayList<>(seen);
        Collections.reverse(chain);
        return chain;
    }
}
