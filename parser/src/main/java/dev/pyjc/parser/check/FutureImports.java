package dev.pyjc.parser.check;

import dev.pyjc.parser.ast.Alias;
import dev.pyjc.parser.ast.Constants;
import dev.pyjc.parser.ast.Mod;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.source.CompileFlags;
import dev.pyjc.parser.source.Reporter;
import java.util.ArrayList;
import java.util.List;

/** The {@code from __future__} imports at the head of a module. */
public final class FutureImports {
    private final Reporter reporter;
    private final List<Stmt> imports = new ArrayList<>();
    private int flags;

    /** Reads the head of a tree, and rejects features that do not exist. */
    public FutureImports(Mod tree, Reporter reporter) {
        this.reporter = reporter;
        List<Stmt> body = tree instanceof Mod.Module module
                ? module.body()
                : tree instanceof Mod.Interactive interactive ? interactive.body() : List.of();
        for (int i = Constants.hasDocstring(body) ? 1 : 0; i < body.size() && isFuture(body.get(i)); i++) {
            imports.add(body.get(i));
            for (Alias feature : ((Stmt.ImportFrom) body.get(i)).names()) {
                flags |= flagOf(feature);
            }
        }
    }

    /** Returns the {@link CompileFlags} that the imports turn on. */
    public int flags() {
        return flags;
    }

    private static boolean isFuture(Stmt statement) {
        return statement instanceof Stmt.ImportFrom from && from.level() == 0 && "__future__".equals(from.module());
    }

    private int flagOf(Alias feature) {
        return switch (feature.name()) {
            case "annotations" -> CompileFlags.FUTURE_ANNOTATIONS;
            case "barry_as_FLUFL" -> CompileFlags.FUTURE_BARRY_AS_BDFL;
            case "nested_scopes", "generators", "division", "absolute_import" -> 0;
            case "with_statement", "print_function", "unicode_literals", "generator_stop" -> 0;
            case "braces" -> throw reporter.error(feature.span(), "not a chance");
            default -> throw reporter.error(feature.span(), "future feature " + feature.name() + " is not defined");
        };
    }

    /** Rejects a future import that is not one of those at the head. */
    @SuppressWarnings("ReferenceEquality")
    void checkPlace(Stmt statement) {
        for (Stmt known : imports) {
            if (known == statement) {
                return;
            }
        }
        if (isFuture(statement)) {
            throw reporter.error(statement.span(), "from __future__ imports must occur at the beginning of the file");
        }
    }
}
