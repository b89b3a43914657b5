package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.codegen.emit.Target;
import dev.pyjc.parser.ast.Arg;
import dev.pyjc.parser.ast.Arguments;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.ast.Unparser;
import dev.pyjc.parser.scope.Scope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Lowers annotations, and the other values that are computed only on request (PEP 649 and PEP 749). */
final class Annotations extends Lowering {
    Annotations(Unit unit) {
        super(unit);
    }

    private boolean keptAsText() {
        return unit.module.program.hasFutureAnnotations();
    }

    /** Prepares the namespace of a module or class that has annotated assignments. */
    void begin(Span span) {
        if (unit.scope.hasConditionalAnnotations()) {
            code().call(Helper.DISPLAYS, "newSet", ">O");
            if (unit.scope.kind() == Scope.Kind.CLASS) {
                unit.variables.storeInCell(unit.scope.cell(Scope.CONDITIONAL_ANNOTATIONS));
            } else {
                unit.variables.store(Scope.CONDITIONAL_ANNOTATIONS, span);
            }
        }
        if (keptAsText()) {
            operation(Helper.DEFINITIONS, "setUpAnnotations", ">V", span);
        }
    }

    /** Defines the function that computes the annotations of a module or class, if there are any. */
    void defineAnnotate(String name, Span span) {
        Scope annotations = unit.scope.annotationScope();
        if (!keptAsText()
                && annotations != null
                && !unit.scope.annotatedAssignments().isEmpty()) {
            new Definitions(unit).function(annotations, unit.source instanceof Stmt.ClassDef ? topLevel() : null, span);
            unit.variables.storeInNamespace(name, span);
        }
    }

    /** The statements of a class body that always run, as the syntax of its annotation scope. */
    private Unconditional topLevel() {
        return new Unconditional(((Stmt.ClassDef) unit.source).body());
    }

    private static final class Unconditional {
        private final Set<Stmt> statements = Collections.newSetFromMap(new IdentityHashMap<>());

        Unconditional(List<Stmt> body) {
            statements.addAll(body);
        }
    }

    /** Returns the number under which an annotation notes that it has run. It is the same in both scopes. */
    private static Long indexOf(Scope owner, Stmt.AnnAssign node) {
        List<Stmt.AnnAssign> all = owner.annotatedAssignments();
        int index = 0;
        while (all.get(index) != node) {
            index++;
        }
        return (long) index;
    }

    void assignment(Stmt.AnnAssign node) {
        if (node.value() != null) {
            unit.targets.assign(node.target(), node.value());
        } else if (node.target() instanceof Expr.Attribute attribute) {
            evaluateParts(attribute.value());
        } else if (node.target() instanceof Expr.Subscript subscript) {
            evaluateParts(subscript.value());
            evaluateParts(subscript.slice());
        }
        if (!node.simple() || unit.scope.isFunctionLike() || !(node.target() instanceof Expr.Name name)) {
            return;
        }
        if (keptAsText()) {
            constant(Unparser.unparse(node.annotation()));
            unit.variables.load("__annotations__", node.span());
            constant(unit.scope.mangle(name.id()));
            operation(Helper.ITEMS, "set", "OOO>V", node.span());
        } else if (unit.scope.hasConditionalAnnotations()) {
            if (unit.scope.kind() == Scope.Kind.CLASS) {
                unit.variables
                        .storage(unit.scope.cell(Scope.CONDITIONAL_ANNOTATIONS))
                        .load();
                code().call(Helper.NAMES, "content", "C>O");
            } else {
                unit.variables.load(Scope.CONDITIONAL_ANNOTATIONS, node.span());
            }
            operationWith(Helper.DEFINITIONS, "noteAnnotation", "O>V", indexOf(unit.scope, node), node.span());
        }
    }

    private void evaluateParts(Expr node) {
        value(node);
        code().pop();
    }

    /** Leaves the result of an annotate function, or the lazy value of a type alias, bound or default. */
    void deferredBody() {
        Span span = unit.scope.span() != null ? unit.scope.span() : new Span(1, 0, 1, 0);
        unit.variables.load(".format", span);
        operation(Helper.DEFINITIONS, "checkFormat", "O>V", span);
        if (unit.source instanceof Expr lazy) {
            unstarred(lazy);
            return;
        }
        code().call(Helper.DISPLAYS, "newDict", ">O");
        if (unit.source instanceof Stmt.FunctionDef function) {
            ofFunction(function);
        } else {
            ofVariables(unit.scope.parent(), (Unconditional) unit.source);
        }
    }

    /** Pushes a value. That of {@code *Ts} is the one item that iterating over {@code Ts} gives. */
    private void unstarred(Expr node) {
        if (node instanceof Expr.Starred starred) {
            value(starred.value());
            code().pushInt(1);
            operation(Helper.ITEMS, "unpack", "OI>A", node.span());
            code().element(0);
        } else {
            value(node);
        }
    }

    private void ofFunction(Stmt.FunctionDef function) {
        Arguments arguments = function.args();
        List<Arg> parameters = new ArrayList<>(arguments.args());
        parameters.addAll(arguments.posonlyargs());
        parameters.add(arguments.vararg());
        parameters.addAll(arguments.kwonlyargs());
        parameters.add(arguments.kwarg());
        Outliner.Chunk chunk = null;
        for (Arg parameter : parameters) {
            if (parameter != null && parameter.annotation() != null) {
                chunk = unit.outliner.nextStep(chunk);
                entry(parameter.arg(), parameter.annotation());
            }
        }
        unit.outliner.endSequence(chunk);
        if (function.returns() != null) {
            entry("return", function.returns());
        }
    }

    private void ofVariables(Scope owner, Unconditional unconditional) {
        Outliner.Chunk chunk = null;
        long index = 0;
        for (Stmt.AnnAssign node : owner.annotatedAssignments()) {
            chunk = unit.outliner.nextStep(chunk);
            Target skip = new Target();
            if (unconditional == null || !unconditional.statements.contains(node)) {
                constant(index);
                unit.variables.load(Scope.CONDITIONAL_ANNOTATIONS, node.span());
                operation(Helper.COMPARISONS, "contains", "OO>Z", node.span());
                code().jumpIf(false, skip);
            }
            entry(((Expr.Name) node.target()).id(), node.annotation());
            code().bind(skip);
            index++;
        }
        unit.outliner.endSequence(chunk);
    }

    private void entry(String name, Expr annotation) {
        if (keptAsText()) {
            constant(Unparser.unparse(annotation));
        } else {
            unstarred(annotation);
        }
        atSite(Helper.DISPLAYS, "putNamed", "OO>O", unit.sites.constant(unit.scope.mangle(name)));
    }
}
