package dev.pyjc.parser;

import dev.pyjc.parser.ast.Mod;
import dev.pyjc.parser.scope.SymbolTable;
import dev.pyjc.parser.source.CompileFlags;

/**
 * A tree that has passed every check, so that generating code for it raises no {@code SyntaxError}.
 *
 * @param flags the {@link CompileFlags} that were given, and those of the tree's future imports
 */
public record Program(Mod tree, SymbolTable symbols, int flags) {
    /** Tells whether annotations are kept as text. */
    public boolean hasFutureAnnotations() {
        return (flags & CompileFlags.FUTURE_ANNOTATIONS) != 0;
    }
}
