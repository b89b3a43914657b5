package dev.pyjc.cli.pipeline;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The classes that are stored uncompressed, as inflating is a third of what loading one costs. The lists are written by
 * {@code benchmarks/record-startup}; one that is out of date costs only time.
 */
final class StartUpClasses {
    private StartUpClasses() {}

    /**
     * Returns the names of entries.
     *
     * @param usesLibrary whether to add those that the common standard modules load to those that every program does
     */
    static Set<String> entries(boolean usesLibrary) throws IOException {
        Set<String> entries = new HashSet<>(read("startup-hello.txt"));
        if (usesLibrary) {
            entries.addAll(read("startup-tool.txt"));
        }
        return entries;
    }

    private static List<String> read(String list) throws IOException {
        try (InputStream in = StartUpClasses.class.getResourceAsStream(list)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        }
    }
}
