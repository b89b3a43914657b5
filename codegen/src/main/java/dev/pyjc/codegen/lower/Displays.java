package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.ExprContext;
import dev.pyjc.parser.ast.FrozenSetValue;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.ast.TupleValue;
import java.util.List;

/** Lowers tuple, list, set and dict displays. Those made of literals are copied from one constant. */
final class Displays extends Lowering {
    /** The longest tuple and list whose items a helper takes as separate arguments. */
    private static final int MAX_DIRECT = 3;

    Displays(Unit unit) {
        super(unit);
    }

    /** Returns the position of the first starred item, or -1. */
    static int starIndex(List<Expr> items) {
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i) instanceof Expr.Starred) {
                return i;
            }
        }
        return -1;
    }

    /** Pushes an array of the values of expressions, none of them starred. */
    void array(List<Expr> items) {
        array(items, 0);
    }

    /** Like {@link #array(List)}, leaving {@code offset} elements empty at the start. */
    void array(List<Expr> items, int offset) {
        code().newArray(offset + items.size());
        Outliner.Chunk chunk = null;
        for (int i = 0; i < items.size(); i++) {
            chunk = unit.outliner.nextStep(chunk);
            value(items.get(i));
            putElement(offset + i);
        }
        unit.outliner.endSequence(chunk);
    }

    void tuple(List<Expr> items, Span span) {
        if (starIndex(items) >= 0) {
            list(items, span);
            code().call(Helper.DISPLAYS, "listToTuple", "O>O");
        } else if (items.size() == 2) {
            value(items.get(0));
            value(items.get(1));
            code().call(Helper.DISPLAYS, "pair", "OO>O");
        } else {
            itemsAsArray(items);
            code().call(Helper.DISPLAYS, "tupleOf", "A>O");
        }
    }

    private void itemsAsArray(List<Expr> items) {
        if (items.isEmpty() || items.size() > MAX_DIRECT) {
            array(items);
            return;
        }
        for (Expr item : items) {
            value(item);
        }
        code().call(Helper.DISPLAYS, "array", "O".repeat(items.size()) + ">A");
    }

    void list(List<Expr> items, Span span) {
        List<Object> literals = items.size() > 2 ? Folding.foldAll(items) : null;
        if (literals != null) {
            constant(new TupleValue(literals));
            code().call(Helper.DISPLAYS, "tupleToList", "O>O");
        } else if (items.isEmpty() || starIndex(items) >= 0) {
            code().call(Helper.DISPLAYS, "newList", ">O");
            addAll(items, span, true);
        } else {
            itemsAsArray(items);
            code().call(Helper.DISPLAYS, "listOf", "A>O");
        }
    }

    void set(Expr.SetDisplay node) {
        code().call(Helper.DISPLAYS, "newSet", ">O");
        List<Object> literals = node.elts().size() > 2 ? Folding.foldAll(node.elts()) : null;
        if (literals != null) {
            constant(new FrozenSetValue(literals));
            operation(Helper.DISPLAYS, "extendSet", "OO>O", node.span());
        } else {
            addAll(node.elts(), node.span(), false);
        }
    }

    private void addAll(List<Expr> items, Span span, boolean toList) {
        Outliner.Chunk chunk = null;
        for (Expr item : items) {
            chunk = unit.outliner.nextStep(chunk);
            if (item instanceof Expr.Starred starred) {
                value(starred.value());
                operation(Helper.DISPLAYS, toList ? "extendList" : "extendSet", "OO>O", span);
            } else if (toList) {
                value(item);
                code().call(Helper.DISPLAYS, "append", "OO>O");
            } else {
                value(item);
                operation(Helper.DISPLAYS, "addToSet", "OO>O", span);
            }
        }
        unit.outliner.endSequence(chunk);
    }

    void dict(Expr.DictDisplay node) {
        List<Object> keys = node.keys().size() > 1 ? Folding.foldAll(node.keys()) : null;
        if (keys != null) {
            constant(new TupleValue(keys));
            value(new Expr.TupleDisplay(node.span(), node.values(), ExprContext.LOAD));
            code().call(Helper.DISPLAYS, "dictOf", "OO>O");
            return;
        }
        code().call(Helper.DISPLAYS, "newDict", ">O");
        Outliner.Chunk chunk = null;
        for (int i = 0; i < node.keys().size(); i++) {
            chunk = unit.outliner.nextStep(chunk);
            if (node.keys().get(i) == null) {
                value(node.values().get(i));
                operation(Helper.DISPLAYS, "updateDict", "OO>O", node.span());
            } else {
                value(node.keys().get(i));
                value(node.values().get(i));
                operation(Helper.DISPLAYS, "putInDict", "OOO>O", node.span());
            }
        }
        unit.outliner.endSequence(chunk);
    }
}
