package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.collection.ListIterator;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyRange;
import dev.pyjc.runtime.fast.FastLoops;
import dev.pyjc.runtime.generator.PyGenerator;
import dev.pyjc.runtime.generator.Unfinished;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.PyCell;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Shape;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.thread.Signals;
import java.util.Arrays;

/** Starts loops. Generated code then calls {@link PyIterator#next} itself, so that each loop has its own profile. */
public final class LoopOps {
    /** A loop of fewer turns need not look for signals, unless it makes calls. */
    private static final int BRIEF = 1 << 16;

    private static final Shape UNSEEN = PyType.OBJECT.rootShape();

    /** Any other Python iterator, made to look like one written in Java. Python code never sees it. */
    private static final class Adapter extends PyIterator {
        private final Object iterator;

        Adapter(Object iterator) {
            super(UNSEEN);
            this.iterator = iterator;
        }

        @Override
        public Object next() {
            return Iteration.next(iterator);
        }
    }

    /** Counts through {@code range(...)} in the head of a loop, where the range itself is never seen. */
    private static final class Counter extends PyIterator {
        private final long stop;
        private final long step;
        private final boolean brief;
        private long current;

        Counter(long start, long stop, long step) {
            super(UNSEEN);
            this.current = start;
            this.stop = stop;
            this.step = step;
            // The volatile read also keeps a nest of brief loops from going on without any.
            brief = !Signals.isAnyWaiting() && Math.abs(stop - start) < BRIEF;
        }

        long nextLong() {
            long item = current;
            if (step > 0 ? item >= stop : item <= stop) {
                return LongOps.NONE;
            }
            current = item + step;
            return item;
        }

        @Override
        public Object next() {
            long item = nextLong();
            return item == LongOps.NONE ? null : (Object) item;
        }
    }

    /** Gives the first half of each item, in a loop with two targets. */
    private static final class Pairs extends PyIterator {
        final PyIterator source;
        final PyCell second = new PyCell();

        Pairs(PyIterator source) {
            super(UNSEEN);
            this.source = source;
        }

        @Override
        public Object next() {
            return source.nextPair(second);
        }
    }

    private LoopOps() {}

    public static PyIterator pairs(PyIterator iterator) {
        return new Pairs(iterator);
    }

    /** Returns the second half of the item that an iterator from {@link #pairs} has just begun to give. */
    public static Object second(PyIterator pairs) {
        return ((Pairs) pairs).second.value;
    }

    /** Starts a loop over a call that is spelled {@code range(...)}. The last two arguments may be null. */
    public static PyIterator iterateRange(
            Object callee, Object first, Object second, Object third, Frame frame, int site) {
        long start = second == null ? 0 : LongOps.of(first);
        long stop = LongOps.of(second == null ? first : second);
        PyIterator counter = count(callee, start, stop, third == null ? 1 : LongOps.of(third));
        return counter != null ? counter : iterateCall(callee, first, second, third, frame, site);
    }

    /** The same for results of {@link LongOps}. Returns null unless this is a plain range of small ints. */
    public static PyIterator count(Object callee, long start, long stop, long step) {
        boolean staysSmall = LongOps.isValid(LongOps.add(start, step)) && LongOps.isValid(LongOps.add(stop, step));
        return callee == PyRange.TYPE && step != 0 && staysSmall ? new Counter(start, stop, step) : null;
    }

    @OutOfLine
    private static PyIterator iterateCall(
            Object callee, Object first, Object second, Object third, Frame frame, int site) {
        Object[] args = Arrays.copyOf(new Object[] {first, second, third}, second == null ? 1 : third == null ? 2 : 3);
        return iterate(CallOps.callWithArray(callee, args, frame, site), frame, site);
    }

    /** Returns the next number of {@link #iterateRange}, or if there is none, leaves the iterator as it is. */
    public static long nextLong(Object iterator) {
        return iterator instanceof Counter counter ? counter.nextLong() : LongOps.NONE;
    }

    /** Tells whether a turn of a loop over {@link #iterateRange} can do without what {@link #turn} does. */
    public static boolean isCarefree(Object iterator, Frame frame) {
        return iterator instanceof Counter counter
                && counter.brief
                && !Signals.wasAnyWaiting()
                && frame.mode >= Frame.PLAIN;
    }

    @OutOfLine
    public static PyIterator iterate(Object iterable, Frame frame, int site) {
        frame.reach(site, iterable, null);
        if (iterable instanceof PyList list && list.shape.builtin) {
            return new ListIterator(list);
        }
        return adapt(pythonIterator(iterable, frame, site));
    }

    /** Like {@link #iterate}, for the result of a call: a generator that it made belongs to the loop alone. */
    @OutOfLine
    public static PyIterator iterateResult(Object iterable, Frame frame, int site) {
        if (iterable instanceof PyGenerator generator) {
            generator.activation().ownedByLoop = Unfinished.isFresh(generator, frame);
        }
        return iterate(iterable, frame, site);
    }

    /** Leaves a loop early. A generator that is dropped with it is closed at once, as CPython would close it. */
    @OutOfLine
    public static void abandon(Object iterator, Frame frame, int site) {
        if ((iterator instanceof Pairs pairs ? pairs.source : iterator) instanceof PyGenerator generator
                && generator.activation().ownedByLoop) {
            frame.position = site;
            generator.__del__();
        }
    }

    public static Object pythonIterator(Object iterable, Frame frame, int site) {
        frame.position = site;
        return iterable instanceof PyGenerator ? iterable : Iteration.iter(iterable);
    }

    public static PyIterator adapt(Object iterator) {
        return iterator instanceof PyIterator own && own.shape.builtin ? own : new Adapter(iterator);
    }

    /** Starts a turn of a loop. True means that the method is to ask {@link #isLeaving}, and else to start the turn again. */
    public static boolean turn(Frame frame, int site) {
        frame.position = site;
        return (Signals.isAnyWaiting() || frame.mode < Frame.PLAIN) && FastLoops.attend(0, frame, site);
    }

    /** Tells whether the method is to pass each of its variables to {@code keep}, and return what {@link #leave} does. */
    public static boolean isLeaving(Frame frame) {
        return frame.transfer != null;
    }

    @OutOfLine
    public static Frame keep(Frame frame, Object value) {
        frame.transfer.add(value);
        return frame;
    }

    @OutOfLine
    public static Frame keep(Frame frame, long value) {
        frame.transfer.add(value);
        return frame;
    }

    @OutOfLine
    public static Frame keep(Frame frame, double value) {
        frame.transfer.add(value);
        return frame;
    }

    @OutOfLine
    public static Frame keep(Frame frame, int value) {
        frame.transfer.add(value);
        return frame;
    }

    /** Runs the rest of the code in its specialised form. */
    @OutOfLine
    public static Object leave(Frame frame) {
        return frame.transfer.complete(frame);
    }
}
