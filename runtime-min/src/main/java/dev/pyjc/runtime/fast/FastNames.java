package dev.pyjc.runtime.fast;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.code.GlobalSite;
import dev.pyjc.runtime.collection.GlobalCell;
import dev.pyjc.runtime.intrinsic.DoubleOps;
import dev.pyjc.runtime.intrinsic.LongOps;
import dev.pyjc.runtime.intrinsic.NameOps;
import dev.pyjc.runtime.jit.OutOfLine;

/** Globals and built-ins whose cells are constants. */
public final class FastNames {
    private FastNames() {}

    /** Returns the value if the cell has it as an object. */
    public static Object global(GlobalCell cell) {
        Object value = cell.value;
        return value == GlobalCell.INTEGER || value == GlobalCell.REAL ? null : value;
    }

    /** Returns the value, in a new box if need be. */
    public static Object boxed(GlobalCell cell) {
        return cell.get();
    }

    public static Object builtin(GlobalCell cell, GlobalCell builtin) {
        return cell.value == null ? global(builtin) : null;
    }

    public static boolean store(Object value, GlobalCell cell) {
        if (cell.value == null) {
            return false;
        }
        cell.value = value;
        return true;
    }

    public static long integer(GlobalCell cell) {
        Object value = cell.value;
        return value == GlobalCell.INTEGER ? cell.integer : LongOps.of(value);
    }

    public static double real(GlobalCell cell) {
        Object value = cell.value;
        return value == GlobalCell.REAL ? cell.real : DoubleOps.of(value);
    }

    /** Also takes an int, if that loses nothing. */
    public static double number(GlobalCell cell) {
        double real = real(cell);
        return DoubleOps.isValid(real) ? real : DoubleOps.ofLong(integer(cell));
    }

    public static void storeInteger(long value, GlobalCell cell, Frame frame, int site) {
        if (cell.value == GlobalCell.INTEGER) {
            cell.integer = value;
        } else {
            replaceInteger(value, cell, frame, site);
        }
    }

    @OutOfLine
    private static void replaceInteger(long value, GlobalCell cell, Frame frame, int site) {
        if (cell.value != null) {
            cell.setLong(value);
        } else {
            NameOps.store(value, frame, site);
        }
    }

    public static void storeReal(double value, GlobalCell cell, Frame frame, int site) {
        if (cell.value == GlobalCell.REAL) {
            cell.real = value;
        } else {
            replaceReal(value, cell, frame, site);
        }
    }

    @OutOfLine
    private static void replaceReal(double value, GlobalCell cell, Frame frame, int site) {
        if (cell.value != null) {
            cell.setDouble(value);
        } else {
            NameOps.store(value, frame, site);
        }
    }

    /** Passes on the result of a built-in function, if the name still means that function. */
    public static long integerIfBuiltin(long result, GlobalSite name) {
        return name.isBuiltin() ? result : LongOps.NONE;
    }

    public static double realIfBuiltin(double result, GlobalSite name) {
        return name.isBuiltin() ? result : Double.NaN;
    }
}
