package dev.pyjc.finder;

import dev.pyjc.finder.imports.ImportSite;
import java.nio.file.Path;
import java.util.List;

/** A module that a program reaches, with the best reason found for it. */
public final class FoundModule {
    /** Where a module comes from. */
    public enum Origin {
        /** Beside the main script, or named on the command line. */
        PROGRAM,
        /** Elsewhere on the search path. */
        THIRD_PARTY,
        STANDARD,
        /** Provided by {@link ForeignModules}. */
        FOREIGN,
        /** A C extension, which cannot be bundled. */
        EXTENSION
    }

    final String name;
    final Origin origin;
    final boolean isPackage;
    final SourceFile source;

    /** The folders of a package; a namespace package may have several. */
    final List<Path> folders;

    /** Null until the source has been analysed. */
    List<ImportSite> imports;

    SourceAnalyzer.Analysis failure;
    Reach reach;

    FoundModule(String name, Origin origin, boolean isPackage, SourceFile source, List<Path> folders) {
        this.name = name;
        this.origin = origin;
        this.isPackage = isPackage;
        this.source = source;
        this.folders = folders;
        this.imports = source == null || origin == Origin.EXTENSION ? List.of() : null;
    }

    public String name() {
        return name;
    }

    public Origin origin() {
        return origin;
    }

    /** Returns the source file, or null for a namespace package and for a standard or foreign module. */
    public SourceFile source() {
        return source;
    }

    /** Returns the module through which this one was reached, or null for a starting point. */
    public FoundModule importer() {
        return reach.importer();
    }

    /** Tells whether only the runtime itself asks for this module, and the program does not. */
    public boolean isForRuntimeOnly() {
        return !reach.thorough();
    }

    /** Returns why the module is needed, such as {@code imported by app at app.py:3}. */
    public String reason() {
        if (reach.reason() != null) {
            return reach.reason();
        }
        FoundModule importer = reach.importer();
        String place = importer.source == null ? "" : " at " + importer.source.display() + ":" + reach.line();
        return "imported by " + importer.name + place;
    }

    /** Returns the absolute form of an import that this module makes, or null if it climbs above the top package. */
    String absolute(String module) {
        int level = 0;
        while (level < module.length() && module.charAt(level) == '.') {
            level++;
        }
        if (level == 0) {
            return module;
        }
        String base = isPackage ? name : ModuleNames.parent(name);
        for (int up = 1; up < level; up++) {
            base = ModuleNames.parent(base);
        }
        if (base.isEmpty()) {
            return null;
        }
        return level == module.length() ? base : base + "." + module.substring(level);
    }
}
