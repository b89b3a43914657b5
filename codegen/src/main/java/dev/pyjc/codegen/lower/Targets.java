package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.scope.Scope;
import java.util.ArrayList;
import java.util.List;

/** Lowers what stands on the left of an assignment or after {@code del}. */
final class Targets extends Lowering {
    /** Longer tuples are built and unpacked, which takes less code than a temporary for each item. */
    private static final int MAX_PARALLEL = 6;

    Targets(Unit unit) {
        super(unit);
    }

    void assign(Expr target, Expr value) {
        if (target instanceof Expr.TupleDisplay left
                && value instanceof Expr.TupleDisplay right
                && left.elts().size() == right.elts().size()
                && left.elts().size() <= MAX_PARALLEL
                && Displays.starIndex(left.elts()) < 0
                && Displays.starIndex(right.elts()) < 0) {
            assignInParallel(left.elts(), right.elts());
        } else if (!unit.speculation.lowerAssignment(target, value)) {
            value(value);
            store(target);
        }
    }

    private void assignInParallel(List<Expr> targets, List<Expr> values) {
        List<Storage> waiting = new ArrayList<>();
        for (Expr value : values) {
            value(value);
            waiting.add(stash());
        }
        for (int i = 0; i < targets.size(); i++) {
            waiting.get(i).load();
            waiting.get(i).discard();
            store(targets.get(i));
        }
    }

    /** Assigns the value on the stack. */
    void store(Expr target) {
        if (target instanceof Expr.Name name) {
            unit.variables.store(name.id(), name.span());
        } else if (target instanceof Expr.Attribute attribute) {
            noteStaticAttribute(attribute);
            value(attribute.value());
            atSite(Helper.ATTRIBUTES, "set", "OO>V", unit.expressions.attributeSite(attribute));
        } else if (target instanceof Expr.Subscript subscript) {
            value(subscript.value());
            if (!unit.speculation.lowerItemStore(subscript)) {
                value(subscript.slice());
                operation(Helper.ITEMS, "set", "OOO>V", target.span());
            }
        } else if (target instanceof Expr.Starred starred) {
            store(starred.value());
        } else {
            storeEach(elementsOf(target), target.span());
        }
    }

    private static List<Expr> elementsOf(Expr sequence) {
        return sequence instanceof Expr.TupleDisplay tuple ? tuple.elts() : ((Expr.ListDisplay) sequence).elts();
    }

    private void storeEach(List<Expr> targets, Span span) {
        if (targets.size() == 2 && Displays.starIndex(targets) < 0) {
            operation(Helper.ITEMS, "unpackPair", "O>O", span);
            code().dup();
            code().call(Helper.ITEMS, "first", "O>O");
            store(targets.get(0));
            code().call(Helper.ITEMS, "second", "O>O");
            store(targets.get(1));
            return;
        }
        unpack(targets.size(), Displays.starIndex(targets), span);
        Outliner.Chunk chunk = null;
        for (int i = 0; i < targets.size(); i++) {
            chunk = unit.outliner.nextStep(chunk);
            code().dup();
            code().element(i);
            store(targets.get(i));
        }
        unit.outliner.endSequence(chunk);
        code().pop();
    }

    /** Replaces an iterable by an array of {@code count} values, of which that at {@code star}, if any, is a list. */
    void unpack(int count, int star, Span span) {
        code().pushInt(count);
        if (star < 0) {
            operation(Helper.ITEMS, "unpack", "OI>A", span);
        } else {
            code().pushInt(star);
            operation(Helper.ITEMS, "unpackAround", "OII>A", span);
        }
    }

    private void noteStaticAttribute(Expr.Attribute target) {
        if (target.value() instanceof Expr.Name owner && owner.id().equals("self")) {
            Scope outer = unit.frameScope.parent();
            while (outer != null && outer.kind() != Scope.Kind.CLASS) {
                outer = outer.parent();
            }
            if (outer != null) {
                unit.module.staticAttributes(outer).add(target.attr());
            }
        }
    }

    void update(Stmt.AugAssign node) {
        if (unit.speculation.lowerUpdate(node)) {
            return;
        }
        Expr target = node.target();
        if (target instanceof Expr.Attribute attribute) {
            value(attribute.value());
            code().dup();
            atSite(Helper.ATTRIBUTES, "get", "O>O", unit.expressions.attributeSite(attribute));
            combine(node);
            code().swap();
            atSite(Helper.ATTRIBUTES, "set", "OO>V", unit.expressions.attributeSite(attribute));
        } else if (target instanceof Expr.Subscript subscript) {
            value(subscript.value());
            value(subscript.slice());
            code().dupPair();
            operation(Helper.ITEMS, "get", "OO>O", target.span());
            combine(node);
            code().dupUnder(2);
            code().pop();
            operation(Helper.ITEMS, "set", "OOO>V", target.span());
        } else {
            value(target);
            combine(node);
            store(target);
        }
    }

    private void combine(Stmt.AugAssign node) {
        unit.expressions.operand(node.value());
        operation(Helper.NUMBERS, Expressions.helperName(node.op()) + "InPlace", "OO>O", node.span());
    }

    void deleteAll(List<Expr> targets) {
        Outliner.Chunk chunk = null;
        for (Expr target : targets) {
            chunk = unit.outliner.nextStatement(chunk);
            delete(target);
        }
        unit.outliner.endSequence(chunk);
    }

    private void delete(Expr target) {
        if (target instanceof Expr.Name name) {
            unit.variables.delete(name.id(), name.span());
        } else if (target instanceof Expr.Attribute attribute) {
            value(attribute.value());
            operationWith(Helper.ATTRIBUTES, "delete", "O>V", unit.scope.mangle(attribute.attr()), target.span());
        } else if (target instanceof Expr.Subscript subscript) {
            value(subscript.value());
            value(subscript.slice());
            operation(Helper.ITEMS, "delete", "OO>V", target.span());
        } else {
            deleteAll(elementsOf(target));
        }
    }
}
