package dev.pyjc.finder;

import dev.pyjc.finder.imports.ImportSite;
import java.util.List;

/** What the finder needs to know of the precompiled standard library. */
public interface StandardLibrary {
    /**
     * A standard module.
     *
     * @param builtIn whether it is written in Java, so that no file on the search path can hide it
     */
    record Entry(boolean isPackage, boolean builtIn, List<ImportSite> imports) {}

    /** Returns the module of that name, or null. */
    Entry find(String name);

    /** Returns the sorted names of the modules that start with a prefix. */
    List<String> namesStartingWith(String prefix);

    /** Tells whether CPython has a top-level module of that name which pyjc lacks. */
    boolean isUnsupported(String name);
}
