package dev.pyjc.codegen.lower;

import dev.pyjc.parser.ast.Arg;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Singleton;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.ast.TupleValue;
import dev.pyjc.parser.scope.Scope;
import java.util.ArrayList;
import java.util.List;

/** Recognises an {@code __init__} that only stores parameters and literals in {@code self}, so that it need not be run. */
final class PlainInitializers {
    private PlainInitializers() {}

    /** Returns the assignments in the form that the runtime's {@code Filling} reads, or null for any other code. */
    static TupleValue assignments(Scope scope, Object source) {
        if (scope.kind() != Scope.Kind.FUNCTION
                || !scope.name().equals("__init__")
                || !(source instanceof Stmt.FunctionDef function)
                || scope.isCoroutine()) {
            return null;
        }
        List<String> parameters = new ArrayList<>();
        for (Arg parameter : function.args().posonlyargs()) {
            parameters.add(parameter.arg());
        }
        for (Arg parameter : function.args().args()) {
            parameters.add(parameter.arg());
        }
        if (parameters.isEmpty() || parameters.size() != function.args().all().size()) {
            return null;
        }
        List<Object> steps = new ArrayList<>();
        steps.add(parameters.size() - 1L);
        for (Stmt statement : function.body()) {
            boolean plain = statement instanceof Stmt.ExprStmt only && only.value() instanceof Expr.Constant;
            if (statement instanceof Stmt.Assign assignment
                    && assignment.targets().size() == 1) {
                plain = add(assignment.targets().get(0), assignment.value(), scope, parameters, steps);
            } else if (statement instanceof Stmt.AnnAssign assignment && assignment.value() != null) {
                plain = add(assignment.target(), assignment.value(), scope, parameters, steps);
            }
            if (!plain) {
                return null;
            }
        }
        return new TupleValue(steps);
    }

    private static boolean add(Expr target, Expr value, Scope scope, List<String> parameters, List<Object> steps) {
        if (target instanceof Expr.TupleDisplay targets && value instanceof Expr.TupleDisplay values) {
            boolean plain = targets.elts().size() == values.elts().size();
            for (int i = 0; plain && i < targets.elts().size(); i++) {
                plain = add(targets.elts().get(i), values.elts().get(i), scope, parameters, steps);
            }
            return plain;
        }
        Object literal = Folding.fold(value);
        long argument = value instanceof Expr.Name name ? parameters.indexOf(name.id()) - 1 : -1;
        if (!(target instanceof Expr.Attribute attribute)
                || !(attribute.value() instanceof Expr.Name owner)
                || !owner.id().equals(parameters.get(0))
                || (literal == null && argument < 0)) {
            return false;
        }
        steps.addAll(List.of(scope.mangle(attribute.attr()), argument, literal != null ? literal : Singleton.NONE));
        return true;
    }
}
