package dev.pyjc.runtime.ops;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.number.Boxes;
import dev.pyjc.runtime.number.IntMath;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.text.PyStr;
import java.math.BigInteger;

/** The arithmetic operators. The short paths are small, so that the JIT inlines them where they are used. */
public final class Arithmetic {
    /** Every long up to this size is a double too. */
    private static final long EXACT = 1L << 53;

    private Arithmetic() {}

    public static Object add(Object left, Object right) {
        if (left instanceof Long x && right instanceof Long y) {
            return addLongs(x, y);
        }
        if (left instanceof Double x && right instanceof Double y) {
            return x + y;
        }
        return binary(BinaryOp.ADD, left, right);
    }

    public static Object subtract(Object left, Object right) {
        if (left instanceof Long x && right instanceof Long y) {
            return subtractLongs(x, y);
        }
        if (left instanceof Double x && right instanceof Double y) {
            return x - y;
        }
        return binary(BinaryOp.SUBTRACT, left, right);
    }

    public static Object multiply(Object left, Object right) {
        if (left instanceof Long x && right instanceof Long y) {
            return multiplyLongs(x, y);
        }
        if (left instanceof Double x && right instanceof Double y) {
            return x * y;
        }
        return binary(BinaryOp.MULTIPLY, left, right);
    }

    public static Object trueDivide(Object left, Object right) {
        if (left instanceof Double x && right instanceof Double y && y != 0) {
            return x / y;
        }
        return binary(BinaryOp.TRUE_DIVIDE, left, right);
    }

    public static Object floorDivide(Object left, Object right) {
        if (left instanceof Long x && right instanceof Long y && y > 0) {
            return Boxes.of(Math.floorDiv(x, y));
        }
        return binary(BinaryOp.FLOOR_DIVIDE, left, right);
    }

    public static Object modulo(Object left, Object right) {
        if (left instanceof Long x && right instanceof Long y && y > 0) {
            return Boxes.of(Math.floorMod(x, y));
        }
        return binary(BinaryOp.MODULO, left, right);
    }

    public static Object power(Object left, Object right) {
        return binary(BinaryOp.POWER, left, right);
    }

    public static Object matMultiply(Object left, Object right) {
        return binary(BinaryOp.MAT_MULTIPLY, left, right);
    }

    public static Object leftShift(Object left, Object right) {
        if (left instanceof Long x && right instanceof Long y && y >= 0 && y < Long.SIZE && x << y >> y == x) {
            return x << y;
        }
        return binary(BinaryOp.LEFT_SHIFT, left, right);
    }

    public static Object rightShift(Object left, Object right) {
        if (left instanceof Long x && right instanceof Long y && y >= 0) {
            return x >> Math.min(y, Long.SIZE - 1);
        }
        return binary(BinaryOp.RIGHT_SHIFT, left, right);
    }

    public static Object and(Object left, Object right) {
        if (left instanceof Long x && right instanceof Long y) {
            return Boxes.of(x & y);
        }
        return binary(BinaryOp.AND, left, right);
    }

    public static Object or(Object left, Object right) {
        if (left instanceof Long x && right instanceof Long y) {
            return x | y;
        }
        return binary(BinaryOp.OR, left, right);
    }

    public static Object xor(Object left, Object right) {
        if (left instanceof Long x && right instanceof Long y) {
            return x ^ y;
        }
        return binary(BinaryOp.XOR, left, right);
    }

    public static Object inPlaceAdd(Object left, Object right) {
        return areNumbers(left, right) ? add(left, right) : inPlace(BinaryOp.ADD, left, right);
    }

    public static Object inPlaceSubtract(Object left, Object right) {
        return areNumbers(left, right) ? subtract(left, right) : inPlace(BinaryOp.SUBTRACT, left, right);
    }

    public static Object inPlaceMultiply(Object left, Object right) {
        return areNumbers(left, right) ? multiply(left, right) : inPlace(BinaryOp.MULTIPLY, left, right);
    }

    public static Object inPlaceTrueDivide(Object left, Object right) {
        return areNumbers(left, right) ? trueDivide(left, right) : inPlace(BinaryOp.TRUE_DIVIDE, left, right);
    }

    public static Object inPlaceFloorDivide(Object left, Object right) {
        return areNumbers(left, right) ? floorDivide(left, right) : inPlace(BinaryOp.FLOOR_DIVIDE, left, right);
    }

    public static Object inPlaceModulo(Object left, Object right) {
        return areNumbers(left, right) ? modulo(left, right) : inPlace(BinaryOp.MODULO, left, right);
    }

    public static Object inPlacePower(Object left, Object right) {
        return areNumbers(left, right) ? power(left, right) : inPlace(BinaryOp.POWER, left, right);
    }

    public static Object inPlaceMatMultiply(Object left, Object right) {
        return inPlace(BinaryOp.MAT_MULTIPLY, left, right);
    }

    public static Object inPlaceLeftShift(Object left, Object right) {
        return left instanceof Long && right instanceof Long
                ? leftShift(left, right)
                : inPlace(BinaryOp.LEFT_SHIFT, left, right);
    }

    public static Object inPlaceRightShift(Object left, Object right) {
        return left instanceof Long && right instanceof Long
                ? rightShift(left, right)
                : inPlace(BinaryOp.RIGHT_SHIFT, left, right);
    }

    public static Object inPlaceAnd(Object left, Object right) {
        return left instanceof Long && right instanceof Long ? and(left, right) : inPlace(BinaryOp.AND, left, right);
    }

    public static Object inPlaceOr(Object left, Object right) {
        return left instanceof Long && right instanceof Long ? or(left, right) : inPlace(BinaryOp.OR, left, right);
    }

    public static Object inPlaceXor(Object left, Object right) {
        return left instanceof Long && right instanceof Long ? xor(left, right) : inPlace(BinaryOp.XOR, left, right);
    }

    private static boolean areNumbers(Object left, Object right) {
        return !(left instanceof PyObject) && !(right instanceof PyObject);
    }

    public static Object addLongs(long left, long right) {
        long sum = left + right;
        return ((left ^ sum) & (right ^ sum)) >= 0 ? Boxes.of(sum) : big(left).add(big(right));
    }

    public static Object subtractLongs(long left, long right) {
        long difference = left - right;
        return ((left ^ right) & (left ^ difference)) >= 0
                ? Boxes.of(difference)
                : big(left).subtract(big(right));
    }

    public static Object multiplyLongs(long left, long right) {
        long low = left * right;
        return Math.multiplyHigh(left, right) == low >> 63
                ? Boxes.of(low)
                : big(left).multiply(big(right));
    }

    private static BigInteger big(long value) {
        return BigInteger.valueOf(value);
    }

    public static Object divmod(Object left, Object right) {
        return binary(BinaryOp.DIVMOD, left, right);
    }

    /** {@code pow(base, exponent, modulus)}, where the modulus may be None. */
    public static Object power(Object base, Object exponent, Object modulus) {
        if (modulus == Py.NONE) {
            return power(base, exponent);
        }
        Object result = BinaryDispatch.attempt(BinaryOp.POWER, base, exponent, modulus);
        if (result == Py.NOT_IMPLEMENTED) {
            throw Errors.typeError("unsupported operand type(s) for ** or pow(): '" + Types.name(base) + "', '"
                    + Types.name(exponent) + "', '" + Types.name(modulus) + "'");
        }
        return result;
    }

    /** Any binary operator on any operands. */
    @OutOfLine
    public static Object binary(BinaryOp op, Object left, Object right) {
        Object result = left instanceof PyObject ? concatenation(op, left, right) : mixed(op, left, right);
        if (result == null) {
            result = BinaryDispatch.attempt(op, left, right, null);
        }
        if (result == Py.NOT_IMPLEMENTED) {
            throw BinaryDispatch.unsupported(op, false, left, right);
        }
        return result;
    }

    /** Any augmented assignment on any operands. */
    @OutOfLine
    public static Object inPlace(BinaryOp op, Object left, Object right) {
        Object result = left instanceof PyObject ? concatenation(op, left, right) : mixed(op, left, right);
        if (result == null) {
            result = BinaryDispatch.attemptInPlace(op, left, right);
        }
        if (result == Py.NOT_IMPLEMENTED) {
            throw BinaryDispatch.unsupported(op, true, left, right);
        }
        return result;
    }

    private static Object concatenation(BinaryOp op, Object left, Object right) {
        return op == BinaryOp.ADD
                        && left instanceof PyStr x
                        && right instanceof PyStr y
                        && x.shape.builtin
                        && y.shape.builtin
                ? x.concat(y)
                : null;
    }

    /** The usual operations on two ints, whatever their size, or null. */
    @OutOfLine
    private static Object wide(BinaryOp op, Object left, Object right) {
        if (!(left instanceof BigInteger || left instanceof Long)
                || !(right instanceof BigInteger || right instanceof Long)) {
            return null;
        }
        return switch (op) {
            case ADD -> IntMath.add(left, right);
            case SUBTRACT -> IntMath.subtract(left, right);
            case MULTIPLY -> IntMath.multiply(left, right);
            case FLOOR_DIVIDE -> IntMath.floorDivide(left, right);
            case MODULO -> IntMath.modulo(left, right);
            case POWER -> IntMath.power(left, right);
            case LEFT_SHIFT -> IntMath.leftShift(left, right);
            case RIGHT_SHIFT -> IntMath.rightShift(left, right);
            case AND -> IntMath.and(left, right);
            case XOR -> IntMath.xor(left, right);
            case OR -> IntMath.or(left, right);
            default -> null;
        };
    }

    /** The four basic operations where the result is a float, the counting of truths, those of {@link #wide}, or null. */
    private static Object mixed(BinaryOp op, Object left, Object right) {
        if (op == BinaryOp.ADD && left instanceof Long number && right instanceof Boolean truth) {
            return addLongs(number, truth ? 1 : 0);
        }

        if (!(left instanceof Double || right instanceof Double || op == BinaryOp.TRUE_DIVIDE)) {
            return wide(op, left, right);
        }
        if (!isExactReal(left) || !isExactReal(right)) {
            return null;
        }
        double x = left instanceof Double number ? number : (Long) left;
        double y = right instanceof Double number ? number : (Long) right;
        if (op == BinaryOp.MULTIPLY) {
            return x * y;
        }
        if (op == BinaryOp.ADD) {
            return x + y;
        }
        if (op == BinaryOp.SUBTRACT) {
            return x - y;
        }
        return op == BinaryOp.TRUE_DIVIDE && y != 0 ? (Object) (x / y) : null;
    }

    /** Whether a value is a float, or an int that a float holds exactly. */
    static boolean isExactReal(Object value) {
        return value instanceof Double || (value instanceof Long number && number >= -EXACT && number <= EXACT);
    }

    public static Object negate(Object operand) {
        if (operand instanceof Long number && number != Long.MIN_VALUE) {
            return -number;
        }
        return operand instanceof Double number ? (Object) (-number) : unary(Slot.NEG, "unary -", operand);
    }

    public static Object positive(Object operand) {
        return unary(Slot.POS, "unary +", operand);
    }

    public static Object invert(Object operand) {
        return operand instanceof Long number ? (Object) ~number : unary(Slot.INVERT, "unary ~", operand);
    }

    public static Object absolute(Object operand) {
        if (operand instanceof Long number && number != Long.MIN_VALUE) {
            return Math.abs(number);
        }
        return operand instanceof Double number ? (Object) Math.abs(number) : unary(Slot.ABS, "abs()", operand);
    }

    @OutOfLine
    private static Object unary(Slot slot, String description, Object operand) {
        Object method = Types.of(operand).slot(slot);
        if (method == null) {
            throw Errors.typeError("bad operand type for " + description + ": '" + Types.name(operand) + "'");
        }
        return Descriptors.call(method, operand);
    }
}
