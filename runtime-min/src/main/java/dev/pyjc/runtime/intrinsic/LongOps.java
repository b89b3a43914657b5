package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.code.GlobalSite;
import dev.pyjc.runtime.code.NumberSlot;
import dev.pyjc.runtime.collection.AnySet;
import dev.pyjc.runtime.collection.PackedLists;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.fast.FastNames;
import dev.pyjc.runtime.hot.Recorder;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.number.Boxes;
import dev.pyjc.runtime.text.PyStr;

/**
 * Arithmetic on unboxed ints. Nothing here raises or has side effects: an operation that cannot give the exact result
 * gives {@link #NONE}, as does any operation on that, and generated code then starts again on objects.
 */
public final class LongOps {
    /** Stands for no value. The int that it would otherwise be is always handled boxed. */
    public static final long NONE = Long.MIN_VALUE;

    /** Two numbers within this distance of zero have a sum and a difference that fit. */
    private static final long HALF_RANGE = 1L << 62;

    private LongOps() {}

    public static boolean isValid(long value) {
        return value != NONE;
    }

    public static long of(Object value) {
        return value instanceof Long number ? number : NONE;
    }

    public static Object box(long value) {
        return Boxes.of(value);
    }

    /** Returns the box of a variable, making it if there is none yet. */
    public static Object boxUnless(Object boxed, long value) {
        return boxed != null || value == NONE ? boxed : Boxes.of(value);
    }

    public static long global(Frame frame, int site) {
        return FastNames.integer(NameOps.cell(frame, site));
    }

    public static void storeGlobal(long value, Frame frame, int site) {
        FastNames.storeInteger(value, NameOps.cell(frame, site), frame, site);
    }

    /** Passes on the result of a built-in function, if the site's name still means that function. */
    public static long ifBuiltin(long result, Frame frame, int site) {
        return ((GlobalSite) frame.knownSite(site)).isBuiltin() ? result : NONE;
    }

    public static long add(long left, long right) {
        return ((left + HALF_RANGE) | (right + HALF_RANGE)) >= 0 ? left + right : NONE;
    }

    public static long subtract(long left, long right) {
        return ((left + HALF_RANGE) | (right + HALF_RANGE)) >= 0 ? left - right : NONE;
    }

    public static long multiply(long left, long right) {
        return (int) left == left && (int) right == right ? left * right : multiplyLarge(left, right);
    }

    private static long multiplyLarge(long left, long right) {
        long low = left * right;
        return Math.multiplyHigh(left, right) == low >> 63 && left != NONE && right != NONE ? low : NONE;
    }

    public static long floorDivide(long left, long right) {
        return left >= 0 && right > 0 ? left / right : floorDivideSigned(left, right);
    }

    private static long floorDivideSigned(long left, long right) {
        return left == NONE || right == NONE || right == 0 ? NONE : Math.floorDiv(left, right);
    }

    public static long modulo(long left, long right) {
        return left >= 0 && right > 0 ? left % right : moduloSigned(left, right);
    }

    private static long moduloSigned(long left, long right) {
        return left == NONE || right == NONE || right == 0 ? NONE : Math.floorMod(left, right);
    }

    public static long power(long base, long exponent) {
        if (exponent == 2) {
            return multiply(base, base);
        }
        if (base == NONE || exponent < 0 || exponent >= Long.SIZE) {
            return NONE;
        }
        long result = 1;
        for (int i = 0; i < (int) exponent && result != NONE; i++) {
            result = multiply(result, base);
        }
        return result;
    }

    public static long leftShift(long value, long count) {
        return count >>> 6 == 0 && value << count >> count == value ? value << count : NONE;
    }

    public static long rightShift(long value, long count) {
        return count >>> 6 == 0 && value != NONE ? value >> count : NONE;
    }

    public static long and(long left, long right) {
        return left != NONE && right != NONE ? left & right : NONE;
    }

    public static long or(long left, long right) {
        return left != NONE && right != NONE ? left | right : NONE;
    }

    public static long xor(long left, long right) {
        return left != NONE && right != NONE ? left ^ right : NONE;
    }

    public static long negate(long value) {
        return -value;
    }

    public static long invert(long value) {
        return value != NONE ? ~value : NONE;
    }

    public static long abs(long value) {
        return value < 0 ? -value : value;
    }

    public static long min(long left, long right) {
        return Math.min(left, right);
    }

    public static long max(long left, long right) {
        return left != NONE && right != NONE ? Math.max(left, right) : NONE;
    }

    public static long truncate(double value) {
        return Math.abs(value) < (double) HALF_RANGE ? (long) value : NONE;
    }

    public static long len(Object value) {
        return value instanceof PyList list && list.shape.builtin ? list.size() : lengthOfOther(value);
    }

    @OutOfLine
    private static long lengthOfOther(Object value) {
        if (value instanceof PyStr text && text.shape.builtin) {
            return text.length();
        }
        if (value instanceof PyTuple tuple && tuple.shape.builtin) {
            return tuple.size();
        }
        if (value instanceof PyDict dict && dict.type() == PyDict.TYPE) {
            return dict.size();
        }
        return value instanceof AnySet set && set.shape.builtin ? set.size() : NONE;
    }

    public static long ord(Object value) {
        return value instanceof PyStr text && text.length() == 1 ? text.codePointAt(0) : NONE;
    }

    /** Returns an item of a built-in sequence. */
    public static long item(Object container, long index) {
        return container instanceof PyList list && list.shape.builtin
                ? PackedLists.longAt(list, index, NONE)
                : otherItem(container, index);
    }

    @OutOfLine
    private static long otherItem(Object container, long index) {
        return container instanceof PyStr ? NONE : of(ItemOps.peek(container, index));
    }

    /** Replaces an item of a list, or does nothing and returns false. */
    public static boolean storeItem(long value, Object container, long index) {
        return container instanceof PyList list && list.shape.builtin && PackedLists.trySet(list, index, value);
    }

    public static long addWrapping(long left, long right) {
        return left != NONE && right != NONE ? left + right : NONE;
    }

    public static long subtractWrapping(long left, long right) {
        return left != NONE && right != NONE ? left - right : NONE;
    }

    public static long multiplyWrapping(long left, long right) {
        return left != NONE && right != NONE ? left * right : NONE;
    }

    public static long leftShiftWrapping(long value, long count) {
        return count >>> 6 == 0 && value != NONE ? value << count : NONE;
    }

    /** Masks a number of which only the low 64 bits are known. */
    public static long mask(long bits, long mask) {
        return bits != NONE && mask >= 0 ? bits & mask : NONE;
    }

    /** Ends an attempt, and records its outcome if that is wanted. */
    public static boolean isValid(long value, Frame frame, int site) {
        if (frame.mode == Frame.RECORDING) {
            Recorder.outcome(frame, site, isValid(value));
        }
        return isValid(value);
    }

    /** Like {@link #of}, for an element of the array of variables. */
    public static long ofSlot(Object held) {
        return held instanceof NumberSlot slot ? slot.integer : of(held);
    }

    public static void storeSlot(long value, Object[] heap, int index) {
        NumberSlot slot = NumberSlot.at(heap, index);
        slot.integer = value;
        slot.real = Double.NaN;
    }
}
