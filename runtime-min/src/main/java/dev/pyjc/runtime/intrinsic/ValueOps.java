package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.code.NumberSlot;
import dev.pyjc.runtime.object.Py;

/** Constants, and stores to the array of variables. */
public final class ValueOps {
    public static final Object NONE = Py.NONE;
    public static final Object ELLIPSIS = Py.ELLIPSIS;
    public static final Object TRUE = Boolean.TRUE;
    public static final Object FALSE = Boolean.FALSE;
    /** Stands for a {@code break} that waits for a {@code finally} clause, or that leaves a part of a split method. */
    public static final Object BREAK = new Object();
    /** The same for a {@code continue}. */
    public static final Object CONTINUE = new Object();

    private ValueOps() {}

    public static Object constant(Frame frame, int site) {
        return frame.knownSite(site);
    }

    public static void store(Object value, Object[] heap, int index) {
        heap[index] = value;
    }

    public static Object fromSlot(Object held) {
        return NumberSlot.valueOf(held);
    }
}
