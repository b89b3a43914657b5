package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.codegen.emit.Target;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Operator;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.ast.UnaryOperator;
import dev.pyjc.runtime.code.TableFormat;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;

/** Lowers expressions for their value, and hands the larger kinds to their own classes. */
final class Expressions extends Lowering implements Expr.Visitor<Void> {
    /** The methods of {@code NumberOps}, in the order of {@link Operator}. */
    private static final String[] OPERATOR_HELPERS = {
        "add",
        "subtract",
        "multiply",
        "matMultiply",
        "trueDivide",
        "modulo",
        "power",
        "leftShift",
        "rightShift",
        "or",
        "xor",
        "and",
        "floorDivide"
    };

    private final Map<Expr, Integer> attributeSites = new IdentityHashMap<>();

    private final Set<Expr> operands = Collections.newSetFromMap(new IdentityHashMap<>());

    Expressions(Unit unit) {
        super(unit);
    }

    static String helperName(Operator op) {
        return OPERATOR_HELPERS[op.ordinal()];
    }

    void lower(Expr node) {
        if (!code().isReachable()) {
            return;
        }
        Object folded = Folding.fold(node);
        Storage evaluated = unit.speculation.trees.evaluated.get(node);
        if (folded != null) {
            constant(folded);
        } else if (evaluated != null) {
            evaluated.load();
        } else if (!(node instanceof Expr.Name) && unit.outliner.isFull()) {
            Outliner.Chunk chunk = unit.outliner.beginValue();
            lower(node);
            unit.outliner.endValue(chunk);
        } else if (!unit.speculation.lowerValue(node)) {
            node.accept(this);
        }
    }

    /** Pushes a value that, if it is a number, will only be computed with or compared. */
    void operand(Expr node) {
        if (node instanceof Expr.BinOp) {
            operands.add(node);
        }
        lower(node);
    }

    /** Returns the one site of an attribute, so that a fast path finds what the ordinary code has cached. */
    int attributeSite(Expr.Attribute node) {
        Integer site = attributeSites.get(node);
        if (site == null) {
            Span span = fromName(node.span(), node);
            site = unit.sites.add(TableFormat.SITE_ATTRIBUTE, unit.scope.mangle(node.attr()), span);
            attributeSites.put(node, site);
        }
        return site;
    }

    /** Starts a span at the attribute's name if that is on a later line, so that a chained call blames its own line. */
    static Span fromName(Span span, Expr.Attribute attribute) {
        Span whole = attribute.span();
        if (span.line() == whole.endLine()) {
            return span;
        }
        int column = whole.endColumn() - attribute.attr().length();
        return new Span(whole.endLine(), column, Math.max(span.endLine(), whole.endLine()), span.endColumn());
    }

    @Override
    public Void visitBoolOp(Expr.BoolOp node) {
        unit.conditions.chainValue(node);
        return null;
    }

    @Override
    public Void visitNamedExpr(Expr.NamedExpr node) {
        value(node.value());
        code().dup();
        unit.targets.store(node.target());
        return null;
    }

    @Override
    public Void visitBinOp(Expr.BinOp node) {
        operand(node.left());
        operand(node.right());
        int kind = operands.contains(node) ? TableFormat.SITE_INTERMEDIATE : TableFormat.SITE_PLAIN;
        atSite(Helper.NUMBERS, helperName(node.op()), "OO>O", unit.sites.addEntry(kind, 0, node.span()));
        return null;
    }

    @Override
    public Void visitUnaryOp(Expr.UnaryOp node) {
        UnaryOperator op = node.op();
        if (op == UnaryOperator.NOT) {
            Target fails = new Target();
            Target done = new Target();
            unit.conditions.branch(node, false, fails);
            constant(true);
            code().jump(done);
            code().bind(fails);
            constant(false);
            code().bind(done);
        } else {
            value(node.operand());
            String helper = op == UnaryOperator.U_SUB ? "negate" : op == UnaryOperator.U_ADD ? "positive" : "invert";
            operation(Helper.NUMBERS, helper, "O>O", node.span());
        }
        return null;
    }

    @Override
    public Void visitLambda(Expr.Lambda node) {
        new Definitions(unit).lambda(node);
        return null;
    }

    @Override
    public Void visitIfExp(Expr.IfExp node) {
        Target otherwise = new Target();
        Target done = new Target();
        unit.conditions.branch(node.test(), false, otherwise);
        value(node.body());
        code().jump(done);
        code().bind(otherwise);
        value(node.orelse());
        code().bind(done);
        return null;
    }

    @Override
    public Void visitDictDisplay(Expr.DictDisplay node) {
        unit.displays.dict(node);
        return null;
    }

    @Override
    public Void visitSetDisplay(Expr.SetDisplay node) {
        unit.displays.set(node);
        return null;
    }

    @Override
    public Void visitComp(Expr.Comp node) {
        new Comprehensions(unit).expression(node);
        return null;
    }

    @Override
    public Void visitAwait(Expr.Await node) {
        unit.calls.awaited.add(node.value());
        value(node.value());
        new Suspensions(unit).delegate("await", node.span());
        return null;
    }

    @Override
    public Void visitYield(Expr.Yield node) {
        valueOrNone(node.value());
        new Suspensions(unit).yieldValue(node.span());
        return null;
    }

    @Override
    public Void visitYieldFrom(Expr.YieldFrom node) {
        value(node.value());
        new Suspensions(unit)
                .delegate(node.value() instanceof Expr.Call ? "yieldFromResult" : "yieldFrom", node.span());
        return null;
    }

    @Override
    public Void visitCompare(Expr.Compare node) {
        unit.conditions.comparisonValue(node);
        return null;
    }

    @Override
    public Void visitCall(Expr.Call node) {
        unit.calls.call(node);
        return null;
    }

    @Override
    public Void visitFormattedValue(Expr.FormattedValue node) {
        new Interpolations(unit).field(node);
        return null;
    }

    @Override
    public Void visitInterpolation(Expr.Interpolation node) {
        new Interpolations(unit).interpolation(node);
        return null;
    }

    @Override
    public Void visitJoinedStr(Expr.JoinedStr node) {
        new Interpolations(unit).formatted(node);
        return null;
    }

    @Override
    public Void visitTemplateStr(Expr.TemplateStr node) {
        new Interpolations(unit).template(node);
        return null;
    }

    @Override
    public Void visitConstant(Expr.Constant node) {
        constant(node.value());
        return null;
    }

    @Override
    public Void visitAttribute(Expr.Attribute node) {
        value(node.value());
        atSite(Helper.ATTRIBUTES, getter(), "O>O", attributeSite(node));
        return null;
    }

    @Override
    public Void visitSubscript(Expr.Subscript node) {
        value(node.value());
        if (Folding.fold(node.slice()) instanceof Long index && index == index.shortValue()) {
            code().pushInt(index.intValue());
            operation(Helper.ITEMS, "getAt", "OI>O", node.span());
        } else if (node.slice() instanceof Expr.Slice slice && slice.step() == null) {
            valueOrNone(slice.lower());
            valueOrNone(slice.upper());
            operation(Helper.ITEMS, "slice", "OOO>O", node.span());
        } else if (!unit.speculation.lowerItem(node)) {
            operand(node.slice());
            operation(Helper.ITEMS, getter(), "OO>O", node.span());
        }
        return null;
    }

    @Override
    public Void visitStarred(Expr.Starred node) {
        throw new IllegalStateException("a starred expression on line " + node.line() + " passed the checks");
    }

    @Override
    public Void visitName(Expr.Name node) {
        if (node.id().equals("__debug__")) {
            constant(unit.module.optimize == 0);
        } else {
            unit.variables.load(node.id(), node.span());
        }
        return null;
    }

    @Override
    public Void visitListDisplay(Expr.ListDisplay node) {
        unit.displays.list(node.elts(), node.span());
        return null;
    }

    @Override
    public Void visitTupleDisplay(Expr.TupleDisplay node) {
        unit.displays.tuple(node.elts(), node.span());
        return null;
    }

    @Override
    public Void visitSlice(Expr.Slice node) {
        valueOrNone(node.lower());
        valueOrNone(node.upper());
        valueOrNone(node.step());
        code().call(Helper.DISPLAYS, "slice", "OOO>O");
        return null;
    }

    /** Within a {@code try}, a failure is thrown by code that the JIT inlines, and can thus become a jump. */
    private String getter() {
        return unit.tryDepth > 0 ? "getInTry" : "get";
    }
}
