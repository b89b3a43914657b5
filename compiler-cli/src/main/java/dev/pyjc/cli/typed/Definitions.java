package dev.pyjc.cli.typed;

import dev.pyjc.finder.ModuleNames;
import dev.pyjc.parser.ast.Alias;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.ast.Unparser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The names that the body of a module or class binds. Of several bindings of a name, the last counts. */
final class Definitions {
    /** A module of the library, with its source text. */
    record Home(String name, boolean isPackage, String text) {}

    final Home module;

    /** Null for a module. */
    final PythonClass owner;

    final Map<String, Definition> byName = new LinkedHashMap<>();
    final List<String> starImports = new ArrayList<>();
    final String doc;

    /** The names in {@code __all__}; null if there is none, or if it is computed. */
    List<String> listed;

    Definitions(Home module, PythonClass owner, List<Stmt> body) {
        this.module = module;
        this.owner = owner;
        this.doc = docOf(body);
        scan(body, false);
    }

    /** The docstring that a block starts with, or an empty text. */
    static String docOf(List<Stmt> body) {
        return !body.isEmpty() && body.get(0) instanceof Stmt.ExprStmt first && textOf(first.value()) != null
                ? textOf(first.value())
                : "";
    }

    /** The value of a string literal, or null for any other expression. */
    static String textOf(Expr node) {
        return node instanceof Expr.Constant constant && constant.value() instanceof String text ? text : null;
    }

    private void scan(List<Stmt> body, boolean conditional) {
        for (int i = 0; i < body.size(); i++) {
            Stmt statement = body.get(i);
            String following = docOf(body.subList(i + 1, body.size()));
            if (statement instanceof Stmt.FunctionDef function) {
                addFunction(function);
            } else if (statement instanceof Stmt.ClassDef type) {
                byName.put(type.name(), new PythonClass(this, type));
            } else if (statement instanceof Stmt.Assign assignment) {
                assignment
                        .targets()
                        .forEach(target -> assign(target, null, assignment.value(), conditional, following));
            } else if (statement instanceof Stmt.AnnAssign assignment) {
                assign(assignment.target(), assignment.annotation(), assignment.value(), conditional, following);
            } else if (statement instanceof Stmt.AugAssign assignment) {
                extend(assignment);
            } else if (statement instanceof Stmt.TypeAlias alias && alias.name() instanceof Expr.Name name) {
                byName.put(name.id(), new Definition.Variable(this, null, alias.value(), true, true, ""));
            } else if (statement instanceof Stmt.Delete deletion) {
                deletion.targets().forEach(target -> byName.remove(Unparser.unparse(target)));
            } else {
                scanOther(statement);
            }
        }
    }

    private void scanOther(Stmt statement) {
        if (statement instanceof Stmt.Import imports) {
            for (Alias alias : imports.names()) {
                String bound = alias.asname() != null ? alias.name() : ModuleNames.topLevel(alias.name());
                byName.put(Objects.requireNonNullElse(alias.asname(), bound), new Definition.Import(bound, null));
            }
        } else if (statement instanceof Stmt.ImportFrom imports) {
            addImports(imports);
        } else if (statement instanceof Stmt.If choice) {
            scan(choice.orelse(), true);
            if (!Unparser.unparse(choice.test()).matches("__name__ == '__main__'|'__main__' == __name__")) {
                scan(choice.body(), true);
            }
        } else if (statement instanceof Stmt.Try attempt) {
            attempt.handlers().forEach(handler -> scan(handler.body(), true));
            Stream.of(attempt.body(), attempt.orelse(), attempt.finalbody()).forEach(block -> scan(block, true));
        } else if (statement instanceof Stmt.With block) {
            scan(block.body(), true);
        } else if (statement instanceof Stmt.For loop) {
            scanLoop(loop.body());
        } else if (statement instanceof Stmt.While loop) {
            scanLoop(loop.body());
        } else if (statement instanceof Stmt.ExprStmt call
                && call.value() instanceof Expr.Call change
                && Unparser.unparse(change.func()).startsWith("__all__.")) {
            listed = null;
        }
    }

    /** A loop may change variables, but its own temporaries are no part of the interface. */
    private void scanLoop(List<Stmt> body) {
        Set<String> known = new HashSet<>(byName.keySet());
        scan(body, true);
        byName.keySet().retainAll(known);
    }

    private void addFunction(Stmt.FunctionDef function) {
        for (Expr decorator : function.decoratorList()) {
            if (decorator instanceof Expr.Attribute part
                    && Unparser.unparse(part.value()).equals(function.name())
                    && byName.get(function.name()) instanceof Definition.Routine getter) {
                boolean settable = getter.hasSetter() || part.attr().equals("setter");
                byName.put(function.name(), new Definition.Routine(this, getter.node(), settable));
                return;
            }
        }
        byName.put(function.name(), new Definition.Routine(this, function, false));
    }

    private void assign(Expr target, Expr hint, Expr value, boolean conditional, String variableDoc) {
        if (target instanceof Expr.TupleDisplay targets) {
            List<Expr> values = value instanceof Expr.TupleDisplay given ? given.elts() : List.of();
            for (int i = 0; i < targets.elts().size(); i++) {
                Expr part = values.size() == targets.elts().size() ? values.get(i) : value;
                assign(targets.elts().get(i), null, part, true, "");
            }
        } else if (target instanceof Expr.Name name) {
            if (name.id().equals("__all__")) {
                listed = literalNames(value);
            }
            Definition earlier = byName.get(name.id());
            if (hint == null && earlier instanceof Definition.Routine && value instanceof Expr.Call) {
                // As in f = cache(f), which is a decorator by another spelling.
                return;
            }
            Expr known = hint == null && earlier instanceof Definition.Variable variable ? variable.hint() : hint;
            boolean fixed = earlier == null && !conditional;
            byName.put(name.id(), new Definition.Variable(this, known, value, fixed, false, variableDoc));
        }
    }

    private void extend(Stmt.AugAssign assignment) {
        String name = Unparser.unparse(assignment.target());
        if (name.equals("__all__")) {
            List<String> more = literalNames(assignment.value());
            listed = listed == null || more == null
                    ? null
                    : Stream.concat(listed.stream(), more.stream()).toList();
        } else if (byName.get(name) instanceof Definition.Variable old) {
            byName.put(name, new Definition.Variable(this, old.hint(), old.value(), false, false, old.doc()));
        }
    }

    private static List<String> literalNames(Expr value) {
        List<Expr> items = value instanceof Expr.ListDisplay list
                ? list.elts()
                : value instanceof Expr.TupleDisplay tuple ? tuple.elts() : null;
        return items == null || items.stream().map(Definitions::textOf).anyMatch(Objects::isNull)
                ? null
                : items.stream().map(Definitions::textOf).toList();
    }

    private void addImports(Stmt.ImportFrom imports) {
        String base = imports.level() == 0 ? "" : module.name();
        for (int up = module.isPackage() ? 1 : 0; up < imports.level(); up++) {
            base = ModuleNames.parent(base);
        }
        String source = imports.module() == null ? base : (base.isEmpty() ? "" : base + ".") + imports.module();
        for (Alias alias : imports.names()) {
            if (alias.name().equals("*")) {
                starImports.add(source);
            } else {
                byName.put(
                        Objects.requireNonNullElse(alias.asname(), alias.name()),
                        new Definition.Import(source, alias.name()));
            }
        }
    }
}
