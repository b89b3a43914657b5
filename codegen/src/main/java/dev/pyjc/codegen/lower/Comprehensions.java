package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.codegen.emit.Target;
import dev.pyjc.parser.ast.CompKind;
import dev.pyjc.parser.ast.Comprehension;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.scope.Scope;
import dev.pyjc.parser.scope.Symbol;
import java.util.List;

/** Lowers comprehensions, inline where the scope analysis allows it (PEP 709), and generator expressions. */
final class Comprehensions extends Lowering {
    private final Loops loops;

    Comprehensions(Unit unit) {
        super(unit);
        loops = new Loops(unit);
    }

    void expression(Expr.Comp node) {
        Scope inner = unit.module.symbols.scopeOf(node);
        Comprehension first = node.generators().get(0);
        if (inner.isInlined()) {
            inline(node, inner);
            return;
        }
        new Definitions(unit).function(inner, node, node.span());
        value(first.iter());
        if (first.isAsync()) {
            operation(Helper.GENERATORS, "asyncIterator", "O>O", first.iter().span());
        } else {
            operation(Helper.LOOPS, "pythonIterator", "O>O", first.iter().span());
        }
        operation(Helper.CALLS, "call", "OO>O", node.span());
        if (inner.isCoroutine() && node.kind() != CompKind.GENERATOR) {
            new Suspensions(unit).delegate("await", node.span());
        }
    }

    /** Lowers the function of a comprehension that is not inlined. Its parameter is the outermost iterator. */
    void functionBody(Expr.Comp node) {
        Comprehension first = node.generators().get(0);
        unit.variables.load(".0", node.span());
        if (!first.isAsync()) {
            code().call(Helper.LOOPS, "adapt", "O>N");
        }
        run(node);
    }

    /** The operand stack is emptied first: the JVM compiles a running loop only if its stack is empty. */
    private void inline(Expr.Comp node, Scope inner) {
        Comprehension first = node.generators().get(0);
        loops.iterator(first.iter(), first.isAsync());
        List<Storage> spilled = unit.variables.spill(1);
        Scope outer = unit.scope;
        unit.scope = inner;
        for (Symbol cell : inner.cells()) {
            code().call(Helper.NAMES, "newCell", ">C");
            unit.variables.storage(cell).store();
        }
        Target start = code().mark();
        run(node);
        if (unit.facts.introspects) {
            Target done = new Target();
            Target handler = code().endRange(start);
            code().jump(done);
            code().bind(handler);
            hideVariables(inner);
            code().throwValue();
            code().bind(done);
        }
        hideVariables(inner);
        unit.scope = outer;
        unit.variables.restoreBeneath(spilled);
    }

    /** Clears the comprehension's own variables, so that the frame neither shows them nor keeps them alive. */
    private void hideVariables(Scope inner) {
        for (Symbol variable : inner.locals()) {
            unit.variables.storage(variable).clear();
        }
        for (Symbol cell : inner.cells()) {
            unit.variables.storage(cell).clear();
        }
    }

    /** Replaces the outermost iterator on the stack by the result. */
    private void run(Expr.Comp node) {
        CompKind kind = node.kind();
        if (kind == CompKind.GENERATOR) {
            clause(node, 0, null);
            none();
            return;
        }
        code().call(
                        Helper.DISPLAYS,
                        kind == CompKind.LIST ? "newList" : kind == CompKind.SET ? "newSet" : "newDict",
                        ">O");
        Storage result = stash();
        clause(node, 0, result);
        result.load();
        // The JVM's interpreter would otherwise keep the items alive until the function returns.
        result.clear();
        result.free();
    }

    private void clause(Expr.Comp node, int index, Storage result) {
        Comprehension clause = node.generators().get(index);
        if (index > 0) {
            loops.iterator(clause.iter(), clause.isAsync());
        }
        Loops.Pass pass = loops.begin(clause.target(), clause.iter(), clause.isAsync());
        for (Expr condition : clause.ifs()) {
            unit.conditions.branch(condition, false, pass.head);
        }
        if (index + 1 < node.generators().size()) {
            clause(node, index + 1, result);
        } else {
            element(node, result);
        }
        loops.end(pass);
    }

    private void element(Expr.Comp node, Storage result) {
        Span span = node.elt().span();
        if (result != null) {
            result.load();
        }
        value(node.elt());
        if (node.kind() == CompKind.GENERATOR) {
            new Suspensions(unit).yieldValue(span);
        } else if (node.kind() == CompKind.LIST) {
            code().call(Helper.DISPLAYS, "append", "OO>O");
        } else if (node.kind() == CompKind.SET) {
            operation(Helper.DISPLAYS, "addToSet", "OO>O", span);
        } else {
            value(node.value());
            operation(
                    Helper.DISPLAYS, "putInDict", "OOO>O", span.to(node.value().span()));
        }
        code().pop();
    }
}
