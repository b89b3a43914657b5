package dev.pyjc.cli.pipeline;

import dev.pyjc.packager.JarBuilder;
import dev.pyjc.packager.JarItem;
import dev.pyjc.runtime.bundle.BundleFormat;
import dev.pyjc.runtime.bundle.SortedTable;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Entries for a JAR, together with the rows of the index that describe them. */
final class Payload {
    final JarBuilder jar = new JarBuilder();
    final Map<String, String> index = new HashMap<>();

    /** The folders for {@code sys.path}, in order, without the standard library's. */
    final Set<String> roots = new LinkedHashSet<>();

    /** The bytes that each module adds, before compression. */
    final Map<String, Long> moduleSizes = new HashMap<>();

    /** Adds a data file, unless its place is taken. */
    void addData(String entry, JarItem item) throws IOException {
        if (index.putIfAbsent(entry, Long.toString(item.size())) == null) {
            jar.add(entry, item);
        }
    }

    /** Records a setting, unless the value is null. */
    void setting(String key, String value) {
        if (value != null) {
            index.put(BundleFormat.SETTING + key, value);
        }
    }

    /** Takes over the rows and roots of a payload whose entries are in this JAR or on its class path. */
    void describe(Payload other) {
        index.putAll(other.index);
        roots.addAll(other.roots);
    }

    /** Writes the index into the JAR, and returns the JAR. */
    JarBuilder seal(String bundleName) throws IOException {
        setting(BundleFormat.FORMAT, Integer.toString(BundleFormat.VERSION));
        setting(BundleFormat.ROOTS, String.join("\n", roots));
        jar.add(BundleFormat.indexResource(bundleName), JarItem.of(SortedTable.encode(index)));
        jar.add(BundleFormat.INDEX_LIST, JarItem.of(bundleName + "\n"));
        jar.attribute(References.FORMAT_ATTRIBUTE, Integer.toString(BundleFormat.VERSION));
        return jar;
    }
}
