package dev.pyjc.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A class-data archive of {@code pyjc.jar}, made on first use, which spares each of the tests' many JVMs a second. */
public final class ToolArchive {
    private static final String WARM_UP =
            "import collections, dataclasses, doctest, json, logging, pickle, random, socket,"
                    + " subprocess, tempfile, threading, typing, unittest.mock";

    private static List<String> options;

    private ToolArchive() {}

    /** Returns the JVM options that use the archive. */
    public static synchronized List<String> options() throws IOException {
        if (options == null) {
            Path folder = Files.createTempDirectory("pyjc-archive");
            Path archive = folder.resolve("pyjc.jsa");
            folder.toFile().deleteOnExit();
            archive.toFile().deleteOnExit();
            new Workspace(folder)
                    .java("-XX:ArchiveClassesAtExit=" + archive, "-jar", Workspace.PYJC_JAR, "run", "-c", WARM_UP);
            options = List.of("-Xlog:disable", "-XX:SharedArchiveFile=" + archive);
        }
        return options;
    }
}
