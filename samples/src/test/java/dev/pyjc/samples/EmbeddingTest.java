package dev.pyjc.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pyjc.samples.hosts.HostingHost;
import dev.pyjc.samples.hosts.ManyRuntimesHost;
import dev.pyjc.samples.hosts.NestedLauncher;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles Java applications against built JARs alone, and runs them. */
class EmbeddingTest {
    private static final String RUNTIME =
            Path.of(Workspace.PYJC_JAR).resolveSibling("pyjc-runtime.jar").toString();
    private static final Path RESOURCES =
            Path.of("src/test/resources/embedding").toAbsolutePath();
    private static final Path HOSTS = Path.of("src/test/java/dev/pyjc/samples/hosts");
    private static final String[] TYPED_OUTPUT = {"ok", "second library ends"};

    private static Workspace work;

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        work = new Workspace(folder);
        work.copy(RESOURCES, ".");
        work.pyjc("first/pricing.py", "first/shop", "/target:dll", "/standalone", "/package:com.acme", "/out:first.jar")
                .exits(0);
        work.pyjc("second/pricing.py", "/standalone", "/package:org.other", "/out:second.jar")
                .exits(0);
        javac("hosts", path("first.jar"), sourcesIn(HOSTS));
        javac("hosts", path("hosts", "first.jar", "second.jar"), List.of(path("TypedHost.java")));
    }

    private static String path(String... names) {
        return Stream.of(names).map(name -> work.path(name).toString()).collect(Collectors.joining(File.pathSeparator));
    }

    private static List<String> sourcesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.map(Path::toString)
                    .filter(name -> name.endsWith(".java"))
                    .toList();
        }
    }

    private static void tool(String name, List<String> sources, String... options) {
        Jvms.tool(
                name,
                Stream.of(List.of("-encoding", "UTF-8", "-Werror"), List.of(options), sources)
                        .flatMap(List::stream)
                        .toArray(String[]::new));
    }

    private static void javac(String output, String classPath, List<String> sources) {
        tool("javac", sources, "--release", "17", "-proc:none", "-Xlint:all", "-d", path(output), "-cp", classPath);
    }

    /** Runs in a folder of its own, since hosts write files. */
    private static Outcome run(int version, String classPath, String... arguments) throws IOException {
        Stream<String> java = Stream.of(Jvms.java(version), "-XX:TieredStopAtLevel=1", "-cp", classPath);
        return new Workspace(Files.createTempDirectory(work.folder, "run"))
                .run(Stream.concat(java, Stream.of(arguments)).toArray(String[]::new));
    }

    private static Map<String, byte[]> contents(String... jars) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        for (String jar : jars) {
            try (ZipFile zip = new ZipFile(path(jar))) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    entries.putIfAbsent(
                            entry.getName(), zip.getInputStream(entry).readAllBytes());
                }
            }
        }
        return entries;
    }

    private static void writeJar(String name, Map<String, byte[]> entries) throws IOException {
        try (ZipOutputStream zip =
                new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(work.path(name))))) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Jvms.VERSIONS)
    void hostsScripts(int version) throws IOException {
        run(version, path("hosts", RUNTIME), HostingHost.class.getName())
                .prints("ok")
                .quietly();
    }

    @ParameterizedTest
    @MethodSource(Jvms.VERSIONS)
    void releasesClosedRuntimes(int version) throws IOException {
        run(version, path("hosts", RUNTIME), "-Xmx256m", "-XX:MaxMetaspaceSize=128m", ManyRuntimesHost.class.getName())
                .prints("ok")
                .quietly();
    }

    @ParameterizedTest
    @MethodSource(Jvms.VERSIONS)
    void callsTwoLibraries(int version) throws IOException {
        run(version, path("hosts", "first.jar", "second.jar"), "TypedHost")
                .prints(TYPED_OUTPUT)
                .quietly();
    }

    @ParameterizedTest
    @MethodSource(Jvms.VERSIONS)
    void worksShadedAndNested(int version) throws IOException {
        writeJar("shaded" + version + ".jar", contents("second.jar", "first.jar"));
        run(version, path("hosts", "shaded" + version + ".jar"), "TypedHost")
                .prints(TYPED_OUTPUT)
                .quietly();

        Jvms.tool("jar", "cf", path("hosts" + version + ".jar"), "-C", path("hosts"), ".");
        Map<String, byte[]> outer = contents("hosts" + version + ".jar");
        outer.put("lib/hosts.jar", Files.readAllBytes(work.path("hosts" + version + ".jar")));
        outer.put("lib/first.jar", Files.readAllBytes(work.path("first.jar")));
        outer.put("lib/second.jar", Files.readAllBytes(work.path("second.jar")));
        writeJar("outer" + version + ".jar", outer);
        run(
                        version,
                        path("outer" + version + ".jar"),
                        NestedLauncher.class.getName(),
                        "TypedHost",
                        "lib/hosts.jar",
                        "lib/first.jar",
                        "lib/second.jar")
                .prints(TYPED_OUTPUT)
                .quietly();
    }

    /** Here the classes come from the sources JAR, which shows that it says what the class files do. */
    @Test
    void worksWithTheRuntimeApartAndFromItsSources() throws IOException {
        work.pyjc("first/pricing.py", "first/shop", "/package:com.acme", "/out:bare1.jar")
                .exits(0);
        work.pyjc("second/pricing.py", "/package:org.other", "/out:bare2.jar").exits(0);
        for (Map.Entry<String, byte[]> source : contents("bare1-sources.jar").entrySet()) {
            work.write("sources/" + source.getKey(), source.getValue());
        }
        javac("compiled", RUNTIME, sourcesIn(work.path("sources")));
        writeJar("merged.jar", contents("bare1.jar", "bare2.jar", RUNTIME));
        run(Runtime.version().feature(), path("hosts", "compiled", "merged.jar"), "TypedHost")
                .prints(TYPED_OUTPUT)
                .quietly();

        tool("javadoc", sourcesIn(work.path("sources")), "-quiet", "-Xdoclint:all", "-d", path("docs"), "-cp", RUNTIME);
        String page = Workspace.read(work.path("docs/com/acme/Pricing.html"));
        assertTrue(page.contains("<code>price</code> - What one costs, before tax."));
        assertTrue(page.contains("Uses count=1."));
        assertFalse(page.contains("<b>"));
    }

    @Test
    void documentsTheWholeApi() throws IOException {
        tool(
                "javadoc",
                sourcesIn(Path.of("../interop/src/main/java/dev/pyjc/api")),
                "-quiet",
                "-Xdoclint:all",
                "-d",
                path("api"));
        assertTrue(Workspace.read(work.path("api/dev/pyjc/api/package-summary.html"))
                .contains("not a sandbox"));
    }

    @Test
    void explainsBadOptions() throws IOException {
        work.pyjc("second/util.py", "/package:com.class").exits(2).says("such as com.acme", "com.class");
        work.pyjc("/main:second/util.py", "/package:com.acme").exits(2).says("/target:dll");
        work.write("_hidden.py", "");
        work.pyjc("_hidden.py", "/package:com.acme").exits(1).says("no public module");
        work.write("broken.py", "def (");
        work.pyjc("broken.py", "/package:com.acme").exits(1).says("broken.py:1");
        assertEquals(
                List.of(false, false),
                Stream.of("broken.jar", "broken-sources.jar")
                        .map(work::path)
                        .map(Files::exists)
                        .toList());
    }
}
