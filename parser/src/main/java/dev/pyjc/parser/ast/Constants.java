package dev.pyjc.parser.ast;

import java.math.BigInteger;
import java.util.List;

/** Facts about the values of {@link Expr.Constant} nodes. */
public final class Constants {
    private Constants() {}

    /** Returns the name of the Python type of a constant. */
    public static String typeName(Object constant) {
        if (CodePointString.isText(constant)) {
            return "str";
        } else if (constant instanceof Long || constant instanceof BigInteger) {
            return "int";
        } else if (constant instanceof Boolean) {
            return "bool";
        } else if (constant instanceof Double) {
            return "float";
        } else if (constant instanceof byte[]) {
            return "bytes";
        } else if (constant instanceof Singleton) {
            return constant == Singleton.NONE ? "NoneType" : "ellipsis";
        }
        return constant instanceof ComplexValue ? "complex" : constant instanceof TupleValue ? "tuple" : "frozenset";
    }

    /** Tells whether a block starts with a string constant. */
    public static boolean hasDocstring(List<Stmt> body) {
        return !body.isEmpty()
                && body.get(0) instanceof Stmt.ExprStmt first
                && first.value() instanceof Expr.Constant constant
                && CodePointString.isText(constant.value());
    }

    /** Returns the value of a literal as patterns write them, such as {@code -1+2j}; null for any other expression. */
    public static Object foldLiteral(Expr literal) {
        if (literal instanceof Expr.Constant constant) {
            return constant.value();
        }
        if (literal instanceof Expr.UnaryOp unary
                && unary.op() == UnaryOperator.U_SUB
                && unary.operand() instanceof Expr.Constant operand) {
            return negate(operand.value());
        }
        if (literal instanceof Expr.BinOp sum
                && (sum.op() == Operator.ADD || sum.op() == Operator.SUB)
                && foldLiteral(sum.left()) instanceof Number real
                && foldLiteral(sum.right()) instanceof ComplexValue imaginary) {
            double sign = sum.op() == Operator.ADD ? 1 : -1;
            return new ComplexValue(real.doubleValue() + sign * imaginary.real(), sign * imaginary.imag());
        }
        return null;
    }

    private static Object negate(Object number) {
        if (number instanceof Long || number instanceof BigInteger) {
            BigInteger negated =
                    (number instanceof Long small ? BigInteger.valueOf(small) : (BigInteger) number).negate();
            return negated.bitLength() < Long.SIZE ? (Object) negated.longValue() : negated;
        }
        if (number instanceof Double real) {
            return -real;
        }
        return number instanceof ComplexValue complex ? new ComplexValue(-complex.real(), -complex.imag()) : null;
    }
}
