package dev.pyjc.samples;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** A scratch folder in which a test writes files and runs pyjc and its output, as a user would. */
public final class Workspace {
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    public static final String PYJC_JAR = System.getProperty("pyjc.jar");
    public static final Path CPYTHON_LIB = Path.of(System.getProperty("pyjc.cpython.lib"));

    /** Short runs end sooner without the optimising compiler. */
    public static final List<String> QUICK_JAVA = List.of(JAVA, "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");

    private static final Duration PATIENCE = Duration.ofMinutes(5);

    public final Path folder;

    /** The environment of the processes, which a test may change. */
    public final Map<String, String> environment = new HashMap<>();

    public Workspace(Path folder) {
        this.folder = folder;
        environment.put("PATH", System.getenv("PATH"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("HOME", folder.resolve(".home").toString());
        environment.put("LC_ALL", "C.UTF-8");
    }

    public Path path(String name) {
        return folder.resolve(name);
    }

    public Path write(String name, String text) throws IOException {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public Path write(String name, byte[] content) throws IOException {
        Files.createDirectories(path(name).getParent());
        return Files.write(path(name), content);
    }

    /** Writes a zip file from names and their texts, in turn. */
    public Path zip(String name, String... namesAndTexts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
                zip.write(namesAndTexts[i + 1].getBytes(StandardCharsets.UTF_8));
            }
        }
        return write(name, bytes.toByteArray());
    }

    /** Copies a folder's files into a folder of the workspace. */
    public void copy(Path source, String name) throws IOException {
        try (Stream<Path> tree = Files.walk(source)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                write(name + "/" + source.relativize(file), Files.readAllBytes(file));
            }
        }
    }

    /** Returns the names of a JAR's entries. */
    public List<String> entries(String jar) throws IOException {
        try (ZipFile zip = new ZipFile(path(jar).toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }

    public Outcome pyjc(String... arguments) throws IOException {
        return jar(PYJC_JAR, arguments);
    }

    public Outcome jar(String jar, String... arguments) throws IOException {
        return java(Stream.concat(Stream.of("-jar", jar), Stream.of(arguments)).toArray(String[]::new));
    }

    public Outcome java(String... arguments) throws IOException {
        return run(Stream.concat(QUICK_JAVA.stream(), Stream.of(arguments)).toArray(String[]::new));
    }

    /** Runs a command in the folder, with nothing on standard input. */
    public Outcome run(String... command) throws IOException {
        Path out = Files.createTempFile("pyjc-test", ".out");
        Path err = Files.createTempFile("pyjc-test", ".err");
        Process process = start(List.of(command), out, err);
        try {
            assertTrue(waitFor(process, PATIENCE), () -> "no end to " + List.of(command));
            return new Outcome(process.exitValue(), read(out), read(err));
        } finally {
            stop(process);
            Files.delete(out);
            Files.delete(err);
        }
    }

    /** Starts a command in the folder, with its output appended to files. */
    public Process start(List<String> command, Path out, Path err) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.appendTo(out.toFile()))
                .redirectError(ProcessBuilder.Redirect.appendTo(err.toFile()));
        builder.environment().clear();
        builder.environment().putAll(environment);
        Process process = builder.start();
        process.getOutputStream().close();
        return process;
    }

    /** Returns whether the process ended in time. */
    public static boolean waitFor(Process process, Duration limit) throws IOException {
        try {
            return process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    /** Ends a process that this workspace started, and its children. */
    public static void stop(Process process) {
        if (process.isAlive()) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
    }

    /** Returns a file's text, with bytes that are not UTF-8 replaced. */
    public static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
