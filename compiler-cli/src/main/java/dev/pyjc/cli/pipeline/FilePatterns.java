package dev.pyjc.cli.pipeline;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Expands the globs of {@code /recurse:} and {@code /resource:}. Hidden files and virtual environments never match. */
final class FilePatterns {
    private FilePatterns() {}

    /** Returns the index of the first wildcard, or -1. */
    static int firstWildcard(String pattern) {
        return IntStream.range(0, pattern.length())
                .filter(at -> "*?[{".indexOf(pattern.charAt(at)) >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** Returns the length of the part of a pattern that names a fixed folder. */
    static int fixedLength(String pattern) {
        int wildcard = firstWildcard(pattern);
        return pattern.replace(File.separatorChar, '/').lastIndexOf('/', wildcard < 0 ? pattern.length() : wildcard)
                + 1;
    }

    /** Returns the sorted files below a folder whose relative paths match a glob. {@code **}{@code /} may be empty. */
    static List<Path> find(Path folder, String glob) throws IOException {
        PathMatcher matcher;
        try {
            String portable = glob.replace(File.separatorChar, '/').replace("**/", "{,**/}");
            matcher = folder.getFileSystem().getPathMatcher("glob:" + portable);
        } catch (PatternSyntaxException malformed) {
            throw BuildException.usage("'" + glob + "' is not a valid glob: " + malformed.getDescription());
        }
        List<Path> found = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            collect(folder, found);
        }
        found.removeIf(file -> !matcher.matches(folder.relativize(file)));
        return found;
    }

    private static void collect(Path folder, List<Path> found) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            for (Path child : children.sorted().toList()) {
                String name = child.getFileName().toString();
                if (name.startsWith(".") || name.equals("__pycache__")) {
                    continue;
                }
                if (Files.isRegularFile(child)) {
                    found.add(child);
                } else if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)
                        && !Files.exists(child.resolve("pyvenv.cfg"))) {
                    collect(child, found);
                }
            }
        }
    }
}
