package dev.pyjc.cli.distribution;

import dev.pyjc.finder.imports.ImportSite;
import dev.pyjc.finder.imports.Need;
import dev.pyjc.packager.JarItem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The Java classes and resources of the distribution, and which of them need which.
 *
 * <p>A class needs the classes that it names in code or in a string, its generated {@code _Binding}, and each resource
 * of its package that it names in a string. A resource that no class names goes with its whole package. A third-party
 * class brings its JAR's licence; a JAR with native code or service providers is taken whole.
 */
final class JavaGraph {
    private static final String CLASS = ".class";
    private static final String OWN_CODE = "dev/pyjc/";

    /** Only pyjc's own tests run this, and it would bring most of ASM. */
    private static final String CLASS_CHECKER = "dev/pyjc/codegen/emit/ClassChecker.class";

    private final SortedMap<String, JarItem> items;
    private final Map<String, List<String>> companions = new HashMap<>();
    private final Map<String, ClassReferences> references = new HashMap<>();
    private final Map<String, List<String>> unnamedResources = new HashMap<>();
    private final Map<String, List<String>> edges = new HashMap<>();

    /** Takes a view of the entries, to which more may be added until the first call of {@link #closure}. */
    JavaGraph(SortedMap<String, JarItem> items) {
        this.items = items;
    }

    /** Records the entries that came from one third-party JAR. */
    void addLibrary(List<String> entries) {
        boolean whole = entries.stream()
                .anyMatch(entry -> entry.startsWith("META-INF/services/") || NativeLibraries.isNative(entry));
        List<String> brought = whole
                ? entries
                : entries.stream()
                        .filter(entry -> entry.startsWith("META-INF/licenses/"))
                        .toList();
        entries.forEach(entry -> companions.put(entry, brought));
    }

    /** Returns the entries that the roots need, themselves included, without going through those already present. */
    SortedSet<String> closure(Collection<String> roots, Set<String> present) {
        SortedSet<String> reached = new TreeSet<>();
        Deque<String> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            String entry = pending.remove();
            if (!present.contains(entry) && reached.add(entry)) {
                pending.addAll(edges.computeIfAbsent(entry, this::needs));
            }
        }
        return reached;
    }

    /** Returns the Python modules that some entries import. */
    List<ImportSite> importsOf(Collection<String> entries) {
        return entries.stream()
                .filter(entry -> entry.endsWith(CLASS) && entry.startsWith(OWN_CODE))
                .flatMap(entry -> referencesOf(entry).modules.stream())
                .distinct()
                .sorted()
                .map(module -> ImportSite.of(module, Need.OPTIONAL, true))
                .toList();
    }

    private List<String> needs(String entry) {
        List<String> needed = new ArrayList<>(companions.getOrDefault(entry, List.of()));
        if (entry.endsWith(CLASS)) {
            ClassReferences named = referencesOf(entry);
            String folder = folderOf(entry);
            named.classes.forEach(name -> needed.add(name + CLASS));
            for (String text : named.strings) {
                needed.add(text.replace('.', '/') + CLASS);
                needed.add(text.startsWith("/") ? text.substring(1) : folder + text);
            }
            needed.add(entry.substring(0, entry.length() - CLASS.length()) + "_Binding" + CLASS);
            needed.addAll(unnamedResources.computeIfAbsent(folder, this::findUnnamedResources));
        }
        needed.removeIf(name -> !items.containsKey(name) || name.equals(CLASS_CHECKER));
        return needed;
    }

    /** Returns the resources in a package, and in its subfolders without classes, that no class of it names. */
    private List<String> findUnnamedResources(String folder) {
        Set<String> below = items.subMap(folder, folder + Character.MAX_VALUE).keySet();
        Set<String> packages = below.stream()
                .filter(entry -> entry.endsWith(CLASS))
                .map(JavaGraph::folderOf)
                .collect(Collectors.toSet());
        List<String> resources = below.stream()
                .filter(entry -> !entry.endsWith(CLASS))
                .filter(entry -> packages.stream().noneMatch(inner -> !inner.equals(folder) && entry.startsWith(inner)))
                .collect(Collectors.toCollection(ArrayList::new));
        for (String entry : below) {
            if (!resources.isEmpty() && entry.endsWith(CLASS) && folderOf(entry).equals(folder)) {
                Set<String> strings = referencesOf(entry).strings;
                resources.removeIf(
                        name -> strings.contains(name.substring(folder.length())) || strings.contains("/" + name));
            }
        }
        return resources;
    }

    private static String folderOf(String entry) {
        return entry.substring(0, entry.lastIndexOf('/') + 1);
    }

    private ClassReferences referencesOf(String entry) {
        return references.computeIfAbsent(entry, key -> {
            try {
                return new ClassReferences(items.get(key).read());
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }
}
