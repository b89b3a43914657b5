package dev.pyjc.cli.pipeline;

import dev.pyjc.finder.ForeignModules;
import dev.pyjc.packager.InputJar;
import dev.pyjc.packager.JarItem;
import dev.pyjc.runtime.bundle.BundleFormat;
import dev.pyjc.runtime.bundle.PrecompiledTexts;
import dev.pyjc.runtime.bundle.SortedTable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** A JAR made with {@code /target:dll}. A build that refers to it takes over its compiled modules and data whole. */
final class LibraryJar implements ForeignModules {
    private final InputJar jar;
    private final SortedTable index;
    private final List<String> roots;

    LibraryJar(InputJar jar, String format) throws IOException {
        this.jar = jar;
        requireFormat(format);
        JarItem list = jar.item(BundleFormat.INDEX_LIST);
        JarItem table = list == null
                ? null
                : jar.item(BundleFormat.indexResource(new String(list.read(), StandardCharsets.UTF_8).strip()));
        if (table == null) {
            throw new BuildException(jar.path() + " has no index of Python modules; build it again with /target:dll");
        }
        index = new SortedTable(table.read());
        requireFormat(index.get(BundleFormat.SETTING + BundleFormat.FORMAT));
        if (index.get(BundleFormat.SETTING + BundleFormat.MAIN) != null) {
            throw new BuildException(jar.path() + " is a program, not a library; build it with /target:dll");
        }
        roots = BundleFormat.lines(index.get(BundleFormat.SETTING + BundleFormat.ROOTS));
    }

    private void requireFormat(String format) {
        if (!Integer.toString(BundleFormat.VERSION).equals(format)) {
            boolean older =
                    format == null || (format.matches("\\d{1,9}") && Integer.parseInt(format) < BundleFormat.VERSION);
            throw new BuildException(jar.path() + " was built by " + (older ? "an older" : "a newer")
                    + " pyjc: it has library format " + format + ", and this version reads format "
                    + BundleFormat.VERSION
                    + "; " + (older ? "" : "upgrade pyjc, or ") + "build the library again with this version");
        }
    }

    Path path() {
        return jar.path();
    }

    @Override
    public boolean provides(String topLevelName) {
        return roots.stream()
                .map(root -> root + "/" + topLevelName)
                .anyMatch(stem -> index.get(stem + ".py") != null || index.hasPrefix(stem + "/"));
    }

    /** Returns the standard modules that the library imports. */
    List<String> requirements() {
        return index.keysAfter(BundleFormat.REQUIRED);
    }

    void addTo(Payload payload) throws IOException {
        for (String root : roots) {
            payload.roots.add(root);
            for (String path : index.keysAfter(root + "/")) {
                payload.index.putIfAbsent(root + "/" + path, index.get(root + "/" + path));
            }
            for (String entry : jar.names()) {
                if (entry.startsWith(root + "/") || entry.startsWith(PrecompiledTexts.FOLDER)) {
                    payload.jar.add(entry, jar.item(entry));
                }
            }
        }
    }
}
