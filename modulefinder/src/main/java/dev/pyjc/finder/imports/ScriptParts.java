package dev.pyjc.finder.imports;

import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Mod;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.ast.TreeWalker;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Removes from a library module what runs only when it is the main program: the {@code __name__ == "__main__"} block,
 * and the private functions, self-tests and {@code main} functions that nothing else in the module names.
 */
final class ScriptParts extends TreeWalker {
    private final Set<String> used = new HashSet<>();

    private ScriptParts() {}

    static Mod remove(Mod tree) {
        if (!(tree instanceof Mod.Module module)) {
            return tree;
        }
        ScriptParts script = new ScriptParts();
        List<Stmt> kept = new ArrayList<>();
        for (Stmt statement : module.body()) {
            if (statement instanceof Stmt.If branch && Conditions.isMainCheck(branch.test())) {
                script.walkStatements(branch.body());
                kept.addAll(branch.orelse());
            } else {
                kept.add(statement);
            }
        }
        ScriptParts library = new ScriptParts();
        library.walkStatements(kept);
        kept.removeIf(statement -> statement instanceof Stmt.FunctionDef function
                && script.used.contains(function.name())
                && !library.used.contains(function.name())
                && isEntryPoint(function.name()));
        return new Mod.Module(kept, module.typeIgnores());
    }

    private static boolean isEntryPoint(String name) {
        return name.startsWith("_") || name.equals("main") || name.equals("test");
    }

    @Override
    public Void visitName(Expr.Name node) {
        used.add(node.id());
        return null;
    }

    @Override
    public Void visitConstant(Expr.Constant node) {
        if (node.value() instanceof String exported) {
            used.add(exported);
        }
        return null;
    }
}
