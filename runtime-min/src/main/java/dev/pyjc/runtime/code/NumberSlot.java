package dev.pyjc.runtime.code;

import dev.pyjc.runtime.intrinsic.LongOps;
import dev.pyjc.runtime.number.Boxes;

/**
 * Stands in the array of variables for a number that a loop keeps changing, which spares it a box each time. As in a
 * JVM method, the field of the other type holds {@link LongOps#NONE} or NaN.
 */
public final class NumberSlot {
    public long integer;
    public double real;

    /** Returns the slot at a place in the array, putting one there if need be. */
    public static NumberSlot at(Object[] heap, int index) {
        if (heap[index] instanceof NumberSlot slot) {
            return slot;
        }
        NumberSlot slot = new NumberSlot();
        heap[index] = slot;
        return slot;
    }

    /** Returns the Python value of what the array holds, or null. */
    public static Object valueOf(Object held) {
        if (held instanceof NumberSlot slot) {
            long integer = slot.integer;
            return integer != LongOps.NONE ? Boxes.of(integer) : (Object) slot.real;
        }
        return held;
    }
}
