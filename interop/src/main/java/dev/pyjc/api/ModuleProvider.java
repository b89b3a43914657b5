package dev.pyjc.api;

import java.io.IOException;

/**
 * Supplies the sources of modules, from a database or from memory for example. It is asked before the search path and
 * the standard library are, on the thread that imports.
 *
 * <pre>{@code
 * options.withModuleProvider(Map.of("rules.__init__", "", "rules.tax", "RATE = 0.2")::get)
 * }</pre>
 */
@FunctionalInterface
public interface ModuleProvider {
    /**
     * Returns the source of a module. A package is supplied under its name followed by {@code .__init__}.
     *
     * @param name a dotted name
     * @return the source, or null if this provider has no such module
     * @throws IOException if the source cannot be read, which fails the import
     */
    String sourceOf(String name) throws IOException;
}
