package dev.pyjc.cli.typed;

import dev.pyjc.parser.ast.Arg;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Operator;
import dev.pyjc.parser.ast.Singleton;
import dev.pyjc.parser.ast.Stmt;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the public attributes that a class's initializers assign to {@code self}. */
final class InstanceAttributes {
    private final Definition.Routine initializer;
    private final List<Arg> parameters;
    private final Map<String, Definition.Variable> found;

    private InstanceAttributes(Definition.Routine initializer, Map<String, Definition.Variable> found) {
        this.initializer = initializer;
        this.parameters = initializer.node().args().all();
        this.found = found;
    }

    static void collect(PythonClass type, Map<String, Definition.Variable> found) {
        for (String name : List.of("__init__", "__post_init__")) {
            if (type.members.byName.get(name) instanceof Definition.Routine routine
                    && !routine.node().args().all().isEmpty()) {
                new InstanceAttributes(routine, found).scan(routine.node().body());
            }
        }
    }

    private void scan(List<Stmt> body) {
        for (Stmt statement : body) {
            if (statement instanceof Stmt.Assign assignment) {
                assignment.targets().forEach(target -> assign(target, assignment.value()));
            } else if (statement instanceof Stmt.AnnAssign assignment) {
                add(assignment.target(), assignment.annotation());
            } else if (statement instanceof Stmt.If choice) {
                scan(choice.body());
                scan(choice.orelse());
            } else if (statement instanceof Stmt.Try attempt) {
                Stream.of(attempt.body(), attempt.orelse(), attempt.finalbody()).forEach(this::scan);
            } else if (statement instanceof Stmt.With block) {
                scan(block.body());
            }
        }
    }

    private void assign(Expr target, Expr value) {
        if (target instanceof Expr.TupleDisplay targets) {
            List<Expr> values = value instanceof Expr.TupleDisplay given ? given.elts() : List.of();
            for (int i = 0; i < targets.elts().size(); i++) {
                assign(targets.elts().get(i), values.size() == targets.elts().size() ? values.get(i) : null);
            }
        } else {
            add(target, value instanceof Expr.Name name ? hintOfParameter(name.id()) : null);
        }
    }

    /** An attribute that is simply given a parameter has that parameter's type, as it has for a type checker. */
    private Expr hintOfParameter(String name) {
        for (Overloads.Slot slot : Overloads.slots(initializer.node().args(), true, hint -> JavaType.OBJECT)) {
            if (slot.name().equals(name) && !slot.mark().startsWith("*")) {
                Expr hint = parameters.stream()
                        .filter(parameter -> parameter.arg().equals(name))
                        .findAny()
                        .orElseThrow()
                        .annotation();
                return hint == null || !"None".equals(slot.fallback())
                        ? hint
                        : new Expr.BinOp(
                                hint.span(),
                                hint,
                                Operator.BIT_OR,
                                new Expr.Constant(hint.span(), Singleton.NONE, null));
            }
        }
        return null;
    }

    private void add(Expr target, Expr hint) {
        if (target instanceof Expr.Attribute attribute
                && attribute.value() instanceof Expr.Name owner
                && owner.id().equals(parameters.get(0).arg())
                && !attribute.attr().startsWith("_")) {
            found.merge(
                    attribute.attr(),
                    new Definition.Variable(initializer.scope(), hint, null, false, false, ""),
                    (earlier, later) -> earlier.hint() != null ? earlier : later);
        }
    }
}
