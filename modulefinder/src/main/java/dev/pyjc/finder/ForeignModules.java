package dev.pyjc.finder;

/** Importable names that need no Python source, such as the modules of a library JAR or the packages of a Java one. */
@FunctionalInterface
public interface ForeignModules {
    /** Tells whether this source has a top-level module or package of that name. */
    boolean provides(String topLevelName);
}
