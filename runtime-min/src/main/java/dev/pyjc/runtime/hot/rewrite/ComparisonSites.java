package dev.pyjc.runtime.hot.rewrite;

import dev.pyjc.runtime.code.PyFunction;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.fast.FastOperators;
import dev.pyjc.runtime.fast.Guards;
import dev.pyjc.runtime.hot.Kind;
import dev.pyjc.runtime.intrinsic.CompareOps;
import dev.pyjc.runtime.object.Foreign;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Shape;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Stamps;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.text.PyStr;
import java.util.List;

/** Specialises comparisons, membership and truth. */
final class ComparisonSites {
    /** The intrinsics that give a truth, and then those that give a value, each in the order of {@link CompareOp}. */
    private static final List<String> NAMES = List.of(
            "isLess",
            "isAtMost",
            "isEqual",
            "isUnequal",
            "isGreater",
            "isAtLeast",
            "less",
            "atMost",
            "equal",
            "unequal",
            "greater",
            "atLeast");

    private ComparisonSites() {}

    static boolean specialize(Operation op) {
        if (op.kinds.isEmpty()) {
            return false;
        }
        int position = NAMES.indexOf(op.name);
        CompareOp[] operators = CompareOp.values();
        boolean givesValue = position >= operators.length;
        if (givesValue) {
            op.convertHits();
        }
        for (Kind kind : op.kinds) {
            if (position >= 0) {
                op.cover(compare(op, operators[position % operators.length], kind, givesValue));
            } else {
                op.cover(op.name.equals("truth") ? truth(op, kind.first) : contains(op, kind.first));
            }
        }
        op.miss();
        op.copy();
        if (givesValue && op.beginConversion()) {
            op.out.call(CompareOps.class, "box");
        }
        return op.end();
    }

    private static boolean compare(Operation op, CompareOp operator, Kind kind, boolean givesValue) {
        Operand left = op.operand(0);
        Operand right = op.operand(1);
        int outcomes = (operator.holds(-1) ? FastOperators.LESS : 0)
                | (operator.holds(0) ? FastOperators.EQUAL : 0)
                | (operator.holds(1) ? FastOperators.GREATER : 0);
        if (kind.first == Long.class && kind.second == Long.class) {
            op.attempt(FastOperators.class, "compareIntegers", left, right, outcomes);
        } else if (ArithmeticSites.areNumbers(kind)) {
            ArithmeticSites.pushReal(op.out, left, kind.first);
            ArithmeticSites.pushReal(op.out, right, kind.second);
            op.attempt(FastOperators.class, "compareReals", outcomes);
        } else if (operator.isEquality()
                && SpecialMethod.isExactly(kind.first, PyStr.TYPE)
                && kind.second == kind.first) {
            op.attempt(FastOperators.class, "matchTexts", left, right, operator == CompareOp.EQ);
        } else {
            return kind.first instanceof Shape first
                    && kind.second instanceof Shape second
                    && compareObjects(op, operator, first, second, givesValue);
        }
        return true;
    }

    private static boolean compareObjects(
            Operation op, CompareOp operator, Shape first, Shape second, boolean givesValue) {
        Operand left = op.operand(0);
        Operand right = op.operand(1);
        int leftStamp = Stamps.of(first, null);
        int rightStamp = Stamps.of(second, null);
        if (leftStamp == 0 || rightStamp == 0) {
            return false;
        }
        if (operator.isEquality() && isOnlyItself(first.type, operator) && isOnlyItself(second.type, operator)) {
            op.require(Guards.class, "has", left, leftStamp);
            op.require(Guards.class, "has", right, rightStamp);
            op.attempt(FastOperators.class, "matchIdentities", left, right, operator == CompareOp.EQ);
            return true;
        }
        SpecialMethod special = first.type == second.type ? SpecialMethod.of(first, operator.slot, left, right) : null;
        if (special == null || !(special.method instanceof PyFunction)) {
            return false;
        }
        op.require(Guards.class, "has", right, rightStamp);
        special.emit(op);
        op.out.call(FastOperators.class, "compared", operator, left, right);
        if (!givesValue) {
            op.out.call(FastOperators.class, "truth");
        }
        op.succeedFully();
        return true;
    }

    private static boolean isOnlyItself(PyType type, CompareOp operator) {
        return Comparisons.comparesByIdentity(type, operator) && !Foreign.class.isAssignableFrom(type.layout());
    }

    private static boolean truth(Operation op, Object kind) {
        Operand value = op.operand(0);
        String helper = truthHelper(kind);
        if (helper != null) {
            op.attempt(FastOperators.class, helper, value);
            return true;
        }
        int stamp = kind instanceof Shape shape ? Stamps.of(shape, null) : 0;
        if (stamp == 0 || ((Shape) kind).type.slot(Slot.BOOL) != null) {
            return false;
        }
        if (((Shape) kind).type.slot(Slot.LEN) == null) {
            op.attempt(FastOperators.class, "truthOfPlain", value, stamp);
            return true;
        }
        SpecialMethod length = BuiltinSites.builtinLength(kind, value);
        if (length != null) {
            length.emit(op);
            op.attempt(FastOperators.class, "truthOfInteger");
        }
        return length != null;
    }

    private static String truthHelper(Object kind) {
        if (!(kind instanceof Shape shape)) {
            return kind == Boolean.class ? "truthOfBool" : kind == Long.class ? "truthOfInteger" : null;
        }
        if (shape.type == PyStr.TYPE) {
            return "truthOfText";
        }
        if (shape.type == Types.of(Py.NONE)) {
            return "truthOfNone";
        }
        return shape.type == PyList.TYPE ? "truthOfList" : shape.type == PyTuple.TYPE ? "truthOfTuple" : null;
    }

    private static boolean contains(Operation op, Object kind) {
        SpecialMethod special = SpecialMethod.of(kind, Slot.CONTAINS, op.operand(1), op.operand(0));
        if (special != null) {
            special.emit(op);
            op.out.call(FastOperators.class, "truth");
            op.succeed();
        }
        return special != null;
    }
}
