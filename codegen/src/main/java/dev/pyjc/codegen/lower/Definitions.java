package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.parser.ast.Arguments;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.ExprContext;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.scope.Scope;
import dev.pyjc.parser.scope.Symbol;
import dev.pyjc.runtime.code.TableFormat;
import java.util.List;

/** Lowers {@code def}, {@code lambda} and {@code class}. */
final class Definitions extends Lowering {
    Definitions(Unit unit) {
        super(unit);
    }

    /** Pushes a function that runs the code of {@code inner}, whose syntax is {@code source}. */
    void function(Scope inner, Object source, Span span) {
        int site = unit.sites.addEntry(TableFormat.SITE_CODE, unit.module.codeEntry(inner, source), span);
        List<Symbol> frees = inner.frees();
        if (frees.isEmpty()) {
            atSite(Helper.DEFINITIONS, "function", ">O", site);
            return;
        }
        code().pushInt(frees.size());
        code().call(Helper.DEFINITIONS, "newClosure", "I>A");
        Outliner.Chunk chunk = null;
        for (int i = 0; i < frees.size(); i++) {
            chunk = unit.outliner.nextStep(chunk);
            unit.variables.storage(inner.parent().cell(frees.get(i).name())).load();
            putElement(i);
        }
        unit.outliner.endSequence(chunk);
        atSite(Helper.DEFINITIONS, "function", "A>O", site);
    }

    void lambda(Expr.Lambda node) {
        boolean hasDefaults = pushDefaults(node.args(), node.span(), false);
        function(unit.module.symbols.scopeOf(node), node, node.span());
        if (hasDefaults) {
            code().call(Helper.DEFINITIONS, "withDefaults", "OOO>O");
        }
    }

    void functionDef(Stmt.FunctionDef node) {
        pushDecorators(node.decoratorList());
        Scope generic = unit.module.symbols.typeParametersOf(node);
        if (generic != null) {
            function(generic, node, node.span());
            pushDefaults(node.args(), node.span(), true);
            operation(Helper.CALLS, "call", "OOO>O", node.span());
        } else {
            undecorated(node, pushDefaults(node.args(), node.span(), false));
        }
        decorateAndStore(node.decoratorList(), node.name(), node.span());
    }

    /** Makes the function of a {@code def}, from the two defaults on the stack if {@code hasDefaults}. */
    void undecorated(Stmt.FunctionDef node, boolean hasDefaults) {
        function(unit.module.symbols.scopeOf(node), node, node.span());
        if (hasDefaults) {
            code().call(Helper.DEFINITIONS, "withDefaults", "OOO>O");
        }
        Scope annotations = unit.module.symbols.annotationsOf(node);
        if (annotations != null) {
            function(annotations, node, node.span());
            code().call(Helper.DEFINITIONS, "withAnnotate", "OO>O");
        }
    }

    /** Pushes the tuple and the dict of defaults, None for a missing one; or nothing, if both are and may be. */
    private boolean pushDefaults(Arguments arguments, Span span, boolean always) {
        boolean hasKeywordDefaults = false;
        for (Expr value : arguments.kwDefaults()) {
            hasKeywordDefaults |= value != null;
        }
        if (!always && !hasKeywordDefaults && arguments.defaults().isEmpty()) {
            return false;
        }
        valueOrNone(
                arguments.defaults().isEmpty()
                        ? null
                        : new Expr.TupleDisplay(span, arguments.defaults(), ExprContext.LOAD));
        if (!hasKeywordDefaults) {
            none();
            return true;
        }
        code().call(Helper.DISPLAYS, "newDict", ">O");
        Outliner.Chunk chunk = null;
        for (int i = 0; i < arguments.kwDefaults().size(); i++) {
            if (arguments.kwDefaults().get(i) != null) {
                chunk = unit.outliner.nextStep(chunk);
                value(arguments.kwDefaults().get(i));
                String name = unit.scope.mangle(arguments.kwonlyargs().get(i).arg());
                atSite(Helper.DISPLAYS, "putNamed", "OO>O", unit.sites.constant(name));
            }
        }
        unit.outliner.endSequence(chunk);
        return true;
    }

    void classDef(Stmt.ClassDef node) {
        pushDecorators(node.decoratorList());
        Scope generic = unit.module.symbols.typeParametersOf(node);
        if (generic != null) {
            function(generic, node, node.span());
            operation(Helper.CALLS, "call", "O>O", node.span());
        } else {
            undecorated(node);
        }
        decorateAndStore(node.decoratorList(), node.name(), node.span());
    }

    /** Calls {@code __build_class__}. */
    void undecorated(Stmt.ClassDef node) {
        function(unit.module.symbols.scopeOf(node), node, node.span());
        operationWith(Helper.DEFINITIONS, "classCall", "O>O", node.name(), node.span());
        unit.calls.addPositional(node.bases(), node.span());
        if (!node.typeParams().isEmpty()) {
            unit.variables.load(".type_params", node.span());
            code().call(Helper.TYPE_PARAMETERS, "genericBase", "O>O");
            code().call(Helper.SPREAD, "add", "OO>O");
        }
        unit.calls.addKeywordsAndCall(node.keywords(), node.span());
    }

    private void pushDecorators(List<Expr> decorators) {
        for (Expr decorator : decorators) {
            value(decorator);
        }
    }

    private void decorateAndStore(List<Expr> decorators, String name, Span span) {
        for (int i = decorators.size() - 1; i >= 0; i--) {
            operation(Helper.CALLS, "call", "OO>O", decorators.get(i).span());
        }
        unit.variables.store(name, span);
    }
}
