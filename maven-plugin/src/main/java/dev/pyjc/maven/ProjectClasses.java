package dev.pyjc.maven;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Unpacks a library among a project's classes, and remembers its files so that the next build can take them away. */
final class ProjectClasses {
    private ProjectClasses() {}

    static void replace(Path jar, Path classes) throws IOException {
        Path record = classes.resolveSibling(jar.getFileName() + ".unpacked");
        if (Files.exists(record)) {
            for (String name : Files.readAllLines(record)) {
                Files.deleteIfExists(classes.resolve(name));
            }
        }
        try (FileSystem archive = FileSystems.newFileSystem(jar);
                Stream<Path> entries = Files.walk(archive.getPath("/"))) {
            List<String> names = entries.filter(Files::isRegularFile)
                    .map(entry -> entry.toString().substring(1))
                    .filter(name -> !name.equals("META-INF/MANIFEST.MF"))
                    .toList();
            Files.createDirectories(classes);
            Files.write(record, names);
            for (String name : names) {
                Files.createDirectories(classes.resolve(name).getParent());
                Files.write(classes.resolve(name), Files.readAllBytes(archive.getPath(name)));
            }
        }
    }
}
