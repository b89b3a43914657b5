package dev.pyjc.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** The Java versions that built JARs are run on, and the JARs of the test's own class path. */
final class Jvms {
    /** For {@code @MethodSource}. */
    static final String VERSIONS = "dev.pyjc.samples.Jvms#versions";

    private Jvms() {}

    static List<Integer> versions() {
        return Stream.of(Runtime.version().feature(), 17, 25).distinct().toList();
    }

    /** Returns the command of a version: the test's own, or that of {@code JAVA_25_HOME} and the like, or an installed one. */
    static String java(int version) throws IOException {
        if (version == Runtime.version().feature()) {
            return Workspace.JAVA;
        }
        File[] installed = new File("/usr/lib/jvm").listFiles();
        List<String> homes = Stream.concat(
                        Stream.ofNullable(System.getenv("JAVA_" + version + "_HOME")),
                        Stream.ofNullable(installed).flatMap(Stream::of).map(File::getPath))
                .toList();
        String found = null;
        for (String home : homes) {
            Path release = Path.of(home, "release");
            if (found == null
                    && Files.exists(release)
                    && Files.readString(release).contains("JAVA_VERSION=\"" + version)) {
                found = Path.of(home, "bin", "java").toString();
            }
        }
        assumeTrue(found != null, "Java " + version + " is not installed; name it with JAVA_" + version + "_HOME");
        return found;
    }

    /** Runs a JAR on a version of Java. */
    static Outcome run(Workspace work, int version, String... jarAndArguments) throws IOException {
        return work.run(
                Stream.concat(Stream.of(java(version), "-XX:TieredStopAtLevel=1", "-jar"), Stream.of(jarAndArguments))
                        .toArray(String[]::new));
    }

    /** Returns the JAR or folder that a class came from. */
    static Path homeOf(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    /** Skips the test unless a command is installed. */
    static void assumeCommand(String name) {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(folder -> new File(folder, name).canExecute()),
                name + " is not installed");
    }

    /** Runs a tool of the JDK, such as {@code javac}, which must succeed. */
    static void tool(String name, String... arguments) {
        int status = ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments);
        assertEquals(0, status, name);
    }
}
