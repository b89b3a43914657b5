package dev.pyjc.finder;

import dev.pyjc.finder.FoundModule.Origin;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;

/** Finds the module that a name stands for, by the rules that the import system follows at run time. */
final class ModuleLocator {
    private final SearchPath path;
    private final StandardLibrary library;
    private final List<ForeignModules> foreign;

    ModuleLocator(SearchPath path, StandardLibrary library, List<ForeignModules> foreign) {
        this.path = path;
        this.library = library;
        this.foreign = foreign;
    }

    /** Returns the top-level module of a name, or null. */
    FoundModule topLevel(String name) {
        StandardLibrary.Entry standard = library.find(name);
        List<Path> portions = new ArrayList<>();
        Origin portionOrigin = Origin.THIRD_PARTY;
        for (SearchPath.Root root : path.roots()) {
            if (standard != null && (standard.builtIn() || root.role() == SearchPath.Role.SITE)) {
                continue;
            }
            Origin origin = root.role() == SearchPath.Role.PROGRAM ? Origin.PROGRAM : Origin.THIRD_PARTY;
            boolean first = portions.isEmpty();
            FoundModule found = inFolder(name, root.folder(), origin, portions);
            if (found != null) {
                return found;
            }
            portionOrigin = first ? origin : portionOrigin;
        }
        if (standard != null) {
            return standardModule(name);
        }
        if (!portions.isEmpty()) {
            return new FoundModule(name, portionOrigin, true, null, portions);
        }
        return isForeign(name) ? new FoundModule(name, Origin.FOREIGN, false, null, List.of()) : null;
    }

    /** Returns a package's submodule, or null. */
    FoundModule child(FoundModule parent, String name) {
        if (parent.origin == Origin.STANDARD) {
            return standardModule(name);
        }
        List<Path> portions = new ArrayList<>();
        for (Path folder : parent.folders) {
            FoundModule found = inFolder(name, folder, parent.origin, portions);
            if (found != null) {
                return found;
            }
        }
        return portions.isEmpty() ? null : new FoundModule(name, parent.origin, true, null, portions);
    }

    private FoundModule standardModule(String name) {
        StandardLibrary.Entry entry = library.find(name);
        if (entry == null) {
            return null;
        }
        FoundModule module = new FoundModule(name, Origin.STANDARD, entry.isPackage(), null, List.of());
        module.imports = entry.imports();
        return module;
    }

    boolean isForeign(String topLevelName) {
        return foreign.stream().anyMatch(source -> source.provides(topLevelName));
    }

    /** Looks in one folder. A subfolder without {@code __init__.py} is added to the portions of a namespace. */
    private FoundModule inFolder(String name, Path folder, Origin origin, List<Path> portions) {
        String last = name.substring(name.lastIndexOf('.') + 1);
        String stem = name.replace('.', '/');
        NavigableSet<String> names = path.list(folder);
        boolean hasFolder = names.contains(last) && Files.isDirectory(folder.resolve(last));
        if (hasFolder && path.list(folder.resolve(last)).contains("__init__.py")) {
            Path home = folder.resolve(last);
            SourceFile source = new SourceFile(stem + "/__init__.py", home.resolve("__init__.py"));
            return new FoundModule(name, origin, true, source, List.of(home));
        }
        if (names.contains(last + ".py") && Files.isRegularFile(folder.resolve(last + ".py"))) {
            SourceFile source = new SourceFile(stem + ".py", folder.resolve(last + ".py"));
            return new FoundModule(name, origin, false, source, List.of());
        }
        for (String file : names.subSet(last + ".", last + "/")) {
            if (isExtension(file)) {
                return new FoundModule(
                        name, Origin.EXTENSION, false, new SourceFile(stem, folder.resolve(file)), List.of());
            }
        }
        if (hasFolder) {
            portions.add(folder.resolve(last));
        }
        return null;
    }

    static boolean isExtension(String fileName) {
        return fileName.endsWith(".so") || fileName.endsWith(".pyd");
    }
}
