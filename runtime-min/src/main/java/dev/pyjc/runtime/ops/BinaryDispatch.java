package dev.pyjc.runtime.ops;

import dev.pyjc.runtime.bytes.BufferSource;
import dev.pyjc.runtime.code.PyFunction;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.number.PyIntObject;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyMethodDescriptor;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;

/** Chooses between the operands' special methods for a binary operator: CPython's {@code binary_op1}. */
public final class BinaryDispatch {
    private BinaryDispatch() {}

    /** The result, or NotImplemented if both operands decline. A modulus, unless null, is passed on. */
    @OutOfLine
    static Object attempt(BinaryOp op, Object left, Object right, Object modulus) {
        PyType leftType = Types.of(left);
        PyType rightType = Types.of(right);
        Object forward = leftType.slot(op.forward);
        Object reflected = leftType == rightType ? null : rightType.slot(op.reflected);
        boolean mayYield = forward != null && (rightType.isHeap() || !(forward instanceof PyFunction));
        if (reflected != null && mayYield && goesFirst(op, reflected, rightType, forward, leftType)) {
            Object result = invoke(reflected, right, left, modulus);
            if (result != Py.NOT_IMPLEMENTED) {
                return result;
            }
            reflected = null;
        }
        Object result = forward == null ? Py.NOT_IMPLEMENTED : invoke(forward, left, right, modulus);
        return result != Py.NOT_IMPLEMENTED || reflected == null ? result : invoke(reflected, right, left, modulus);
    }

    private static boolean goesFirst(BinaryOp op, Object reflected, PyType rightType, Object forward, PyType leftType) {
        if (isSequenceMethod(op, forward)) {
            return rightType != PyIntObject.TYPE && !isSequenceMethod(op, reflected);
        }
        return rightType.isSubtype(leftType) && reflected != leftType.slot(op.reflected);
    }

    /** Concatenation and repetition of built-in sequences yield to any numeric method of the other operand. */
    private static boolean isSequenceMethod(BinaryOp op, Object method) {
        return (op == BinaryOp.ADD || op == BinaryOp.MULTIPLY)
                && method instanceof PyMethodDescriptor builtin
                && builtin.owner.slot(Slot.LEN) != null
                && builtin.owner.slot(Slot.SUB) == null;
    }

    @OutOfLine
    static Object attemptInPlace(BinaryOp op, Object left, Object right) {
        Object method = Types.of(left).slot(op.inPlace);
        if (method == null) {
            return attempt(op, left, right, null);
        }
        Object reflected = Types.of(right).isHeap() ? Types.of(right).slot(op.reflected) : null;
        if (reflected != null
                && !Types.of(left).isHeap()
                && isSequenceMethod(op, method)
                && !isSequenceMethod(op, reflected)) {
            Object result = Descriptors.call(reflected, right, left);
            if (result != Py.NOT_IMPLEMENTED) {
                return result;
            }
        }
        Object result = Descriptors.call(method, left, right);
        return result != Py.NOT_IMPLEMENTED ? result : attempt(op, left, right, null);
    }

    private static Object invoke(Object method, Object self, Object other, Object modulus) {
        return modulus == null ? Descriptors.call(method, self, other) : Descriptors.call(method, self, other, modulus);
    }

    @OutOfLine
    static PyError unsupported(BinaryOp op, boolean inPlace, Object left, Object right) {
        boolean leftSequence = isSequenceMethod(op, Types.of(left).slot(op.forward));
        if (op == BinaryOp.MULTIPLY
                && (leftSequence || isSequenceMethod(op, Types.of(right).slot(op.reflected)))) {
            return Errors.typeError(
                    "can't multiply sequence by non-int of type '" + Types.name(leftSequence ? right : left) + "'");
        }
        if (leftSequence && left instanceof BufferSource) {
            return Errors.typeError("can't concat " + Types.name(right) + " to " + Types.name(left));
        }
        if (leftSequence) {
            String name = Types.of(left).builtinBase().name();
            return Errors.typeError("can only concatenate " + name + " (not \"" + Types.name(right) + "\") to " + name);
        }
        String symbol = inPlace ? op.symbol + "=" : op == BinaryOp.POWER ? "** or pow()" : op.symbol;
        return Errors.typeError("unsupported operand type(s) for " + symbol + ": '" + Types.name(left) + "' and '"
                + Types.name(right) + "'");
    }

    /** Goes on with an operator after the left operand's method, which was asked first, has declined. */
    @OutOfLine
    public static Object afterForward(BinaryOp op, boolean inPlace, Object left, Object right) {
        Object reflected =
                Types.of(left) == Types.of(right) ? null : Types.of(right).slot(op.reflected);
        Object result = reflected == null ? Py.NOT_IMPLEMENTED : Descriptors.call(reflected, right, left);
        if (result == Py.NOT_IMPLEMENTED) {
            throw unsupported(op, inPlace, left, right);
        }
        return result;
    }
}
