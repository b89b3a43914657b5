package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.code.GlobalSite;
import dev.pyjc.runtime.code.NumberSlot;
import dev.pyjc.runtime.collection.PackedLists;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.fast.FastNames;
import dev.pyjc.runtime.hot.Recorder;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.number.FloatMath;

/** Arithmetic on unboxed floats, as {@link LongOps} is on ints. NaN stands for no value. */
public final class DoubleOps {
    private static final double NONE = Double.NaN;
    /** A double holds every integer within this distance of zero. */
    private static final long EXACT_RANGE = 1L << 53;

    private DoubleOps() {}

    public static boolean isValid(double value) {
        return !Double.isNaN(value);
    }

    public static double of(Object value) {
        return value instanceof Double number ? number : NONE;
    }

    /** Also takes an int, if that loses nothing. */
    public static double ofNumber(Object value) {
        return value instanceof Double number ? number : ofLong(LongOps.of(value));
    }

    public static double ofLong(long value) {
        return value > -EXACT_RANGE && value < EXACT_RANGE ? (double) value : NONE;
    }

    public static double orLong(double real, long integer) {
        return isValid(real) ? real : ofLong(integer);
    }

    public static Object box(double value) {
        return value;
    }

    /** Returns the box of a variable, making it if there is none yet. */
    public static Object boxUnless(Object boxed, double value) {
        return boxed != null || !isValid(value) ? boxed : (Object) value;
    }

    public static double global(Frame frame, int site) {
        return FastNames.real(NameOps.cell(frame, site));
    }

    public static double globalNumber(Frame frame, int site) {
        return FastNames.number(NameOps.cell(frame, site));
    }

    public static void storeGlobal(double value, Frame frame, int site) {
        FastNames.storeReal(value, NameOps.cell(frame, site), frame, site);
    }

    /** Passes on the result of a built-in function, if the site's name still means that function. */
    public static double ifBuiltin(double result, Frame frame, int site) {
        return ((GlobalSite) frame.knownSite(site)).isBuiltin() ? result : NONE;
    }

    public static double trueDivide(double left, double right) {
        return right != 0 ? left / right : NONE;
    }

    public static double floorDivide(double left, double right) {
        return right != 0 ? FloatMath.floorDivide(left, right) : NONE;
    }

    public static double modulo(double left, double right) {
        return right != 0 ? FloatMath.modulo(left, right) : NONE;
    }

    public static double power(double base, double exponent) {
        double result = isValid(base) && isValid(exponent) ? FloatMath.ieeePower(base, exponent) : NONE;
        return Double.isFinite(result) ? result : NONE;
    }

    public static double abs(double value) {
        return Math.abs(value);
    }

    /** Of two equal numbers, such as 0.0 and -0.0, Python keeps the first. */
    public static double min(double left, double right) {
        return right < left || !isValid(right) ? right : left;
    }

    public static double max(double left, double right) {
        return right > left || !isValid(right) ? right : left;
    }

    /** Returns an item of a built-in sequence. */
    public static double item(Object container, long index) {
        return container instanceof PyList list && list.shape.builtin
                ? PackedLists.doubleAt(list, index)
                : otherItem(container, index);
    }

    @OutOfLine
    private static double otherItem(Object container, long index) {
        return container instanceof PyTuple ? of(ItemOps.peek(container, index)) : NONE;
    }

    /** Also takes an int, if that loses nothing. */
    public static double itemNumber(Object container, long index) {
        double real = item(container, index);
        return isValid(real) ? real : integerItem(container, index);
    }

    @OutOfLine
    private static double integerItem(Object container, long index) {
        return ofLong(LongOps.item(container, index));
    }

    /** Replaces an item of a list, or does nothing and returns false. */
    public static boolean storeItem(double value, Object container, long index) {
        return container instanceof PyList list && list.shape.builtin && PackedLists.trySet(list, index, value);
    }

    /** Ends an attempt, and records its outcome if that is wanted. */
    public static boolean isValid(double value, Frame frame, int site) {
        if (frame.mode == Frame.RECORDING) {
            Recorder.outcome(frame, site, isValid(value));
        }
        return isValid(value);
    }

    /** Like {@link #of}, for an element of the array of variables. */
    public static double ofSlot(Object held) {
        return held instanceof NumberSlot slot ? slot.real : of(held);
    }

    /** Also takes an int, if that loses nothing. */
    public static double ofNumberSlot(Object held) {
        return held instanceof NumberSlot slot ? orLong(slot.real, slot.integer) : ofNumber(held);
    }

    public static void storeSlot(double value, Object[] heap, int index) {
        NumberSlot slot = NumberSlot.at(heap, index);
        slot.real = value;
        slot.integer = LongOps.NONE;
    }
}
