package dev.pyjc.finder;

import dev.pyjc.finder.imports.Need;

/**
 * One way in which a module is reached.
 *
 * @param thorough whether a standard module's imports inside functions are followed too. They are not for the modules
 *     that only the runtime itself asks for, which it uses in known ways.
 * @param importer the module that asks for it, or null for a starting point
 * @param reason the explanation, if it is not an import statement of the importer
 */
record Reach(Need need, boolean thorough, FoundModule importer, int line, String reason) {
    boolean isStrongerThan(Reach other) {
        return other == null || (thorough && !other.thorough) || need.compareTo(other.need) > 0;
    }

    boolean isFromStandardLibrary() {
        return !thorough || (importer != null && importer.origin == FoundModule.Origin.STANDARD);
    }
}
