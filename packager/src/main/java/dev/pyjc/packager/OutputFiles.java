package dev.pyjc.packager;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The files of one build. Each is written beside its place under a hidden name, and none takes its place until all
 * are complete, so a killed build or a full disk leaves the old output.
 */
public final class OutputFiles implements Closeable {
    private final Map<Path, Path> drafts = Collections.synchronizedMap(new LinkedHashMap<>());
    private final Thread cleanUp = new Thread(this::discard);

    public OutputFiles() {
        Runtime.getRuntime().addShutdownHook(cleanUp);
    }

    /** Writes a JAR that will become the target. */
    public void addJar(Path target, JarBuilder jar) throws IOException {
        try {
            Path draft = draftFile(target);
            jar.writeTo(draft);
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(false);
            }
            if (jar.runsAsScript()) {
                makeExecutable(draft);
            }
        } catch (PackagingException refused) {
            throw refused;
        } catch (IOException failure) {
            throw cannotWrite(target, failure);
        }
    }

    /** Copies a file that will become the target. */
    public void addCopy(Path target, Path source) throws IOException {
        try (InputStream content = Files.newInputStream(source)) {
            Files.copy(content, draftFile(target), StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException failure) {
            throw cannotWrite(target, failure);
        }
    }

    /** Returns an empty folder that will replace the target. */
    Path addFolder(Path target) throws IOException {
        try {
            return Files.createDirectory(draft(target));
        } catch (IOException failure) {
            throw cannotWrite(target, failure);
        }
    }

    private Path draftFile(Path target) throws IOException {
        if (Files.isDirectory(target)) {
            throw new PackagingException("cannot write " + target + ": it is a folder; give /out: a file name");
        }
        return draft(target);
    }

    private Path draft(Path target) throws IOException {
        Path absolute = Files.exists(target)
                ? target.toRealPath()
                : target.toAbsolutePath().normalize();
        if (!Files.isDirectory(absolute.getParent())) {
            Files.createDirectories(absolute.getParent());
        }
        Path draft = absolute.resolveSibling(
                ".pyjc-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        drafts.put(draft, absolute);
        return draft;
    }

    /** Moves every file into place, in the order of adding. */
    public void commit() throws IOException {
        for (Map.Entry<Path, Path> entry : new LinkedHashMap<>(drafts).entrySet()) {
            Path draft = entry.getKey();
            Path target = entry.getValue();
            Path replaced = draft.resolveSibling(draft.getFileName() + ".old");
            try {
                if (Files.isDirectory(target)) {
                    Files.move(target, replaced);
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException failure) {
                if (Files.isDirectory(replaced)) {
                    Files.move(replaced, target);
                }
                throw cannotWrite(target, failure);
            }
            delete(replaced.toFile());
        }
    }

    private static PackagingException cannotWrite(Path target, IOException failure) {
        return new PackagingException(
                "cannot write " + target + ": " + describe(failure) + "; check the folder's permissions and free space",
                failure);
    }

    /** Returns the reason for a failure in plain words. The JDK gives only the file's name for the common ones. */
    public static String describe(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied for " + failure.getMessage();
        } else if (failure instanceof NoSuchFileException) {
            return failure.getMessage() + " does not exist";
        } else if (failure instanceof FileAlreadyExistsException) {
            return failure.getMessage() + " is a file, not a folder";
        }
        return String.valueOf(failure.getMessage());
    }

    /** Lets whoever may read a file run it, where the file system has such a notion. */
    static void makeExecutable(Path file) throws IOException {
        if (Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
            String mode = PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode.replaceAll("(r.)-", "$1x")));
        }
    }

    private void discard() {
        for (Path draft : List.copyOf(drafts.keySet())) {
            delete(draft.toFile());
        }
    }

    /** Deletes a file or a tree as far as it can, without following links. */
    public static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            Arrays.stream(children).forEach(OutputFiles::delete);
        }
        file.delete();
    }

    /** Deletes whatever was not committed. */
    @Override
    public void close() {
        discard();
        Runtime.getRuntime().removeShutdownHook(cleanUp);
    }
}
