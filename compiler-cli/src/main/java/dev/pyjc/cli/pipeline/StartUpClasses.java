package dev.pyjc.cli.pipeline;

import dev.pyjc.packager.JarBuilder;
import dev.pyjc.packager.JarItem;
import dev.pyjc.runtime.bundle.BundleFormat;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The classes that programs load as they start, in that order. They are stored uncompressed, as inflating is a third of
 * what loading one costs, and listed in the JAR to be loaded ahead. The lists are written by {@code
 * benchmarks/record-startup}; one that is out of date costs only time.
 */
final class StartUpClasses {
    private final List<String> first = read("startup-hello.txt");
    private final List<String> library = read("startup-tool.txt");
    private final List<String> hot = read("startup-hot.txt");
    private final Set<String> uncompressed = new HashSet<>(first);

    /** A small program, which lacks the common standard modules, stays small. */
    StartUpClasses(boolean usesLibrary) {
        if (usesLibrary) {
            uncompressed.addAll(library);
        }
    }

    private static List<String> read(String list) {
        try (InputStream in = StartUpClasses.class.getResourceAsStream(list)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Returns an entry's content in the form in which it is to be written. */
    JarItem formOf(String entry, JarItem item) {
        return uncompressed.contains(entry) ? new JarItem.Stored(item) : item;
    }

    /** Adds the lists of those classes that a JAR has. */
    void listIn(JarBuilder jar) throws IOException {
        jar.add(BundleFormat.FIRST_CLASSES, namesOf(first, jar));
        jar.add(BundleFormat.LIBRARY_CLASSES, namesOf(library, jar));
        jar.add(BundleFormat.HOT_CLASSES, namesOf(hot, jar));
    }

    private static JarItem namesOf(List<String> entries, JarBuilder jar) {
        return JarItem.of(entries.stream()
                .filter(jar.items()::containsKey)
                .map(entry -> entry.substring(0, entry.lastIndexOf('.')).replace('/', '.'))
                .collect(Collectors.joining("\n")));
    }
}
