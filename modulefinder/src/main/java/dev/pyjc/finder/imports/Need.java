package dev.pyjc.finder.imports;

/** How surely a module is imported, from least to most. */
public enum Need {
    /** The program copes without it: the import is guarded, or only guessed from a string. */
    OPTIONAL,
    /** It is imported in a function or a branch that may run. */
    POSSIBLE,
    /** It is imported whenever the importer is. */
    CERTAIN;

    /** Returns the weaker of the two. */
    public Need atMost(Need other) {
        return compareTo(other) <= 0 ? this : other;
    }
}
