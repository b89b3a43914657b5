package dev.pyjc.runtime.code;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.thread.Signals;
import java.util.Arrays;

/**
 * The record of running code that generated methods work with. A thread keeps one for each depth of its stack and
 * reuses it, so a call allocates nothing. What Python sees is a {@link PyFrame}, made on request.
 */
public final class Frame {
    /**
     * After this many changes of code a record is replaced by a new one. That keeps busy records in the young
     * generation, where the collector's write barrier on them is cheap.
     */
    private static final int RENEWAL = 1 << 12;

    private static final int INITIAL_DEPTH = 32;

    /** What the site of a call holds if the result is awaited at once. */
    static final Object AWAITED = new Object();

    public final ThreadState thread;

    /** The cache or constant of each site of the code. */
    public Object[] sites;
    /** The site that is running. */
    public int position;
    /** The generator or coroutine that runs here, or null. */
    public Activation activation;
    /** Set while an exception whose traceback already has this frame is on its way to the frame's next handler. */
    public boolean rethrowing;

    /** Whether the code is still cold, so that its loops call {@link #countTurn}. */
    public boolean countsTurns;

    final int depth;
    Object[] heap;
    private Object namespace;
    private PyFrame view;
    private boolean needsClearing;
    private int changes;

    /** How often a generator has been resumed here. */
    int resumptions;

    private Frame(ThreadState thread, int depth) {
        this.thread = thread;
        this.depth = depth;
    }

    static Frame enter(LinkedCode code) {
        Object[] sites = code.hotSites;
        return sites != null ? enter(code, sites) : enterCold(code);
    }

    @OutOfLine
    private static Frame enterCold(LinkedCode code) {
        Frame frame = enter(code, code.warm());
        frame.countsTurns = code.countsTurns();
        return frame;
    }

    private static Frame enter(LinkedCode code, Object[] sites) {
        Frame frame = push(code);
        if (frame.sites != sites) {
            frame = ++frame.changes < RENEWAL ? frame : frame.renew();
            frame.sites = sites;
            frame.activation = null;
        }
        frame.position = 0;
        return frame;
    }

    /** Enters the code of a generator or coroutine. The record keeps that afterwards, as it is often the next to run. */
    static Frame resume(Activation activation, int site) {
        Frame frame = push(activation.linked);
        if (frame.activation != activation) {
            frame = ++frame.changes < RENEWAL ? frame : frame.renew();
            Object[] sites = activation.linked.hotSites;
            frame.sites = sites != null ? sites : activation.linked.warm();
            frame.countsTurns = sites == null;
            frame.activation = activation;
        }
        frame.position = site;
        return frame;
    }

    private static Frame push(LinkedCode code) {
        ThreadState thread = ThreadState.current();
        int depth = thread.depth;
        Frame[] frames = thread.frames;
        Frame frame = depth < frames.length && depth < thread.recursionLimit ? frames[depth] : deepen(thread, code);
        thread.depth = depth + 1;
        return frame;
    }

    /** Tells whether the innermost frame is making a call whose result it awaits at once. */
    public static boolean isAwaitingCall(ThreadState thread) {
        Frame top = top(thread);
        return top != null && top.sites[top.position] == AWAITED;
    }

    @OutOfLine
    private static Frame deepen(ThreadState thread, LinkedCode code) {
        if (thread.recursionLimit == ThreadState.STOP_AT_NEXT_CALL) {
            Signals.runOwnTasks(thread);
        }
        int depth = thread.depth;
        if (depth >= thread.interpreter.recursionLimit()) {
            throw Errors.of(Exc.RecursionError, "maximum recursion depth exceeded");
        }
        if (depth >= thread.frames.length) {
            Frame[] frames = Arrays.copyOf(thread.frames, Math.max(INITIAL_DEPTH, depth * 2));
            for (int i = depth; i < frames.length; i++) {
                frames[i] = new Frame(thread, i);
            }
            thread.frames = frames;
        }
        CallObserver observer = thread.observer();
        if (observer != null) {
            observer.entering(code.code, depth);
            // The record is not renewed now, and is left by the slow way.
            thread.frames[depth].changes = 0;
            thread.frames[depth].needsClearing = true;
        }
        return thread.frames[depth];
    }

    /** Returns the code that runs here, or null if the record is idle and has been released. */
    public LinkedCode linked() {
        Object[] known = sites;
        return known == null ? null : (LinkedCode) known[0];
    }

    @OutOfLine
    private Frame renew() {
        Frame fresh = new Frame(thread, depth);
        thread.frames[depth] = fresh;
        return fresh;
    }

    /** Returns the innermost frame of a thread, or null. */
    static Frame top(ThreadState thread) {
        int depth = thread.depth;
        return depth == 0 ? null : thread.frames[depth - 1];
    }

    Frame caller() {
        return depth == 0 ? null : thread.frames[depth - 1];
    }

    /** Gives the frame its array of variables and its namespace; either may be null. */
    void hold(Object[] variables, Object locals) {
        heap = variables;
        namespace = locals;
        needsClearing = true;
    }

    /** Returns the mapping that holds the variables of a module or class body, or null in a function. */
    public Object namespace() {
        return namespace;
    }

    Object leave(Object result) {
        thread.depth = depth;
        if (needsClearing) {
            clear();
        }
        return result;
    }

    @OutOfLine
    private void clear() {
        if (view != null) {
            view.detach(this);
        }
        view = null;
        heap = null;
        namespace = null;
        needsClearing = false;
        CallObserver observer = thread.observer();
        if (observer != null) {
            observer.left(depth);
        }
    }

    /** Leaves the frame because of an exception, and returns what its caller must throw. */
    @OutOfLine
    PyError unwind(Throwable thrown) {
        try {
            return caught(thrown);
        } finally {
            leave(null);
        }
    }

    /** Returns the Python form of what has reached a handler of this frame, with the frame in its traceback. */
    @OutOfLine
    public PyError caught(Throwable thrown) {
        thread.depth = depth + 1;
        PyError error = Errors.fromJava(thrown);
        if (rethrowing) {
            rethrowing = false;
        } else {
            error.value.traceback = new PyTraceback(error.value.traceback, view(), position);
        }
        return error;
    }

    /** Returns the Python object for this frame. It is the same one for as long as the code runs. */
    public PyFrame view() {
        if (view == null) {
            attach(activation != null ? activation.view() : new PyFrame(linked(), heap, namespace, null));
        }
        return view;
    }

    void attach(PyFrame visible) {
        view = visible;
        visible.running = this;
        needsClearing = true;
    }

    /** Drops what the thread's idle records still refer to, so that it can be collected. */
    public static void releaseIdle(ThreadState thread) {
        for (int i = thread.depth; i < thread.frames.length; i++) {

            thread.frames[i].sites = null;
            thread.frames[i].activation = null;
        }
    }

    /** Counts a turn of a loop, and tells whether it is to be an idle one: see {@link Warmup}. */
    public boolean countTurn() {
        LinkedCode code = linked();
        countsTurns = code.hotSites == null && code.countsTurns();
        return countsTurns && code.countTurn();
    }
}
