package dev.pyjc.packager;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;

/** A JDK from which a trimmed runtime can be linked. It may be for another platform. */
public final class Jdk {
    private static final int OLDEST_VERSION = 17;

    private final Path home;
    private final Properties release = new Properties();

    /** Reads the description of the JDK in a folder. */
    public Jdk(Path folder) throws IOException {
        Path bundled = folder.resolve("Contents/Home");
        home = Files.isDirectory(bundled) ? bundled : folder;
        if (!Files.isRegularFile(home.resolve("release"))) {
            throw new PackagingException(
                    folder + " is not a JDK; give /jdk: the folder that holds bin, lib and release");
        }
        try (InputStream in = Files.newInputStream(home.resolve("release"))) {
            release.load(in);
        }
        if (version() < OLDEST_VERSION) {
            throw new PackagingException("the JDK in " + folder + " has version '" + property("JAVA_VERSION")
                    + "'; give /jdk: one of version " + OLDEST_VERSION + " or later");
        }
    }

    /** Returns the JDK that runs this code. */
    public static Jdk running() throws IOException {
        return new Jdk(Path.of(System.getProperty("java.home")));
    }

    private String property(String name) {
        return release.getProperty(name, "").replace("\"", "");
    }

    private int version() {
        String digits = property("JAVA_VERSION").replaceFirst("\\D.*", "");
        return digits.isEmpty() ? 0 : Integer.parseInt(digits);
    }

    /** Returns the operating system's name as the JDK gives it, such as {@code Linux}. */
    public String osName() {
        return property("OS_NAME");
    }

    /** Returns the processor's name as the JDK gives it, such as {@code x86_64}. */
    public String osArch() {
        return property("OS_ARCH");
    }

    boolean isWindows() {
        return osName().startsWith("Windows");
    }

    private Path tool(Path root, String name) {
        return root.resolve("bin").resolve(isWindows() ? name + ".exe" : name);
    }

    /**
     * Links a runtime into a folder that does not exist yet.
     *
     * @param runsHere whether this JDK's own tools can run on this machine
     */
    void link(JdkModules modules, Path output, boolean runsHere) throws IOException {
        Jdk linker = runsHere ? this : running();
        Path jlink = linker.tool(linker.home, "jlink");
        if (!Files.isRegularFile(jlink)) {
            throw new PackagingException(linker.home + " has no jlink; install a full JDK and name it with /jdk:");
        }
        List<String> command = new ArrayList<>(List.of(jlink.toString(), "--output", output.toString()));
        command.addAll(List.of("--add-modules", modules.commaSeparated(), "--no-header-files", "--no-man-pages"));
        command.add("--strip-java-debug-attributes");
        if (!runsHere) {
            if (linker.version() != version() || !Files.isDirectory(home.resolve("jmods"))) {
                throw new PackagingException("to link another platform's runtime, " + home
                        + " needs a jmods folder, and pyjc must run on the same Java version, " + version());
            }
            command.addAll(List.of("--module-path", home.resolve("jmods").toString()));
        }
        run(command);
        if (runsHere) {
            run(List.of(tool(output, "java").toString(), "-Xshare:dump"));
        }
    }

    private static void run(List<String> command) throws IOException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
        if (process.onExit().join().exitValue() != 0) {
            String reason = output.lines().limit(3).collect(Collectors.joining(" "));
            throw new PackagingException(command.get(0) + " failed: " + reason + "; try another JDK with /jdk:");
        }
    }
}
