package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.text.PyStr;

/** Truth and comparisons. Those named {@code is...} give the truth of the result, without making a bool. */
public final class CompareOps {
    private CompareOps() {}

    @OutOfLine
    public static boolean truth(Object value, Frame frame, int site) {
        frame.reach(site, value, null);
        return Convert.truth(value);
    }

    public static Object box(boolean truth) {
        return truth;
    }

    public static Object boxNegated(boolean truth) {
        return !truth;
    }

    public static boolean isSame(Object left, Object right) {
        return Comparisons.same(left, right);
    }

    @OutOfLine
    public static boolean contains(Object item, Object container, Frame frame, int site) {
        frame.reach(site, container, null);
        return Items.contains(container, item);
    }

    public static boolean isEqual(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        if (left instanceof Long first && right instanceof Long second) {
            return first.longValue() == second.longValue();
        }
        return areEqual(left, right, CompareOp.EQ);
    }

    @OutOfLine
    private static boolean areEqual(Object left, Object right, CompareOp op) {
        if (left instanceof PyStr first
                && right instanceof PyStr second
                && first.shape.builtin
                && second.shape.builtin) {
            return first.equals(second) == (op == CompareOp.EQ);
        }
        return Comparisons.test(op, left, right);
    }

    @OutOfLine
    public static Object equal(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Comparisons.compare(CompareOp.EQ, left, right);
    }

    public static boolean isUnequal(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        if (left instanceof Long first && right instanceof Long second) {
            return first.longValue() != second.longValue();
        }
        return areEqual(left, right, CompareOp.NE);
    }

    @OutOfLine
    public static Object unequal(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Comparisons.compare(CompareOp.NE, left, right);
    }

    public static boolean isLess(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        if (left instanceof Long first && right instanceof Long second) {
            return first.longValue() < second.longValue();
        }
        return Comparisons.test(CompareOp.LT, left, right);
    }

    @OutOfLine
    public static Object less(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Comparisons.compare(CompareOp.LT, left, right);
    }

    public static boolean isAtMost(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        if (left instanceof Long first && right instanceof Long second) {
            return first.longValue() <= second.longValue();
        }
        return Comparisons.test(CompareOp.LE, left, right);
    }

    @OutOfLine
    public static Object atMost(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Comparisons.compare(CompareOp.LE, left, right);
    }

    public static boolean isGreater(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        if (left instanceof Long first && right instanceof Long second) {
            return first.longValue() > second.longValue();
        }
        return Comparisons.test(CompareOp.GT, left, right);
    }

    @OutOfLine
    public static Object greater(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Comparisons.compare(CompareOp.GT, left, right);
    }

    public static boolean isAtLeast(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        if (left instanceof Long first && right instanceof Long second) {
            return first.longValue() >= second.longValue();
        }
        return Comparisons.test(CompareOp.GE, left, right);
    }

    @OutOfLine
    public static Object atLeast(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Comparisons.compare(CompareOp.GE, left, right);
    }
}
