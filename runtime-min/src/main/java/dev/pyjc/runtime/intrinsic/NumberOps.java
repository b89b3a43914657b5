package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.ops.Arithmetic;

/** The arithmetic and bitwise operators on objects. */
@OutOfLine
public final class NumberOps {
    private NumberOps() {}

    public static Object add(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Arithmetic.add(left, right);
    }

    public static Object addInPlace(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Arithmetic.inPlaceAdd(left, right);
    }

    public static Object subtract(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Arithmetic.subtract(left, right);
    }

    public static Object subtractInPlace(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Arithmetic.inPlaceSubtract(left, right);
    }

    public static Object multiply(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Arithmetic.multiply(left, right);
    }

    public static Object multiplyInPlace(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Arithmetic.inPlaceMultiply(left, right);
    }

    public static Object matMultiply(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Arithmetic.matMultiply(left, right);
    }

    public static Object matMultiplyInPlace(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Arithmetic.inPlaceMatMultiply(left, right);
    }

    public static Object trueDivide(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Arithmetic.trueDivide(left, right);
    }

    public static Object trueDivideInPlace(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Arithmetic.inPlaceTrueDivide(left, right);
    }

    public static Object floorDivide(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Arithmetic.floorDivide(left, right);
    }

    public static Object floorDivideInPlace(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Arithmetic.inPlaceFloorDivide(left, right);
    }

    public static Object modulo(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Arithmetic.modulo(left, right);
    }

    public static Object moduloInPlace(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Arithmetic.inPlaceModulo(left, right);
    }

    public static Object power(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Arithmetic.power(left, right);
    }

    public static Object powerInPlace(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Arithmetic.inPlacePower(left, right);
    }

    public static Object leftShift(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Arithmetic.leftShift(left, right);
    }

    public static Object leftShiftInPlace(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Arithmetic.inPlaceLeftShift(left, right);
    }

    public static Object rightShift(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Arithmetic.rightShift(left, right);
    }

    public static Object rightShiftInPlace(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Arithmetic.inPlaceRightShift(left, right);
    }

    public static Object and(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Arithmetic.and(left, right);
    }

    public static Object andInPlace(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Arithmetic.inPlaceAnd(left, right);
    }

    public static Object or(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Arithmetic.or(left, right);
    }

    public static Object orInPlace(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Arithmetic.inPlaceOr(left, right);
    }

    public static Object xor(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Arithmetic.xor(left, right);
    }

    public static Object xorInPlace(Object left, Object right, Frame frame, int site) {
        frame.reach(site, left, right);
        return Arithmetic.inPlaceXor(left, right);
    }

    public static Object negate(Object operand, Frame frame, int site) {
        frame.position = site;
        return Arithmetic.negate(operand);
    }

    public static Object positive(Object operand, Frame frame, int site) {
        frame.position = site;
        return Arithmetic.positive(operand);
    }

    public static Object invert(Object operand, Frame frame, int site) {
        frame.position = site;
        return Arithmetic.invert(operand);
    }
}
