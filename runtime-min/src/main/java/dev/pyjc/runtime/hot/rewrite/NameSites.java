package dev.pyjc.runtime.hot.rewrite;

import dev.pyjc.runtime.classfile.Member;
import dev.pyjc.runtime.classfile.Op;
import dev.pyjc.runtime.code.GlobalSite;
import dev.pyjc.runtime.collection.GlobalCell;
import dev.pyjc.runtime.fast.FastCalls;
import dev.pyjc.runtime.fast.FastNames;
import dev.pyjc.runtime.intrinsic.DoubleOps;
import dev.pyjc.runtime.intrinsic.LongOps;
import dev.pyjc.runtime.intrinsic.NameOps;

/** Specialises the operations that only need what their site holds: those on globals, and the making of functions. */
final class NameSites {
    private NameSites() {}

    static boolean specialize(Operation op, String family) {
        boolean integer = family.equals("LongOps");
        if (op.name.equals("isValid")) {
            op.pushOperands();
            op.out.code.op(
                    Op.INVOKESTATIC,
                    new Member(integer ? LongOps.class : DoubleOps.class, op.name, integer ? "(J)Z" : "(D)Z"));
            return true;
        }
        if (op.name.equals("function")) {
            return op.replace(FastCalls.class, op.operandCount() == 0 ? "function" : "closedFunction", op.site());
        }
        if (!(op.site() instanceof GlobalSite global)) {
            return false;
        }
        return switch (op.name) {
            case "load" -> load(op, global);
            case "peek" ->
                isBuiltin(global)
                        ? op.replace(FastNames.class, "builtin", global.cell, global.builtin)
                        : op.replace(FastNames.class, "global", global.cell);
            case "store" -> store(op, global);
            case "global" -> op.replace(FastNames.class, integer ? "integer" : "real", global.cell);
            case "globalNumber" -> op.replace(FastNames.class, "number", global.cell);
            case "storeGlobal" -> op.replace(FastNames.class, integer ? "storeInteger" : "storeReal", global.cell);
            case "ifBuiltin" -> op.replace(FastNames.class, integer ? "integerIfBuiltin" : "realIfBuiltin", global);
            default -> false;
        };
    }

    private static boolean load(Operation op, GlobalSite global) {
        op.pushOperands();
        Object held = global.cell.value;
        if (isBuiltin(global)) {
            op.attempt(FastNames.class, "builtin", global.cell, global.builtin);
        } else {
            op.attempt(
                    FastNames.class,
                    held == GlobalCell.INTEGER || held == GlobalCell.REAL ? "boxed" : "global",
                    global.cell);
        }
        op.out.call(NameOps.class, "lookUp");
        return op.end();
    }

    private static boolean store(Operation op, GlobalSite global) {
        op.attempt(FastNames.class, "store", op.operand(0), global.cell);
        return op.fallBack();
    }

    private static boolean isBuiltin(GlobalSite global) {
        return global.cell.value == null && global.builtin.value != null;
    }
}
