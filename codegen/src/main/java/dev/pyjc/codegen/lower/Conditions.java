package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.codegen.emit.Target;
import dev.pyjc.parser.ast.Comparison;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.ExprContext;
import dev.pyjc.parser.ast.FrozenSetValue;
import dev.pyjc.parser.ast.Singleton;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.ast.UnaryOperator;
import org.objectweb.asm.Opcodes;

/** Lowers comparisons, and expressions whose truth decides a jump, without making a bool where none is needed. */
final class Conditions extends Lowering {
    /** The methods of {@code CompareOps} that give a truth, in the order of {@link Comparison}. */
    private static final String[] TESTS = {"isEqual", "isUnequal", "isLess", "isAtMost", "isGreater", "isAtLeast"};
    /** Those that give whatever the operands' methods return. */
    private static final String[] VALUES = {"equal", "unequal", "less", "atMost", "greater", "atLeast"};

    Conditions(Unit unit) {
        super(unit);
    }

    /** Jumps to {@code target} when the truth of {@code test} equals {@code sense}, and otherwise falls through. */
    void branch(Expr test, boolean sense, Target target) {
        Object known = test instanceof Expr.Constant constant ? constant.value() : null;
        if (known instanceof Boolean || known instanceof Long) {
            if (sense != (known.equals(false) || known.equals(0L))) {
                code().jump(target);
            }
        } else if (unit.outliner.isFull()) {
            branchOnChunk(test, sense, target);
        } else if (test instanceof Expr.UnaryOp unary && unary.op() == UnaryOperator.NOT) {
            branch(unary.operand(), !sense, target);
        } else if (test instanceof Expr.BoolOp chain) {
            branchOnChain(chain, sense, target);
        } else if (test instanceof Expr.IfExp choice) {
            Target otherwise = new Target();
            Target done = new Target();
            branch(choice.test(), false, otherwise);
            branch(choice.body(), sense, target);
            code().jump(done);
            code().bind(otherwise);
            branch(choice.orelse(), sense, target);
            code().bind(done);
        } else if (!unit.speculation.tests.lowerBranch(test, sense, target)) {
            branchOnObjects(test, sense, target);
        }
    }

    private void branchOnObjects(Expr test, boolean sense, Target target) {
        if (test instanceof Expr.Compare comparison) {
            branchOnComparison(comparison, sense, target);
        } else {
            value(test);
            branchOnValue(test.span(), sense, target);
        }
    }

    /** Like {@link #branch}, for the value on the stack. */
    void branchOnValue(Span span, boolean sense, Target target) {
        operation(Helper.COMPARISONS, "truth", "O>Z", span);
        code().jumpIf(sense, target);
    }

    private void branchOnChunk(Expr test, boolean sense, Target target) {
        Outliner.Chunk chunk = unit.outliner.beginValue();
        Target fails = new Target();
        branch(test, false, fails);
        constant(true);
        code().returnValue();
        code().bind(fails);
        constant(false);
        unit.outliner.endValue(chunk);
        constant(sense);
        code().jumpIf(Opcodes.IF_ACMPEQ, target);
    }

    private void branchOnChain(Expr.BoolOp chain, boolean sense, Target target) {
        Target after = new Target();
        boolean deciding = !chain.isAnd();
        int last = chain.values().size() - 1;
        for (int i = 0; i < last; i++) {
            branch(chain.values().get(i), deciding, deciding == sense ? target : after);
        }
        branch(chain.values().get(last), sense, target);
        code().bind(after);
    }

    private void branchOnComparison(Expr.Compare node, boolean sense, Target target) {
        Target after = new Target();
        int last = node.ops().size() - 1;
        comparand(node.left(), node.ops().get(0));
        for (int i = 0; i < last; i++) {
            value(node.comparators().get(i));
            code().dup();
            Storage middle = stash();
            branchOnOperands(node, i, false, sense ? after : target);
            middle.load();
            middle.free();
        }
        lastOperand(node);
        branchOnOperands(node, last, sense, target);
        code().bind(after);
    }

    /** Pushes the last operand. A list or set of literals after {@code in} is only searched, so it is a constant. */
    private void lastOperand(Expr.Compare node) {
        int last = node.ops().size() - 1;
        Expr operand = node.comparators().get(last);
        if (node.ops().get(last).ordinal() >= Comparison.IN.ordinal()) {
            if (operand instanceof Expr.ListDisplay list) {
                operand = new Expr.TupleDisplay(list.span(), list.elts(), ExprContext.LOAD);
            } else if (operand instanceof Expr.SetDisplay set && Folding.foldAll(set.elts()) != null) {
                constant(new FrozenSetValue(Folding.foldAll(set.elts())));
                return;
            }
        }
        comparand(operand, node.ops().get(last));
    }

    private void comparand(Expr node, Comparison op) {
        if (isRich(op)) {
            unit.expressions.operand(node);
        } else {
            value(node);
        }
    }

    private void branchOnOperands(Expr.Compare node, int index, boolean sense, Target target) {
        Comparison op = node.ops().get(index);
        boolean wanted = sense != isNegated(op);
        if (isIdentity(op) && isSingleton(node.comparators().get(index))) {
            code().jumpIf(wanted ? Opcodes.IF_ACMPEQ : Opcodes.IF_ACMPNE, target);
        } else {
            test(op, node.span());
            code().jumpIf(wanted, target);
        }
    }

    /** Compares the operands on the stack to a boolean, which for {@code is not} and {@code not in} is inverted. */
    private void test(Comparison op, Span span) {
        if (isIdentity(op)) {
            code().call(Helper.COMPARISONS, "isSame", "OO>Z");
        } else {
            operation(Helper.COMPARISONS, isRich(op) ? TESTS[op.ordinal()] : "contains", "OO>Z", span);
        }
    }

    static boolean isRich(Comparison op) {
        return op.ordinal() < TESTS.length;
    }

    private static boolean isIdentity(Comparison op) {
        return op == Comparison.IS || op == Comparison.IS_NOT;
    }

    private static boolean isNegated(Comparison op) {
        return op == Comparison.IS_NOT || op == Comparison.NOT_IN;
    }

    private static boolean isSingleton(Expr node) {
        return node instanceof Expr.Constant constant
                && (constant.value() instanceof Singleton || constant.value() instanceof Boolean);
    }

    void comparisonValue(Expr.Compare node) {
        Target done = new Target();
        int last = node.ops().size() - 1;
        value(node.left());
        for (int i = 0; i < last; i++) {
            value(node.comparators().get(i));
            code().dup();
            Storage middle = stash();
            compare(node.ops().get(i), node.span());
            code().dup();
            branchOnValue(node.span(), false, done);
            code().pop();
            middle.load();
            middle.free();
        }
        lastOperand(node);
        compare(node.ops().get(last), node.span());
        code().bind(done);
    }

    private void compare(Comparison op, Span span) {
        if (isRich(op)) {
            operation(Helper.COMPARISONS, VALUES[op.ordinal()], "OO>O", span);
        } else {
            test(op, span);
            code().call(Helper.COMPARISONS, isNegated(op) ? "boxNegated" : "box", "Z>O");
        }
    }

    /** Pushes the value of an {@code and} or {@code or}, asking each operand for its truth at most once. */
    void chainValue(Expr.BoolOp chain) {
        Target done = new Target();
        int last = chain.values().size() - 1;
        for (int i = 0; i < last; i++) {
            branchWithValue(chain.values().get(i), !chain.isAnd(), done, chain.span());
        }
        value(chain.values().get(last));
        code().bind(done);
    }

    /** Like {@link #branch}, but the jump carries the operand's value on the stack. */
    private void branchWithValue(Expr operand, boolean sense, Target target, Span span) {
        if (operand instanceof Expr.BoolOp chain && chain.isAnd() == sense && !unit.outliner.isFull()) {
            Target after = new Target();
            int last = chain.values().size() - 1;
            for (int i = 0; i < last; i++) {
                branch(chain.values().get(i), !sense, after);
            }
            branchWithValue(chain.values().get(last), sense, target, span);
            code().bind(after);
        } else if (operand instanceof Expr.BoolOp chain && !unit.outliner.isFull()) {
            for (Expr part : chain.values()) {
                branchWithValue(part, sense, target, span);
            }
        } else {
            value(operand);
            code().dup();
            branchOnValue(span, sense, target);
            code().pop();
        }
    }
}
