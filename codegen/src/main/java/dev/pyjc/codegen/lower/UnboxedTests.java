package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.JvmType;
import dev.pyjc.codegen.emit.Local;
import dev.pyjc.codegen.emit.Target;
import dev.pyjc.parser.ast.Comparison;
import dev.pyjc.parser.ast.Expr;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;

/** The {@link Speculation} for a condition: comparisons of numbers are tried without boxes first. */
final class UnboxedTests extends Lowering {
    /** The jumps that the result of {@code lcmp} or {@code dcmpl} takes if each {@link Comparison} is false. */
    private static final int[] OPPOSITE_JUMPS = {
        Opcodes.IFNE, Opcodes.IFEQ, Opcodes.IFGE, Opcodes.IFGT, Opcodes.IFLE, Opcodes.IFLT
    };

    private final Speculation speculation;

    UnboxedTests(Unit unit, Speculation speculation) {
        super(unit);
        this.speculation = speculation;
    }

    /** Lowers a comparison of numbers, or a test of one, as {@link Conditions#branch} does. */
    boolean lowerBranch(Expr test, boolean sense, Target target) {
        if (!speculation.isEnabled()) {
            return false;
        }
        List<Expr> operands = new ArrayList<>();
        List<Comparison> ops = List.of(Comparison.NOT_EQ);
        if (test instanceof Expr.Compare comparison) {
            ops = comparison.ops();
            operands.add(comparison.left());
            operands.addAll(comparison.comparators());
        } else if (test instanceof Expr.Subscript) {
            return false;
        } else {
            operands.add(test);
            operands.add(new Expr.Constant(test.span(), 0L, null));
        }
        Hint hint = hintOfComparison(operands, ops);
        if (hint == Hint.OTHER) {
            return false;
        }
        Target after = new Target();
        for (JvmType domain : Speculation.DOMAINS) {
            if (Speculation.suits(hint, domain)) {
                compareChain(operands, ops, domain, sense ? target : after, sense ? after : target);
            }
        }
        speculation.inFallback = true;
        unit.conditions.branch(test, sense, target);
        speculation.inFallback = false;
        code().bind(after);
        return true;
    }

    /** Returns OTHER if the comparison cannot be made unboxed, or would gain nothing. */
    private Hint hintOfComparison(List<Expr> operands, List<Comparison> ops) {
        for (Comparison op : ops) {
            if (!Conditions.isRich(op)) {
                return Hint.OTHER;
            }
        }
        Hint hint = Hint.UNKNOWN;
        boolean anyFloat = false;
        int saved = 0;
        for (Expr operand : operands) {
            Hint own = speculation.trees.hint(operand);
            if (own == Hint.OTHER || !speculation.trees.isPure(operand)) {
                return Hint.OTHER;
            }
            hint = hint.or(own);
            anyFloat |= own == Hint.FLOAT;
            saved += speculation.boxes(operand);
        }
        if (hint == Hint.UNKNOWN && ops.get(0).ordinal() <= Comparison.NOT_EQ.ordinal()) {
            return Hint.OTHER;
        }
        return saved < (speculation.loopDepth > 0 ? 1 : 2) ? Hint.OTHER : anyFloat ? Hint.FLOAT : hint;
    }

    /** Jumps to one of the targets, or falls through if an operand has no value in the domain. */
    private void compareChain(List<Expr> operands, List<Comparison> ops, JvmType domain, Target holds, Target fails) {
        Target invalid = new Target();
        Local left = checkedOperand(operands.get(0), domain, invalid);
        for (int i = 0; i < ops.size(); i++) {
            Local right = checkedOperand(operands.get(i + 1), domain, invalid);
            pushOperand(operands.get(i), left, domain);
            pushOperand(operands.get(i + 1), right, domain);
            code().operate(domain == JvmType.LONG ? Opcodes.LCMP : Opcodes.DCMPL, 2, JvmType.INT);
            code().jumpIf(OPPOSITE_JUMPS[ops.get(i).ordinal()], fails);
            release(left);
            left = right;
        }
        release(left);
        code().jump(holds);
        code().bind(invalid);
    }

    /** Computes an operand into a local. Returns null for a small constant, which needs neither check nor local. */
    private Local checkedOperand(Expr operand, JvmType domain, Target invalid) {
        Object constant = Folding.fold(operand);
        if ((constant instanceof Long number && number == number.intValue())
                || (constant instanceof Double real && domain == JvmType.DOUBLE && !real.isNaN())) {
            return null;
        }
        Local local = unit.method.takeLocal(domain);
        code().landmark();
        speculation.emit(operand, domain, false);
        code().dup();
        code().store(local);
        speculation.endAttempt(domain, invalid);
        return local;
    }

    private void pushOperand(Expr operand, Local local, JvmType domain) {
        if (local == null) {
            speculation.emit(operand, domain, false);
        } else {
            code().load(local);
        }
    }

    private void release(Local local) {
        if (local != null) {
            unit.method.release(local);
        }
    }
}
