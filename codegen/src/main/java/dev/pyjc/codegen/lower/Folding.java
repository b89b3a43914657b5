package dev.pyjc.codegen.lower;

import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Operator;
import dev.pyjc.parser.ast.TupleValue;
import dev.pyjc.parser.ast.UnaryOperator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Computes expressions whose operands are all literals, where that can neither fail nor give a large result. */
final class Folding {
    private static final int MAX_SHIFT = 128;

    private Folding() {}

    /** Returns the value as {@code Expr.Constant} would hold it, or null when it is left to run time. */
    static Object fold(Expr node) {
        if (node instanceof Expr.Constant constant) {
            return constant.value();
        } else if (node instanceof Expr.TupleDisplay tuple) {
            List<Object> items = foldAll(tuple.elts());
            return items == null ? null : new TupleValue(items);
        } else if (node instanceof Expr.UnaryOp unary) {
            return unary(unary.op(), fold(unary.operand()));
        } else if (node instanceof Expr.BinOp binary && fold(binary.right()) instanceof Long right) {
            return fold(binary.left()) instanceof Long left ? integers(binary.op(), left, right) : null;
        }
        return null;
    }

    /** Returns the values of all the expressions, or null unless all are constant. */
    static List<Object> foldAll(List<Expr> nodes) {
        List<Object> values = new ArrayList<>();
        for (Expr node : nodes) {
            Object value = node == null ? null : fold(node);
            if (value == null) {
                return null;
            }
            values.add(value);
        }
        return values;
    }

    private static Object unary(UnaryOperator op, Object operand) {
        if (op == UnaryOperator.U_SUB && operand instanceof Double number) {
            return -number;
        } else if (op == UnaryOperator.U_SUB && operand instanceof Long number) {
            return narrow(BigInteger.valueOf(number).negate());
        } else if (op == UnaryOperator.U_SUB && operand instanceof BigInteger number) {
            return narrow(number.negate());
        } else if (op == UnaryOperator.INVERT && operand instanceof Long number) {
            return ~number;
        }
        return null;
    }

    private static Object integers(Operator op, long left, long right) {
        BigInteger first = BigInteger.valueOf(left);
        BigInteger second = BigInteger.valueOf(right);
        boolean small = right >= 0 && right <= MAX_SHIFT;
        if (op == Operator.ADD) {
            return narrow(first.add(second));
        } else if (op == Operator.SUB) {
            return narrow(first.subtract(second));
        } else if (op == Operator.MULT) {
            return narrow(first.multiply(second));
        } else if (op == Operator.BIT_OR) {
            return left | right;
        } else if (op == Operator.L_SHIFT && small) {
            return narrow(first.shiftLeft((int) right));
        } else if (op == Operator.POW && small && first.bitLength() * right <= MAX_SHIFT) {
            return narrow(first.pow((int) right));
        }
        return null;
    }

    private static Object narrow(BigInteger value) {
        return value.bitLength() < Long.SIZE ? (Object) value.longValue() : value;
    }
}
