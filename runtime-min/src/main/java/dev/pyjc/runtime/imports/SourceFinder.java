package dev.pyjc.runtime.imports;

import dev.pyjc.runtime.bundle.BundledFile;
import dev.pyjc.runtime.bundle.Bundles;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.os.FileNames;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.text.PyStr;
import java.io.File;
import java.util.Arrays;

/** Looks for a module's source file along a search path, in the order of importlib's {@code FileFinder}. */
final class SourceFinder {
    static final String PACKAGE_FILE = File.separator + "__init__.py";

    private static final int MISSING = 0;
    private static final int FILE = 1;
    private static final int DIRECTORY = 2;

    private final Importlib importlib;

    SourceFinder(Importlib importlib) {
        this.importlib = importlib;
    }

    /** The file; an empty string if there is certainly no such module; null if importlib must decide. */
    String find(String name, Object searchPath) {
        if (!(searchPath instanceof PyList entries) || !isPlain(name)) {
            return null;
        }
        Bundles bundles = Bundles.current();
        boolean sawDirectory = false;
        for (Object entry : entries.toArray()) {
            if (!(entry instanceof PyStr text) || !importlib.hasStandardFinderFor(text)) {
                return null;
            }
            String folder = text.length() == 0 ? FileSpace.current().directory() : text.toString();
            String base = folder + File.separatorChar + name;
            Bundles source = bundles.covers(base) ? bundles : null;
            if (source == null && !isPlainFolder(folder)) {
                return null;
            }
            boolean isDirectory = kind(source, base) == DIRECTORY;
            if (isDirectory && kind(source, base + PACKAGE_FILE) == FILE) {
                return base + PACKAGE_FILE;
            }
            if (isDirectory && kind(source, base + PACKAGE_FILE + "c") == FILE) {
                return null;
            }
            if (kind(source, base + ".py") == FILE) {
                return base + ".py";
            }
            if (source == null && kind(null, base + ".pyc") == FILE) {
                return null;
            }
            sawDirectory |= isDirectory;
        }
        return sawDirectory ? null : "";
    }

    private static boolean isPlain(String name) {
        for (int i = 0; i < name.length(); i++) {
            char letter = name.charAt(i);
            if (letter > 'z' || (letter != '_' && !Character.isLetterOrDigit(letter))) {
                return false;
            }
        }
        return !name.isEmpty();
    }

    /** Whether {@code java.io.File} sees the folder as Python does, and no bytecode is to be written there. */
    private static boolean isPlainFolder(String folder) {
        File file = new File(folder);
        if (!file.isAbsolute()
                || !FileNames.isAscii(folder)
                || !file.getPath().equals(folder)
                || Sys.get("dont_write_bytecode") == Boolean.FALSE) {
            return false;
        }
        return !SourceFiles.liesInArchive(file);
    }

    private static int kind(Bundles bundles, String path) {
        if (bundles != null) {
            BundledFile bundled = bundles.find(path);
            return bundled == null ? MISSING : bundled.isDirectory() ? DIRECTORY : FILE;
        }
        File file = new File(path);
        if (!file.exists() || (!Sys.PLATFORM.equals("linux") && !hasExactCase(file))) {
            return MISSING;
        }
        return file.isDirectory() ? DIRECTORY : FILE;
    }

    private static boolean hasExactCase(File file) {
        String[] names = file.getParentFile().list();
        return names != null && Arrays.asList(names).contains(file.getName());
    }
}
