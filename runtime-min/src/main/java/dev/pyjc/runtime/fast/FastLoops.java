package dev.pyjc.runtime.fast;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.code.LinkedCode;
import dev.pyjc.runtime.collection.ListIterator;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.collection.TupleIterator;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.thread.Signals;

/** The starts and turns of loops, and the ways out of specialised code. */
public final class FastLoops {
    private FastLoops() {}

    public static PyIterator overList(Object iterable) {
        return iterable instanceof PyList list && list.shape.builtin ? new ListIterator(list) : null;
    }

    public static PyIterator overTuple(Object iterable) {
        return iterable instanceof PyTuple tuple && tuple.shape.builtin ? new TupleIterator(tuple) : null;
    }

    /** Tells whether a turn has to begin with {@link #attend}. */
    public static boolean needsAttention(Frame frame) {
        return Signals.isAnyWaiting() || frame.mode < Frame.PLAIN;
    }

    /**
     * Takes signals and counts the turn. The result is that of {@link LoopOps#turn}.
     *
     * @param generation that of the running method, which is 0 for the one that the compiler wrote
     */
    @OutOfLine
    public static boolean attend(int generation, Frame frame, int site) {
        frame.position = site;
        Signals.poll();
        if (frame.mode >= Frame.PLAIN) {
            return false;
        }
        LinkedCode code = frame.linked();
        return code.isWarm() && code.tiering.countTurn(frame, site, generation);
    }

    /** Takes signals in a method that is never left midway. Any recording ends with the turn. */
    @OutOfLine
    public static void poll(Frame frame, int site) {
        frame.reach(site, null, null);
        frame.mode = Math.max(frame.mode, Frame.PLAIN);
        Signals.poll();
    }

    /** Starts a turn of a loop that had not run when the method was specialised. */
    @OutOfLine
    public static boolean attendNew(int generation, LinkedCode code, Frame frame, int site) {
        frame.position = site;
        Signals.poll();
        return code.tiering.countNewTurn(frame, site, generation);
    }

    /** Precedes code that was not expected to run. */
    @OutOfLine
    public static void miss(LinkedCode code, Frame frame) {
        frame.adopt(code);
        code.tiering.countMiss(frame);
    }

    public static void adopt(LinkedCode code, Frame frame) {
        frame.adopt(code);
    }

    public static Frame enter(ThreadState thread, LinkedCode code, int number) {
        return Frame.enter(thread, code, number);
    }

    public static Object leave(Object result, Frame frame) {
        return frame.leave(result);
    }

    public static Throwable unwind(Throwable thrown, Frame frame) {
        return frame.unwind(thrown);
    }

    /** Takes a value out of the array of a transfer, which outlives it. */
    public static Object take(Object[] variables, int index) {
        Object value = variables[index];
        variables[index] = null;
        return value;
    }

    public static long asLong(Object boxed) {
        return (Long) boxed;
    }

    public static double asDouble(Object boxed) {
        return (Double) boxed;
    }

    public static int asInt(Object boxed) {
        return (Integer) boxed;
    }

    public static void save(Object value, Object[] heap, int index) {
        if (heap[index] != value) {
            heap[index] = value;
        }
    }
}
