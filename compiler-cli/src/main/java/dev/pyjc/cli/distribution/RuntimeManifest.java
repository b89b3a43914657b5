package dev.pyjc.cli.distribution;

import java.util.Map;

/** What the runtime asks of the JVM, in the manifest of every JAR that starts it. */
public final class RuntimeManifest {
    /** Native access spares SQLite a warning on Java 24 and later. */
    public static final Map<String, String> ATTRIBUTES = Map.of("Enable-Native-Access", "ALL-UNNAMED");

    private RuntimeManifest() {}
}
