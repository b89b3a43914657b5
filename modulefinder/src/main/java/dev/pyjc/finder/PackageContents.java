package dev.pyjc.finder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Lists what belongs to a package: everything but hidden files, caches, C extensions and test folders. */
final class PackageContents {
    private static final Set<String> TEST_FOLDERS = Set.of("test", "tests");

    private final SearchPath path;
    private final Predicate<Path> ignored;

    PackageContents(SearchPath path, Predicate<Path> ignored) {
        this.path = path;
        this.ignored = ignored;
    }

    /** Tells whether a package is left out of its parent, and so has to be listed by itself once it is imported. */
    static boolean isTestFolder(String name) {
        return TEST_FOLDERS.contains(name.substring(name.lastIndexOf('.') + 1));
    }

    /** Returns the files below a folder, with paths that start with the given one. */
    List<SourceFile> list(Path folder, String bundlePath) {
        List<SourceFile> files = new ArrayList<>();
        collect(folder, bundlePath, new HashSet<>(), files);
        return files;
    }

    private void collect(Path folder, String bundlePath, Set<Path> ancestors, List<SourceFile> files) {
        Path real = realPath(folder);
        if (path.list(folder).contains("pyvenv.cfg") || !ancestors.add(real)) {
            return;
        }
        for (String name : path.list(folder)) {
            Path child = folder.resolve(name);
            if (name.startsWith(".") || name.equals("__pycache__") || ignored.test(child)) {
                continue;
            }
            if (Files.isRegularFile(child)) {
                if (!name.endsWith(".pyc") && !ModuleLocator.isExtension(name)) {
                    files.add(new SourceFile(bundlePath + "/" + name, child));
                }
            } else if (Files.isDirectory(child) && !TEST_FOLDERS.contains(name)) {
                collect(child, bundlePath + "/" + name, ancestors, files);
            }
        }
        ancestors.remove(real);
    }

    private static Path realPath(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException failure) {
            throw new FinderException("cannot open the folder " + folder + "; check its permissions", failure);
        }
    }
}
