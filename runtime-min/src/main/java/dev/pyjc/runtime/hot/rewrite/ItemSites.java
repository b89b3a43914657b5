package dev.pyjc.runtime.hot.rewrite;

import dev.pyjc.runtime.classfile.Label;
import dev.pyjc.runtime.classfile.Op;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.fast.FastItems;
import dev.pyjc.runtime.fast.FastLoops;
import dev.pyjc.runtime.hot.Kind;
import dev.pyjc.runtime.intrinsic.LongOps;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.text.PyStr;
import java.util.ArrayList;
import java.util.List;

/** Specialises subscripts, and the start of a loop, on the kind of container. */
final class ItemSites {
    private ItemSites() {}

    static boolean specialize(Operation op) {
        boolean iterates = op.name.equals("iterate") || op.name.equals("iterateResult");
        if (op.kinds.isEmpty() || !(iterates || op.name.startsWith("get") || op.name.equals("set"))) {
            return false;
        }
        List<Object> containers = new ArrayList<>();
        for (Kind kind : op.kinds) {
            boolean indexed = kind.second == Long.class && sequenceHelper(kind.first) != null;
            if (indexed || !containers.contains(kind.first)) {
                op.cover(
                        iterates
                                ? iterate(op, kind.first)
                                : op.name.equals("set") ? set(op, kind.first, indexed) : get(op, kind.first, indexed));
            }
            containers.add(indexed ? null : kind.first);
        }
        return op.fallBack();
    }

    private static String sequenceHelper(Object kind) {
        if (SpecialMethod.isExactly(kind, PyList.TYPE)) {
            return "listItem";
        }
        return SpecialMethod.isExactly(kind, PyTuple.TYPE)
                ? "tupleItem"
                : SpecialMethod.isExactly(kind, PyStr.TYPE) ? "textItem" : null;
    }

    private static boolean get(Operation op, Object kind, boolean indexed) {
        Operand container = op.operand(0);
        boolean literal = op.name.equals("getAt");
        if (indexed) {
            op.out.load(container);
            op.out.call(literal ? FastItems.class : LongOps.class, literal ? "widen" : "of", op.operand(1));
            op.attempt(FastItems.class, sequenceHelper(kind));
            return true;
        }
        Operand key = literal ? op.out.constant((long) op.operand(1).source.operand) : op.operand(1);
        if (SpecialMethod.isExactly(kind, PyDict.TYPE)) {
            requireDict(op, container);
            op.out.call(FastItems.class, "dictItem", container, key);
        } else {
            SpecialMethod special = SpecialMethod.of(kind, Slot.GETITEM, container, key);
            if (special == null) {
                return false;
            }
            special.emit(op);
        }
        op.succeed();
        return true;
    }

    private static boolean set(Operation op, Object kind, boolean indexed) {
        Operand value = op.operand(0);
        Operand container = op.operand(1);
        Operand key = op.operand(2);
        if (indexed && SpecialMethod.isExactly(kind, PyList.TYPE)) {
            op.attempt(FastItems.class, "setListItem", value, container, key);
            return true;
        }
        if (SpecialMethod.isExactly(kind, PyDict.TYPE)) {
            requireDict(op, container);
            op.out.call(FastItems.class, "setDictItem", value, container, key);
        } else {
            SpecialMethod special = SpecialMethod.of(kind, Slot.SETITEM, container, key, value);
            if (special == null) {
                return false;
            }
            special.emit(op);
            op.out.code.op(Op.POP);
        }
        op.succeed();
        return true;
    }

    private static void requireDict(Operation op, Operand container) {
        op.require(FastItems.class, "isDict", container);
        op.out.notePosition();
    }

    private static boolean iterate(Operation op, Object kind) {
        boolean isList = SpecialMethod.isExactly(kind, PyList.TYPE);
        if (!isList && !SpecialMethod.isExactly(kind, PyTuple.TYPE)) {
            return false;
        }
        op.attempt(FastLoops.class, isList ? "overList" : "overTuple", op.operand(0));
        return true;
    }

    /** Reads a number in an attempt. Testing for a packed list here gives the JIT a profile for this place alone. */
    static void unboxedItem(Output out, Step step) {
        boolean integer = step.family.equals("LongOps");
        out.beginOperation(0);
        Operand index = out.store(out.scratch("J"));
        Label other = new Label();
        Label done = new Label();
        out.code.op(Op.DUP);
        out.call(FastItems.class, integer ? "holdsIntegers" : "holdsReals");
        out.code.jump(Op.IFEQ, other);
        out.call(FastItems.class, integer ? "integerAt" : "realAt", index);
        out.code.jump(Op.GOTO, done);
        out.code.bind(other);
        out.load(index);
        out.code.copy(step.instruction);
        out.code.bind(done);
    }
}
