package dev.pyjc.runtime.system;

import dev.pyjc.runtime.imports.SourceFiles;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * {@code sys.executable}: a small script that starts another JVM like this one on {@link Launcher}. It is written on
 * first use, into the user's cache or else a private temporary folder, under a name that follows from its content.
 * The property {@code pyjc.child.options} holds further options for that JVM, separated by spaces.
 */
public final class Executable {
    private static final String PROPERTY = "pyjc.executable";
    private static final String ARCHIVE_OPTION = "-XX:SharedArchiveFile=";
    public static final String SCRIPT_NAME = Sys.WINDOWS ? "python.cmd" : "python3";

    private Executable() {}

    /** The script's path; empty, as CPython's is when unknown, if no folder can be written. */
    public static String path() {
        String inherited = System.getProperty(PROPERTY);
        if (inherited != null && new File(inherited).canExecute()) {
            return inherited;
        }
        try {
            String key = UUID.nameUUIDFromBytes(String.join("\0", command()).getBytes(StandardCharsets.UTF_8))
                    .toString();
            return write(Files.createDirectories(cacheFolder().resolve("bin").resolve(key)));
        } catch (IOException | InvalidPathException unwritable) {
            return inTemporaryFolder();
        }
    }

    private static String inTemporaryFolder() {
        try {
            Path folder = Files.createTempDirectory("pyjc");
            folder.toFile().deleteOnExit();
            String script = write(folder);
            new File(script).deleteOnExit();
            return script;
        } catch (IOException unwritable) {
            return "";
        }
    }

    private static Path cacheFolder() throws IOException {
        String chosen = System.getProperty("pyjc.cache");
        if (chosen != null) {
            return Path.of(chosen).toAbsolutePath();
        }
        String base = System.getenv(Sys.WINDOWS ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        Path folder =
                base == null || base.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(base);
        if (!folder.isAbsolute()) {
            throw new IOException("the user has no home folder");
        }
        return folder.resolve("pyjc");
    }

    /** The JVM and its options, without the main class. */
    private static List<String> command() {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-XX:+UseSerialGC");
        command.add("-Dpyjc.heap=jvm");
        command.add("-XX:-UsePerfData");
        command.addAll(classDataOptions());
        String extra = System.getProperty("pyjc.child.options", "").strip();
        if (!extra.isEmpty()) {
            Collections.addAll(command, extra.split(" +"));
        }
        command.add("-cp");
        command.add(String.join(File.pathSeparator, classPath()));
        for (String name : new TreeSet<>(System.getProperties().stringPropertyNames())) {
            if (name.startsWith("pyjc.") && !name.equals(PROPERTY)) {
                String value = System.getProperty(name);
                boolean isPath = name.equals("pyjc.path") || name.equals("pyjc.lib") || name.equals("pyjc.cache");
                command.add("-D" + name + "="
                        + (isPath ? String.join(File.pathSeparator, SourceFiles.splitPath(value)) : value));
            }
        }
        return command;
    }

    /** Lets a child use the archive of classes that this JVM was started with, which halves its start-up time. */
    private static List<String> classDataOptions() {
        for (String argument : ProcessHandle.current().info().arguments().orElse(new String[0])) {
            if (!argument.startsWith("-") || argument.equals("-jar")) {
                break;
            } else if (argument.startsWith(ARCHIVE_OPTION)) {
                return List.of(
                        "-Xlog:disable",
                        ARCHIVE_OPTION + new File(argument.substring(ARCHIVE_OPTION.length())).getAbsolutePath());
            }
        }
        return List.of();
    }

    /** A host may have loaded the runtime with a class loader of its own. */
    private static List<String> classPath() {
        List<String> entries = new ArrayList<>();
        if (Executable.class.getClassLoader() instanceof URLClassLoader loader) {
            for (URL url : loader.getURLs()) {
                if (url.getProtocol().equals("file")) {
                    entries.add(Path.of(URI.create(url.toString())).toString());
                }
            }
        }
        entries.addAll(SourceFiles.splitPath(System.getProperty("java.class.path")));
        return entries;
    }

    /** What running a script comes to: the command inside it if it is this runtime's, and else the script itself. */
    public static List<String> commandOf(String script) {
        return script.equals(path()) ? wordsOf(script) : List.of(script);
    }

    private static List<String> wordsOf(String script) {
        List<String> words = command();
        words.add("-D" + PROPERTY + "=" + script);
        words.add(Launcher.class.getName());
        return words;
    }

    private static String write(Path folder) throws IOException {
        Path script = folder.resolve(SCRIPT_NAME);
        List<String> words = wordsOf(script.toString());
        String line = words.stream().map(Executable::quote).collect(Collectors.joining(" "));
        String text = Sys.WINDOWS ? "@" + line + " %*\r\n" : "#!/bin/sh\nexec " + line + " \"$@\"\n";
        byte[] content = text.getBytes(StandardCharsets.UTF_8);
        if (!Files.exists(script) || !Arrays.equals(Files.readAllBytes(script), content)) {
            Path draft = Files.createTempFile(folder, "draft", null);
            Files.write(draft, content);
            draft.toFile().setExecutable(true);
            Files.move(draft, script, StandardCopyOption.ATOMIC_MOVE);
        }
        if (!Files.isExecutable(script)) {
            throw new IOException(script + " cannot be made executable");
        }
        return script.toString();
    }

    private static String quote(String word) {
        return Sys.WINDOWS
                ? '"' + word.replace("%", "%%").replace("\"", "\"\"") + '"'
                : "'" + word.replace("'", "'\\''") + "'";
    }
}
