package dev.pyjc.runtime.generator;

import dev.pyjc.runtime.code.Activation;
import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.memory.Finalizers;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.system.Unraisable;

/**
 * One thread's newest generators and coroutines that would have to be closed, or warned of, if they were dropped.
 * Nearly all of them finish soon, so only those that outlast a batch pay for a finalizer.
 */
public final class Unfinished {
    /** Something whose {@code __del__} has work to do until it has run its course. */
    public interface Watched {
        boolean needsFinalizer();

        /** Holds the result of {@link Finalizers#track}. An object that has attributes must override this. */
        default void keepGuard(Object guard) {
            ((PyObject) this).values = new Object[] {guard};
        }
    }

    private static final int BATCH = 256;

    private PyObject[] batch = new PyObject[BATCH];
    private int count;
    /** Where the newest was made: the depth of the stack, and the site of the call. */
    private int depth;

    private int site;

    private Unfinished() {}

    /** Starts watching an object that is {@link Watched}. */
    public static void watch(PyObject object, ThreadState thread) {
        if (thread.unfinished == null) {
            thread.unfinished = new Unfinished();
        }
        thread.unfinished.add(object, thread);
    }

    private void add(PyObject object, ThreadState thread) {
        if (count == BATCH) {
            handOver();
        }
        batch[count++] = object;
        depth = thread.depth;
        site = depth == 0 ? -1 : thread.frames[depth - 1].position;
    }

    /** Lets go of all that a thread watches, so that the collector can find what has been dropped. */
    public static void release(ThreadState thread) {
        if (thread.unfinished != null) {
            thread.unfinished.handOver();
        }
    }

    @OutOfLine
    private void handOver() {
        for (int i = 0; i < count; i++) {
            if (((Watched) batch[i]).needsFinalizer()) {
                ((Watched) batch[i]).keepGuard(Finalizers.track(batch[i]));
            }
        }
        batch = new PyObject[BATCH];
        count = 0;
    }

    /** Tells whether a generator was made by the call that the frame has just run, so that nothing else has it. */
    public static boolean isFresh(PyGenerator generator, Frame frame) {
        Unfinished watch = frame.thread.unfinished;
        return watch != null
                && watch.count > 0
                && watch.batch[watch.count - 1] == generator
                && generator.activation.isNew()
                && watch.depth == frame.thread.depth
                && watch.site == frame.position;
    }

    /** Stops watching a generator if it is fresh, as the frame's own code will finish or close it. */
    public static void entrust(PyGenerator generator, Frame frame) {
        if (isFresh(generator, frame)) {
            Unfinished watch = frame.thread.unfinished;
            watch.batch[--watch.count] = null;
            watch.depth = -1;
        }
    }

    /** Closes dropped code. What that raises has nowhere to go, and is reported. */
    static void closeDropped(Activation activation) {
        try {
            activation.close();
        } catch (PyError error) {
            String message = "Exception ignored while closing generator " + Unraisable.repr(activation.owner());
            Unraisable.report(error, message, null);
        }
    }
}
