package dev.pyjc.finder;

import dev.pyjc.finder.imports.OsFamily;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/**
 * What a search leaves out.
 *
 * @param excludes patterns for modules that are neither bundled nor missed
 * @param systems the {@link OsFamily} mask of the systems whose imports are followed
 * @param home the system for which a missing import is worth a warning
 * @param ignored files that are never package data, such as the output of an earlier build
 */
public record FinderOptions(List<String> excludes, int systems, OsFamily home, Predicate<Path> ignored) {}
