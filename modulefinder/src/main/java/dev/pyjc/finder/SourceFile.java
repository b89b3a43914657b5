package dev.pyjc.finder;

import java.nio.file.FileSystems;
import java.nio.file.Path;

/**
 * A file to bundle.
 *
 * @param path where it goes below the program's root, with forward slashes
 * @param file where it is now: on disk, or inside a wheel or zip
 */
public record SourceFile(String path, Path file) {
    /** Returns the file's name as its owner would type it. */
    public String display() {
        if (file.getFileSystem().equals(FileSystems.getDefault())) {
            return shorten(file);
        }
        return shorten(Path.of(file.getFileSystem().toString())) + file;
    }

    private static String shorten(Path file) {
        Path here = Path.of("").toAbsolutePath();
        return (file.startsWith(here) ? here.relativize(file) : file).toString();
    }
}
