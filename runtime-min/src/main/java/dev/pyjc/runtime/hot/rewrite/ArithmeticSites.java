package dev.pyjc.runtime.hot.rewrite;

import dev.pyjc.runtime.classfile.Member;
import dev.pyjc.runtime.classfile.Op;
import dev.pyjc.runtime.code.LinkedCode;
import dev.pyjc.runtime.code.PyFunction;
import dev.pyjc.runtime.fast.FastOperators;
import dev.pyjc.runtime.hot.Kind;
import dev.pyjc.runtime.intrinsic.DoubleOps;
import dev.pyjc.runtime.intrinsic.LongOps;
import dev.pyjc.runtime.object.Shape;
import dev.pyjc.runtime.object.Stamps;
import dev.pyjc.runtime.ops.BinaryOp;
import dev.pyjc.runtime.text.PyStr;
import java.util.List;

/** Specialises binary operators: on numbers, on strings, and on classes that define them in Python. */
final class ArithmeticSites {
    private static final String IN_PLACE = "InPlace";
    private static final Member NEW_LONG = new Member(Long.class, "<init>", "(J)V");

    /** The intrinsics, in the order of {@link BinaryOp}. */
    private static final List<String> NAMES = List.of(
            "add",
            "subtract",
            "multiply",
            "matMultiply",
            "trueDivide",
            "floorDivide",
            "modulo",
            "power",
            "leftShift",
            "rightShift",
            "and",
            "xor",
            "or");

    private final Operation op;
    private final boolean inPlace;
    private final String name;
    private final BinaryOp operator;
    private final Operand left;
    private final Operand right;

    private ArithmeticSites(Operation op) {
        this.op = op;
        inPlace = op.name.endsWith(IN_PLACE);
        name = inPlace ? op.name.substring(0, op.name.length() - IN_PLACE.length()) : op.name;
        operator = BinaryOp.values()[NAMES.indexOf(name)];
        left = op.operand(0);
        right = op.operand(1);
    }

    static boolean specialize(Operation op) {
        if (op.kinds.isEmpty()) {
            return false;
        }
        ArithmeticSites site = new ArithmeticSites(op);
        for (Kind kind : op.kinds) {
            op.cover(site.onNumbers(kind) || site.onTexts(kind) || site.byMethod(kind));
        }
        if (site.operator == BinaryOp.FLOOR_DIVIDE || site.operator == BinaryOp.TRUE_DIVIDE) {
            op.out.call(FastOperators.class, "refuseZero", site.left, site.right);
        }
        return op.fallBack();
    }

    /** Tells whether both operands are ints of one word, or floats. */
    static boolean areNumbers(Kind kind) {
        return (kind.first == Long.class || kind.first == Double.class)
                && (kind.second == Long.class || kind.second == Double.class);
    }

    /** Pushes a number of the expected kind as a double, or else NaN. */
    static void pushReal(Output out, Operand number, Object kind) {
        if (kind == Double.class) {
            out.call(DoubleOps.class, "of", number);
        } else {
            out.call(LongOps.class, "of", number);
            out.call(DoubleOps.class, "ofLong");
        }
    }

    private boolean onNumbers(Kind kind) {
        if (!areNumbers(kind) || operator == BinaryOp.MAT_MULTIPLY) {
            return false;
        }
        Output out = op.out;
        if (kind.first == Long.class && kind.second == Long.class && operator != BinaryOp.TRUE_DIVIDE) {
            out.call(LongOps.class, "of", left);
            out.call(LongOps.class, "of", right);
            out.call(LongOps.class, name);
            if (op.site() == LinkedCode.INTERMEDIATE) {
                boxAfresh();
            } else {
                op.attempt(FastOperators.class, "integer");
            }
            return true;
        }
        if (operator.compareTo(BinaryOp.POWER) > 0) {
            return false;
        }
        pushReal(out, left, kind.first);
        pushReal(out, right, kind.second);
        out.call(operator.compareTo(BinaryOp.MULTIPLY) <= 0 ? FastOperators.class : DoubleOps.class, name);
        succeedWithReal(op);
        return true;
    }

    /** Ends an alternative with the double on the stack, unless that is NaN. The JIT can often do without the box. */
    static void succeedWithReal(Operation op) {
        Operand real = op.out.store(op.out.scratch("D"));
        op.require(FastOperators.class, "isReal", real);
        op.out.call(DoubleOps.class, "box", real);
        op.succeed();
    }

    /** The same for a long. The JIT can do without a new box, but not without one that may come from a cache. */
    private void boxAfresh() {
        Output out = op.out;
        Operand integer = out.store(out.scratch("J"));
        op.require(FastOperators.class, "isInteger", integer);
        out.code.op(Op.NEW, NEW_LONG.owner);
        out.code.op(Op.DUP);
        out.load(integer);
        out.code.op(Op.INVOKESPECIAL, NEW_LONG);
        op.succeed();
    }

    private boolean onTexts(Kind kind) {
        boolean applies = operator == BinaryOp.ADD
                && SpecialMethod.isExactly(kind.first, PyStr.TYPE)
                && kind.second == kind.first;
        if (applies) {
            op.attempt(FastOperators.class, "concatenate", left, right);
        }
        return applies;
    }

    private boolean byMethod(Kind kind) {
        SpecialMethod forward = SpecialMethod.of(kind.first, operator.forward, left, right);
        // The order of built-in methods is certain only between operands of one type.
        if (forward == null
                || !(forward.method instanceof PyFunction || kind.first == kind.second)
                || (inPlace && forward.type.slot(operator.inPlace) != null)) {
            return false;
        }
        int stamp = 0;
        if (kind.second instanceof Shape shape) {
            stamp = Stamps.of(shape, null);
            if (stamp == 0 || (shape.type != forward.type && shape.type.isSubtype(forward.type))) {
                return false;
            }
        }
        op.requireKind(right, kind.second, stamp);
        forward.emit(op);
        op.out.call(FastOperators.class, "computed", operator, inPlace, left, right);
        op.succeed();
        return true;
    }
}
