package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Mod;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.ast.TupleValue;
import dev.pyjc.parser.scope.Scope;
import dev.pyjc.parser.scope.Symbol;
import dev.pyjc.runtime.code.TableFormat;
import java.util.ArrayList;
import java.util.List;

/** Lowers the body of a scope, whatever its kind. */
final class Bodies extends Lowering {
    private static final Span START = new Span(1, 0, 1, 0);

    Bodies(Unit unit) {
        super(unit);
    }

    void compile() {
        Scope.Kind kind = unit.scope.kind();
        if (kind == Scope.Kind.FUNCTION) {
            unit.statements.block(((Stmt.FunctionDef) unit.source).body());
            none();
        } else if (kind == Scope.Kind.LAMBDA) {
            value(((Expr.Lambda) unit.source).body());
        } else if (kind == Scope.Kind.MODULE) {
            module((Mod) unit.source);
        } else if (kind == Scope.Kind.CLASS) {
            classBody((Stmt.ClassDef) unit.source);
        } else if (kind == Scope.Kind.COMPREHENSION) {
            new Comprehensions(unit).functionBody((Expr.Comp) unit.source);
        } else if (kind == Scope.Kind.TYPE_PARAMETERS) {
            new Generics(unit).parameterScope((Stmt) unit.source);
        } else {
            new Annotations(unit).deferredBody();
        }
        code().returnValue();
    }

    private void module(Mod tree) {
        if (tree instanceof Mod.Expression expression) {
            value(expression.body());
            return;
        }
        if (unit.facts.hasAnnotations) {
            new Annotations(unit).begin(START);
            new Annotations(unit).defineAnnotate("__annotate__", START);
        }
        if (tree instanceof Mod.Module file) {
            documentedBlock(file.body());
        } else {
            unit.statements.block(((Mod.Interactive) tree).body());
        }
        none();
    }

    private void documentedBlock(List<Stmt> body) {
        Object doc = Docstrings.of(body, unit.module.optimize);
        if (doc != null) {
            constant(doc);
            unit.variables.store("__doc__", body.get(0).span());
        }
        unit.statements.block(body);
    }

    /** Leaves the {@code __class__} cell or None, which {@code __build_class__} checks. */
    private void classBody(Stmt.ClassDef node) {
        Span span = new Span(node.line(), 0, node.line(), 0);
        Variables variables = unit.variables;
        atSite(Helper.DEFINITIONS, "beginClass", ">V", unit.sites.add(TableFormat.SITE_GLOBAL, "__name__", span));
        if (!node.typeParams().isEmpty()) {
            variables.load(".type_params", span);
            variables.storeInNamespace("__type_params__", span);
        }
        Symbol namespaceCell = ownCell("__classdict__");
        if (namespaceCell != null) {
            withFrame(Helper.NAMES, "namespace", "F>O");
            variables.storeInCell(namespaceCell);
        }
        if (unit.facts.hasAnnotations) {
            new Annotations(unit).begin(span);
        }
        documentedBlock(node.body());
        if (unit.facts.hasAnnotations) {
            new Annotations(unit).defineAnnotate("__annotate_func__", span);
        }
        constant(new TupleValue(new ArrayList<>(unit.module.staticAttributes(unit.scope))));
        variables.storeInNamespace("__static_attributes__", span);
        if (namespaceCell != null) {
            variables.storage(namespaceCell).load();
            variables.storeInNamespace("__classdictcell__", span);
        }
        Symbol classCell = ownCell("__class__");
        if (classCell == null) {
            none();
        } else {
            variables.storage(classCell).load();
            code().dup();
            variables.storeInNamespace("__classcell__", span);
        }
    }

    private Symbol ownCell(String name) {
        Symbol symbol = unit.scope.cell(name);
        return symbol != null && symbol.kind() == Symbol.Kind.CELL ? symbol : null;
    }
}
