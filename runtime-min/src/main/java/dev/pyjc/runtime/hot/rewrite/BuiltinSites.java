package dev.pyjc.runtime.hot.rewrite;

import dev.pyjc.runtime.code.GlobalSite;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyRange;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.fast.FastBuiltins;
import dev.pyjc.runtime.hot.Kind;
import dev.pyjc.runtime.object.PyMethodDescriptor;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.text.PyStr;

/** Specialises the calls that {@link BuiltinOps} makes, for as long as their names mean the built-ins. */
final class BuiltinSites {
    private BuiltinSites() {}

    static boolean specialize(Operation op) {
        Object original = ((GlobalSite) op.site()).original;
        Operand callee = op.operand(0);
        if (op.name.equals("len")) {
            for (Kind kind : op.kinds) {
                length(op, kind.first, original);
            }
        }
        op.requireSame(callee, original);
        for (int i = 1; i < op.operandCount(); i++) {
            op.out.load(op.operand(i));
        }
        op.out.call(FastBuiltins.class, op.name);
        op.succeed();
        op.cover(false);
        return op.fallBack();
    }

    private static void length(Operation op, Object kind, Object original) {
        Operand value = op.operand(1);
        String helper = SpecialMethod.isExactly(kind, PyList.TYPE)
                ? "listLength"
                : SpecialMethod.isExactly(kind, PyStr.TYPE)
                        ? "textLength"
                        : SpecialMethod.isExactly(kind, PyTuple.TYPE) ? "tupleLength" : null;
        SpecialMethod special = helper == null ? builtinLength(kind, value) : null;
        if (helper != null) {
            op.requireSame(op.operand(0), original);
            op.attempt(FastBuiltins.class, helper, value);
        } else if (special != null) {
            op.requireSame(op.operand(0), original);
            special.emit(op);
            op.succeed();
        }
    }

    /** Returns the {@code __len__} of a kind if it is a built-in one, whose result needs no check; or else null. */
    static SpecialMethod builtinLength(Object kind, Operand value) {
        SpecialMethod special = SpecialMethod.of(kind, Slot.LEN, value);
        return special != null
                        && special.method instanceof PyMethodDescriptor method
                        && method.name() == Slot.LEN.methodName
                        && method.owner != PyRange.TYPE
                ? special
                : null;
    }
}
