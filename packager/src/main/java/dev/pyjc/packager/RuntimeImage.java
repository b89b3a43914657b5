package dev.pyjc.packager;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A folder that runs with no Java installed: a launcher in {@code bin}, the program in {@code app}, and a trimmed Java
 * runtime in {@code runtime}.
 *
 * @param name the name of the launcher, and of the JAR without its extension
 * @param runsHere whether the JDK is for the platform of this machine
 * @param icon a file to place in the image, or null
 */
public record RuntimeImage(Path folder, String name, Jdk jdk, boolean runsHere, boolean windowed, Path icon) {
    /** Marks a folder as one that a later build may replace. */
    private static final String MARKER = ".pyjc-image";

    /**
     * Writes everything but the program.
     *
     * @param mainJar the JAR that the launcher starts
     * @return the folder into which the caller writes the program's files before it commits the output
     */
    public Path prepare(OutputFiles output, JdkModules modules, JarBuilder mainJar) throws IOException {
        requireReplaceable();
        Path draft = output.addFolder(folder);
        jdk.link(modules, draft.resolve("runtime"), runsHere);
        Path bin = Files.createDirectory(draft.resolve("bin"));
        if (jdk.isWindows()) {
            Files.writeString(bin.resolve(name + ".cmd"), LaunchScripts.windows(windowed));
        } else {
            Files.writeString(bin.resolve(name), LaunchScripts.unix(name + ".jar", mainJar.fingerprint()));
            OutputFiles.makeExecutable(bin.resolve(name));
        }
        if (icon != null) {
            byte[] content = Files.readAllBytes(icon);
            Files.write(draft.resolve(name + (Icons.isPng(content) ? ".png" : ".ico")), content);
        }
        Files.writeString(draft.resolve(MARKER), "pyjc replaces this whole folder when it builds the image again.\n");
        return Files.createDirectory(draft.resolve("app"));
    }

    private void requireReplaceable() throws PackagingException {
        String[] present = folder.toFile().list();
        boolean free = !Files.exists(folder) || (present != null && present.length == 0);
        if (!free && !Files.exists(folder.resolve(MARKER))) {
            throw new PackagingException(
                    folder + " exists and is not an image made by pyjc; give /image: a new or empty folder");
        }
    }
}
