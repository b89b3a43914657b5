package dev.pyjc.runtime.ops;

import dev.pyjc.runtime.collection.Pair;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.Foreign;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyMethodDescriptor;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyRoutine;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;

/** Identity, equality and order. */
public final class Comparisons {
    private Comparisons() {}

    /** Python's {@code is}, which must not notice that a number was boxed twice. */
    public static boolean same(Object left, Object right) {
        return left == right || ((left instanceof Foreign || !(left instanceof PyObject)) && sameValue(left, right));
    }

    @OutOfLine
    private static boolean sameValue(Object left, Object right) {
        if (left instanceof Foreign x) {
            return right instanceof Foreign y && x.identity() == y.identity();
        }
        if (left instanceof Long x) {
            return right instanceof Long y && x.longValue() == y.longValue();
        }
        return left instanceof Double x
                && right instanceof Double y
                && Double.doubleToRawLongBits(x) == Double.doubleToRawLongBits(y)
                && !x.isNaN();
    }

    /** Equality as containers see it: the same object is always equal. */
    public static boolean equal(Object left, Object right) {
        if (left == right) {
            return true;
        }
        if (left instanceof Long x && right instanceof Long y) {
            return x.longValue() == y.longValue();
        }
        return equalObjects(left, right);
    }

    @OutOfLine
    private static boolean equalObjects(Object left, Object right) {
        if (left instanceof PyStr x && right instanceof PyStr y && x.shape.builtin && y.shape.builtin) {
            return x.equals(y);
        }
        if (left instanceof Pair x && right instanceof Pair y) {
            return equalPairs(x, y);
        }
        if (left instanceof PyTuple x && right instanceof PyTuple y && x.shape.builtin && y.shape.builtin) {
            return x.size() == y.size() && firstDifference(x.items(), y.items()) == x.size();
        }
        return test(CompareOp.EQ, left, right);
    }

    /** The first position where two arrays hold unequal items, or the length of the shorter. */
    public static int firstDifference(Object[] left, Object[] right) {
        int common = Math.min(left.length, right.length);
        int at = 0;
        while (at < common && equal(left[at], right[at])) {
            at++;
        }
        return at;
    }

    public static boolean less(Object left, Object right) {
        return test(CompareOp.LT, left, right);
    }

    /** The truth of a comparison. */
    @OutOfLine
    public static boolean test(CompareOp op, Object left, Object right) {
        if (left instanceof Long x && right instanceof Long y) {
            return op.holds(Long.compare(x, y));
        }
        if (left instanceof Double x && right instanceof Double y) {
            return op.holds(x, y);
        }
        return Convert.truth(compareObjects(op, left, right));
    }

    /** The value of a comparison, which need not be a bool. */
    @OutOfLine
    public static Object compare(CompareOp op, Object left, Object right) {
        if (left instanceof Long x && right instanceof Long y) {
            return op.holds(Long.compare(x, y));
        }
        if (left instanceof Double x && right instanceof Double y) {
            return op.holds(x, y);
        }
        return compareObjects(op, left, right);
    }

    @OutOfLine
    private static Object compareObjects(CompareOp op, Object left, Object right) {
        if (left instanceof PyStr x && right instanceof PyStr y && x.shape.builtin && y.shape.builtin) {
            return op.isEquality() ? x.equals(y) == (op == CompareOp.EQ) : op.holds(x.compareTo(y));
        }
        if (left instanceof PyTuple x && right instanceof PyTuple y && x.shape.builtin && y.shape.builtin) {
            return sequences(op, x.items(), y.items());
        }
        if (Arithmetic.isExactReal(left) && Arithmetic.isExactReal(right)) {
            return op.holds(((Number) left).doubleValue(), ((Number) right).doubleValue());
        }
        return dispatch(op, left, right);
    }

    /** Compares two sequences by their first unequal items, or else by length. */
    public static Object sequences(CompareOp op, Object[] left, Object[] right) {
        int at = firstDifference(left, right);
        if (at == left.length || at == right.length) {
            return op.holds(left.length - right.length);
        }
        return op.isEquality() ? (Object) (op == CompareOp.NE) : compare(op, left[at], right[at]);
    }

    /** CPython's {@code do_richcompare}. */
    @OutOfLine
    private static Object dispatch(CompareOp op, Object left, Object right) {
        PyType leftType = Types.of(left);
        PyType rightType = Types.of(right);
        if (op.isEquality() && comparesByIdentity(leftType, op) && comparesByIdentity(rightType, op)) {
            return same(left, right) == (op == CompareOp.EQ);
        }
        boolean rightFirst = leftType != rightType && rightType.isSubtype(leftType);
        Object result = rightFirst ? ask(op.swapped(), rightType, right, left) : Py.NOT_IMPLEMENTED;
        if (result == Py.NOT_IMPLEMENTED) {
            result = ask(op, leftType, left, right);
        }
        if (result != Py.NOT_IMPLEMENTED) {
            return result;
        }
        return rightFirst ? undecided(op, left, right) : afterLeft(op, left, right);
    }

    /** Goes on with a comparison after the left operand's method, which was asked first, has declined. */
    @OutOfLine
    public static Object afterLeft(CompareOp op, Object left, Object right) {
        Object result = ask(op.swapped(), Types.of(right), right, left);
        return result != Py.NOT_IMPLEMENTED ? result : undecided(op, left, right);
    }

    private static Object undecided(CompareOp op, Object left, Object right) {
        if (op.isEquality()) {
            return (left == right) == (op == CompareOp.EQ);
        }
        throw Errors.typeError("'" + op.symbol + "' not supported between instances of '" + Types.name(left) + "' and '"
                + Types.name(right) + "'");
    }

    private static Object ask(CompareOp op, PyType type, Object self, Object other) {
        Object method = type.slot(op.slot);
        if (!(method instanceof PyRoutine routine)) {
            return askUnusual(method, type, self, other);
        }
        if (!(method instanceof PyMethodDescriptor builtin) || !(self instanceof PyObject)) {
            return routine.call2(self, other);
        }
        ThreadState thread = ThreadState.current();
        thread.enterRecursive(" in comparison");
        try {
            return builtin.call2(self, other);
        } finally {
            thread.leaveRecursive();
        }
    }

    /** A method that is absent, or whose descriptor says that it is, declines. */
    private static Object askUnusual(Object method, PyType type, Object self, Object other) {
        Object bound;
        try {
            bound = Descriptors.bind(method, self, type);
        } catch (PyError error) {
            if (!error.matches(Exc.AttributeError)) {
                throw error;
            }
            bound = null;
        }
        return bound == null ? Py.NOT_IMPLEMENTED : Calls.call(bound, other);
    }

    /** Tells whether a type leaves {@code ==} or {@code !=} to {@code object}. */
    public static boolean comparesByIdentity(PyType type, CompareOp op) {
        return type.slot(Slot.EQ) == PyType.OBJECT.slot(Slot.EQ)
                && (op == CompareOp.EQ || type.slot(Slot.NE) == PyType.OBJECT.slot(Slot.NE));
    }

    private static boolean equalPairs(Pair left, Pair right) {
        return equal(left.first, right.first) && equal(left.second, right.second);
    }
}
