package dev.pyjc.runtime.fast;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.intrinsic.DoubleOps;
import dev.pyjc.runtime.intrinsic.LongOps;
import dev.pyjc.runtime.number.Boxes;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.BinaryDispatch;
import dev.pyjc.runtime.ops.BinaryOp;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** Arithmetic, comparisons and truth for operands of an expected kind. A truth is 1 or 0. */
public final class FastOperators {
    /** The outcomes of a comparison, of which a test holds for some. */
    public static final int LESS = 1;

    public static final int EQUAL = 2;
    public static final int GREATER = 4;

    private FastOperators() {}

    /** Boxes a result of {@link LongOps}, if there is one. */
    public static Object integer(long result) {
        return LongOps.isValid(result) ? Boxes.of(result) : null;
    }

    public static double add(double left, double right) {
        return left + right;
    }

    public static double subtract(double left, double right) {
        return left - right;
    }

    public static double multiply(double left, double right) {
        return left * right;
    }

    public static Object concatenate(Object left, Object right) {
        return left instanceof PyStr first
                        && right instanceof PyStr second
                        && first.shape.builtin
                        && second.shape.builtin
                ? first.concat(second)
                : null;
    }

    /** Passes on the result of the left operand's method, or if that has declined, asks the right operand. */
    public static Object computed(Object result, BinaryOp op, boolean inPlace, Object left, Object right) {
        return result != Py.NOT_IMPLEMENTED ? result : BinaryDispatch.afterForward(op, inPlace, left, right);
    }

    /** The same for a comparison. */
    public static Object compared(Object result, CompareOp op, Object left, Object right) {
        return result != Py.NOT_IMPLEMENTED ? result : Comparisons.afterLeft(op, left, right);
    }

    public static int compareIntegers(Object left, Object right, int outcomes) {
        if (!(left instanceof Long first && right instanceof Long second)) {
            return -1;
        }
        long x = first;
        long y = second;
        boolean holds =
                switch (outcomes) {
                    case LESS -> x < y;
                    case LESS | EQUAL -> x <= y;
                    case EQUAL -> x == y;
                    case GREATER -> x > y;
                    case GREATER | EQUAL -> x >= y;
                    default -> x != y;
                };
        return holds ? 1 : 0;
    }

    /** Compares results of {@link DoubleOps}. */
    public static int compareReals(double left, double right, int outcomes) {
        int outcome = left < right ? LESS : left > right ? GREATER : left == right ? EQUAL : 0;
        return outcome == 0 ? -1 : (outcome & outcomes) != 0 ? 1 : 0;
    }

    /** Tests two strings for equality, or for inequality. */
    public static int matchTexts(Object left, Object right, boolean equal) {
        if (left instanceof PyStr first
                && right instanceof PyStr second
                && first.shape.builtin
                && second.shape.builtin) {
            return first.equals(second) == equal ? 1 : 0;
        }
        return -1;
    }

    /** The same for objects that are equal only to themselves. */
    public static int matchIdentities(Object left, Object right, boolean equal) {
        return (left == right) == equal ? 1 : 0;
    }

    public static int truthOfBool(Object value) {
        return value == Boolean.TRUE ? 1 : value == Boolean.FALSE ? 0 : -1;
    }

    public static int truthOfNone(Object value) {
        return value == Py.NONE ? 0 : -1;
    }

    public static int truthOfInteger(Object value) {
        return value instanceof Long number ? (number != 0 ? 1 : 0) : -1;
    }

    public static int truthOfText(Object value) {
        return value instanceof PyStr text && text.shape.builtin ? (text.isEmpty() ? 0 : 1) : -1;
    }

    public static int truthOfList(Object value) {
        return value instanceof PyList list && list.shape.builtin ? (list.size() != 0 ? 1 : 0) : -1;
    }

    public static int truthOfTuple(Object value) {
        return value instanceof PyTuple tuple && tuple.shape.builtin ? (tuple.size() != 0 ? 1 : 0) : -1;
    }

    /** For a class that has no say in the truth of its instances. */
    public static int truthOfPlain(Object value, int stamp) {
        return Guards.has(value, stamp) ? 1 : -1;
    }

    public static boolean truth(Object value) {
        return value == Boolean.TRUE || (value != Boolean.FALSE && Convert.truth(value));
    }

    public static boolean isReal(double result) {
        return DoubleOps.isValid(result);
    }

    public static boolean isInteger(long result) {
        return LongOps.isValid(result);
    }

    /** Raises for an int that is divided by zero. Throwing from here lets the JIT turn that into a jump. */
    public static void refuseZero(Object left, Object right, Frame frame, int site) {
        if (left instanceof Long && right instanceof Long divisor && divisor == 0) {
            frame.position = site;
            throw Errors.zeroDivisionError("division by zero");
        }
    }
}
