package dev.pyjc.stdlib.functional;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.ops.Arithmetic;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;

/** The functions of {@code _operator} that stand for an arithmetic or comparison operator. */
final class OperatorArithmetic {
    private OperatorArithmetic() {}

    /** Same as a + b. */
    @Export("a, b, /")
    static Object add(Object left, Object right) {
        return Arithmetic.add(left, right);
    }

    /** Same as a += b. */
    @Export("a, b, /")
    static Object iadd(Object left, Object right) {
        return Arithmetic.inPlaceAdd(left, right);
    }

    /** Same as a - b. */
    @Export("a, b, /")
    static Object sub(Object left, Object right) {
        return Arithmetic.subtract(left, right);
    }

    /** Same as a -= b. */
    @Export("a, b, /")
    static Object isub(Object left, Object right) {
        return Arithmetic.inPlaceSubtract(left, right);
    }

    /** Same as a * b. */
    @Export("a, b, /")
    static Object mul(Object left, Object right) {
        return Arithmetic.multiply(left, right);
    }

    /** Same as a *= b. */
    @Export("a, b, /")
    static Object imul(Object left, Object right) {
        return Arithmetic.inPlaceMultiply(left, right);
    }

    /** Same as a / b. */
    @Export("a, b, /")
    static Object truediv(Object left, Object right) {
        return Arithmetic.trueDivide(left, right);
    }

    /** Same as a /= b. */
    @Export("a, b, /")
    static Object itruediv(Object left, Object right) {
        return Arithmetic.inPlaceTrueDivide(left, right);
    }

    /** Same as a // b. */
    @Export("a, b, /")
    static Object floordiv(Object left, Object right) {
        return Arithmetic.floorDivide(left, right);
    }

    /** Same as a //= b. */
    @Export("a, b, /")
    static Object ifloordiv(Object left, Object right) {
        return Arithmetic.inPlaceFloorDivide(left, right);
    }

    /** Same as a % b. */
    @Export("a, b, /")
    static Object mod(Object left, Object right) {
        return Arithmetic.modulo(left, right);
    }

    /** Same as a %= b. */
    @Export("a, b, /")
    static Object imod(Object left, Object right) {
        return Arithmetic.inPlaceModulo(left, right);
    }

    /** Same as a ** b. */
    @Export("a, b, /")
    static Object pow(Object left, Object right) {
        return Arithmetic.power(left, right);
    }

    /** Same as a **= b. */
    @Export("a, b, /")
    static Object ipow(Object left, Object right) {
        return Arithmetic.inPlacePower(left, right);
    }

    /** Same as a << b. */
    @Export("a, b, /")
    static Object lshift(Object left, Object right) {
        return Arithmetic.leftShift(left, right);
    }

    /** Same as a <<= b. */
    @Export("a, b, /")
    static Object ilshift(Object left, Object right) {
        return Arithmetic.inPlaceLeftShift(left, right);
    }

    /** Same as a >> b. */
    @Export("a, b, /")
    static Object rshift(Object left, Object right) {
        return Arithmetic.rightShift(left, right);
    }

    /** Same as a >>= b. */
    @Export("a, b, /")
    static Object irshift(Object left, Object right) {
        return Arithmetic.inPlaceRightShift(left, right);
    }

    /** Same as a & b. */
    @Export("a, b, /")
    static Object and_(Object left, Object right) {
        return Arithmetic.and(left, right);
    }

    /** Same as a &= b. */
    @Export("a, b, /")
    static Object iand(Object left, Object right) {
        return Arithmetic.inPlaceAnd(left, right);
    }

    /** Same as a | b. */
    @Export("a, b, /")
    static Object or_(Object left, Object right) {
        return Arithmetic.or(left, right);
    }

    /** Same as a |= b. */
    @Export("a, b, /")
    static Object ior(Object left, Object right) {
        return Arithmetic.inPlaceOr(left, right);
    }

    /** Same as a ^ b. */
    @Export("a, b, /")
    static Object xor(Object left, Object right) {
        return Arithmetic.xor(left, right);
    }

    /** Same as a ^= b. */
    @Export("a, b, /")
    static Object ixor(Object left, Object right) {
        return Arithmetic.inPlaceXor(left, right);
    }

    /** Same as a @ b. */
    @Export("a, b, /")
    static Object matmul(Object left, Object right) {
        return Arithmetic.matMultiply(left, right);
    }

    /** Same as a @= b. */
    @Export("a, b, /")
    static Object imatmul(Object left, Object right) {
        return Arithmetic.inPlaceMatMultiply(left, right);
    }

    /** Same as a == b. */
    @Export("a, b, /")
    static Object eq(Object left, Object right) {
        return Comparisons.compare(CompareOp.EQ, left, right);
    }

    /** Same as a != b. */
    @Export("a, b, /")
    static Object ne(Object left, Object right) {
        return Comparisons.compare(CompareOp.NE, left, right);
    }

    /** Same as a < b. */
    @Export("a, b, /")
    static Object lt(Object left, Object right) {
        return Comparisons.compare(CompareOp.LT, left, right);
    }

    /** Same as a <= b. */
    @Export("a, b, /")
    static Object le(Object left, Object right) {
        return Comparisons.compare(CompareOp.LE, left, right);
    }

    /** Same as a > b. */
    @Export("a, b, /")
    static Object gt(Object left, Object right) {
        return Comparisons.compare(CompareOp.GT, left, right);
    }

    /** Same as a >= b. */
    @Export("a, b, /")
    static Object ge(Object left, Object right) {
        return Comparisons.compare(CompareOp.GE, left, right);
    }

    /** Same as -a. */
    @Export("a, /")
    static Object neg(Object operand) {
        return Arithmetic.negate(operand);
    }

    /** Same as +a. */
    @Export("a, /")
    static Object pos(Object operand) {
        return Arithmetic.positive(operand);
    }

    /** Same as ~a. */
    @Export("a, /")
    static Object inv(Object operand) {
        return Arithmetic.invert(operand);
    }

    /** Same as ~a. */
    @Export("a, /")
    static Object invert(Object operand) {
        return Arithmetic.invert(operand);
    }

    /** Same as abs(a). */
    @Export("a, /")
    static Object abs(Object operand) {
        return Arithmetic.absolute(operand);
    }
}
