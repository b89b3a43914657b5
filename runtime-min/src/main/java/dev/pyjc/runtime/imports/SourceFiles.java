package dev.pyjc.runtime.imports;

import dev.pyjc.runtime.bundle.BundledFile;
import dev.pyjc.runtime.bundle.Bundles;
import dev.pyjc.runtime.code.PyCode;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.SourceCompiler;
import dev.pyjc.runtime.text.PyStr;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The code of source files, and the folders of the standard library. */
public final class SourceFiles {
    private SourceFiles() {}

    /** The code of a file: precompiled if it is bundled, else compiled now. */
    public static PyCode code(String path) {
        PyCode code = Bundles.current().code(path);
        if (code != null) {
            return code;
        }
        try {
            byte[] source = FileSpace.current().readAll(path);
            return SourceCompiler.current()
                    .compileModule(source, PyStr.of(path), Interpreter.current().options.optimize);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure, PyStr.of(path));
        }
    }

    /** The precompiled code for this very source under this name, or null. importlib's loaders get theirs so. */
    public static PyCode precompiled(byte[] source, String path) {
        Bundles bundles = Bundles.current();
        BundledFile file = bundles.find(path);
        return file != null && file.size() == source.length && Arrays.equals(file.read(), source)
                ? bundles.code(path)
                : null;
    }

    /** The entries of {@code sys.path} that hold the program's bundled modules and the library. */
    public static List<String> libraryRoots() {
        List<String> roots = new ArrayList<>(Bundles.current().roots());
        roots.addAll(splitPath(System.getProperty("pyjc.lib")));
        return roots;
    }

    /** The root that holds CPython's library, or null if there is none. */
    public static String standardLibrary() {
        String marker = File.separator + "importlib" + File.separator + "_bootstrap.py";
        for (String root : libraryRoots()) {
            if (Bundles.current().find(root + marker) != null || new File(root + marker).isFile()) {
                return root;
            }
        }
        return null;
    }

    /** The absolute forms of the folders in a list such as PYTHONPATH, which may be null. */
    public static List<String> splitPath(String list) {
        List<String> folders = new ArrayList<>();
        if (list != null && !list.isEmpty()) {
            for (String folder : list.split(File.pathSeparator, -1)) {
                folders.add(new File(folder).getAbsolutePath());
            }
        }
        return folders;
    }

    /** Whether the path, or the nearest of its parents that exists, is a file, which may be a zip archive. */
    static boolean liesInArchive(File path) {
        File existing = path;
        while (existing != null && !existing.isDirectory()) {
            if (existing.exists()) {
                return true;
            }
            existing = existing.getParentFile();
        }
        return false;
    }

    /** One line of a file without its line end, or null. For messages that must do without {@code linecache}. */
    public static String line(String path, long number) {
        List<String> found = lines(path, number, number);
        return found.isEmpty() ? null : found.get(0);
    }

    /** Those of the lines from {@code first} to {@code last} that the file has. */
    public static List<String> lines(String path, long first, long last) {
        try {
            String text = new String(FileSpace.current().readAll(path), StandardCharsets.UTF_8);
            return first < 1
                    ? List.of()
                    : text.replace("\uFEFF", "")
                            .lines()
                            .limit(last)
                            .skip(first - 1)
                            .toList();
        } catch (IOException | PyError unreadable) {
            return List.of();
        }
    }
}
