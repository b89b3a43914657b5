package dev.pyjc.cli.compile;

import dev.pyjc.finder.SourceAnalyzer;
import dev.pyjc.packager.JarBuilder;
import dev.pyjc.packager.JarItem;
import dev.pyjc.runtime.bundle.BundleFormat;
import java.io.IOException;
import java.util.Map;
import java.util.SortedMap;

/**
 * A source file with what the compiler made of it.
 *
 * @param className the binary name of the module's class, or an empty string if it does not compile
 * @param classes the class files by entry name
 */
public record PackedModule(
        String className,
        SortedMap<String, JarItem.Packed> classes,
        JarItem.Packed source,
        SourceAnalyzer.Analysis analysis) {

    /**
     * Adds the classes and the source to a JAR, and returns the source's row for the index. A module that does not
     * compile keeps its source in any case, since importing that is what raises the {@code SyntaxError}.
     */
    public String addTo(JarBuilder jar, String sourceEntry, boolean withSource) throws IOException {
        for (Map.Entry<String, JarItem.Packed> entry : classes.entrySet()) {
            jar.add(entry.getKey(), entry.getValue());
        }
        if (!withSource && !className.isEmpty()) {
            return BundleFormat.NO_SOURCE + " " + className;
        }
        jar.add(sourceEntry, source);
        return (source.size() + " " + className).strip();
    }
}
