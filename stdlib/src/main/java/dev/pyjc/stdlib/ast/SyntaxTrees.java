package dev.pyjc.stdlib.ast;

import dev.pyjc.parser.ast.Mod;
import dev.pyjc.parser.source.ParseOptions;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Types;
import java.util.List;
import java.util.function.Function;

/** Converts between the parser's trees and the objects of Python's {@code ast} module. */
public final class SyntaxTrees {
    /** The deepest tree that is converted; the limit also stops a tree that contains itself. */
    static final int MAX_DEPTH = 10_000;

    /** The class of the root for each mode. */
    private static final List<String> ROOTS = List.of("Module", "Expression", "Interactive", "FunctionType");

    private SyntaxTrees() {}

    /** Returns the {@code ast} form of a tree, with the rewrites of an optimisation level if they are asked for. */
    public static Object toPython(Mod tree, boolean optimized, int level) {
        return new TreeExporter(optimized ? new TreeOptimizer(level)::rewrite : Function.identity()).export(tree);
    }

    /** Returns the checked tree for the first argument of {@code compile}, which is not text. */
    public static Mod fromPython(Object node, ParseOptions.Mode mode) {
        NodeTypes types = NodeTypes.current();
        if (!Types.isInstance(node, types.root)) {
            throw Errors.typeError("compile() arg 1 must be a string, bytes or AST object");
        }
        String root = ROOTS.get(mode.ordinal());
        if (!Types.isInstance(node, types.kinds.get(root).type)) {
            throw Errors.typeError("expected " + root + " node, got " + Types.name(node));
        }
        Mod tree = (Mod) new TreeImporter().convert(node, "mod");
        new TreeValidator().walk(tree);
        return tree;
    }
}
