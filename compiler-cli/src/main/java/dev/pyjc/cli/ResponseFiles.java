package dev.pyjc.cli;

import dev.pyjc.cli.pipeline.BuildException;
import dev.pyjc.cli.pipeline.ListFiles;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Replaces each {@code @FILE} by the arguments in that file, one a line. */
final class ResponseFiles {
    private final Path workingFolder;
    private final List<String> expanded = new ArrayList<>();
    private final Deque<Path> open = new ArrayDeque<>();

    private ResponseFiles(Path workingFolder) {
        this.workingFolder = workingFolder;
    }

    static List<String> expand(List<String> arguments, Path workingFolder) {
        ResponseFiles files = new ResponseFiles(workingFolder);
        arguments.forEach(files::add);
        return files.expanded;
    }

    private void add(String argument) {
        if (!argument.startsWith("@")) {
            expanded.add(argument);
            return;
        }
        Path file = locate(argument.substring(1));
        if (open.contains(file)) {
            throw BuildException.usage("the response file " + file + " includes itself; remove the @ line");
        }
        open.push(file);
        ListFiles.read(file).forEach(line -> add(unquote(line)));
        open.pop();
    }

    /** A nested file is looked for in the working folder, as pyc does, and then beside the file that names it. */
    private Path locate(String name) {
        try {
            Path file = workingFolder.resolve(name);
            return (open.isEmpty() || Files.exists(file) ? file : open.peek().resolveSibling(name)).normalize();
        } catch (InvalidPathException invalid) {
            throw BuildException.usage("'" + name + "' is not a valid name for a response file");
        }
    }

    /** Removes the quotes that a shell would have needed, around the line or around a flag's value. */
    private static String unquote(String line) {
        return line.replaceFirst("^(@|/\\w+:|--\\w+=)?\"([^\"]*)\"$", "$1$2");
    }
}
