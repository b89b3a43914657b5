package dev.pyjc.finder;

import dev.pyjc.finder.imports.ImportSite;
import java.util.List;

/** Parses modules for the finder. The build supplies it, so that one parse also serves to compile the module. */
@FunctionalInterface
public interface SourceAnalyzer {
    /**
     * What a module's source says.
     *
     * @param error why it does not compile, or null
     */
    record Analysis(List<ImportSite> imports, String error, int errorLine) {}

    /** Analyses the files, perhaps in parallel, and returns the results in the same order. */
    List<Analysis> analyze(List<SourceFile> files);
}
