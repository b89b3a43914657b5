package dev.pyjc.finder;

import java.util.List;

/** Importable names that need no Python source, such as the modules of a library JAR or the packages of a Java one. */
@FunctionalInterface
public interface ForeignModules {
    /**
     * Returns the standard modules that importing a top-level name needs, or null if this source does not provide the
     * name.
     */
    List<String> requirementsOf(String topLevelName);
}
