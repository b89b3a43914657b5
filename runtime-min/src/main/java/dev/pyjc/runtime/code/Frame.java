package dev.pyjc.runtime.code;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.generator.Sink;
import dev.pyjc.runtime.hot.Recorder;
import dev.pyjc.runtime.hot.Transfer;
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

    /** What a resumption counts as. A generator is renewed with its frame, and should be so often. */
    private static final int RESUMPTION = 17;

    private static final int INITIAL_DEPTH = 32;

    /** What the site of a call holds if the result is awaited at once. */
    public static final Object AWAITED = new Object();

    /** A mode: the code only runs. */
    public static final int PLAIN = 0;

    /** A mode: the turns of its loops are counted. */
    public static final int COUNTING = -1;

    /** A mode: besides that, its sites record what they meet. */
    public static final int RECORDING = -2;

    public final ThreadState thread;

    /** The site that is running. */
    public int position;

    /**
     * One of the constants above, or the number of specialised code. Such code leaves {@link #sites} as it finds them,
     * since storing a number is much cheaper than storing a reference.
     */
    public int mode;

    /** The generator or coroutine that last ran here, or null. Only its own code knows that it is still running. */
    public Activation resumed;

    /** What takes the values that the generator here yields, or null. */
    public Sink sink;

    /** Set while an exception whose traceback already has this frame is on its way to the frame's next handler. */
    public boolean rethrowing;

    /** How many turns of loops have been counted in this run of the code. */
    public int turns;

    /** Set while the method hands its variables to a specialised loop. */
    public Transfer transfer;

    public final int depth;
    Object[] heap;
    private Object[] sites;
    private Object namespace;
    private PyFrame view;
    private boolean needsClearing;
    private int changes;

    private Frame(ThreadState thread, int depth) {
        this.thread = thread;
        this.depth = depth;
    }

    /** Enters the method that the compiler wrote. */
    @OutOfLine
    static Frame enter(ThreadState thread, LinkedCode code) {
        Object[] sites = code.sites();
        int mode = code.countEntry();
        Frame frame = push(thread, code);
        if (frame.sites != sites) {
            frame = ++frame.changes < RENEWAL ? frame : frame.renew();
            frame.sites = sites;
            frame.resumed = null;
        }
        frame.mode = mode;
        frame.position = 0;
        frame.turns = 0;
        return frame;
    }

    /** Enters specialised code. */
    public static Frame enter(ThreadState thread, LinkedCode code, int number) {
        Frame frame = push(thread, code);
        frame.mode = number;
        frame.position = 0;
        return frame;
    }

    /** Enters the code of a generator or coroutine. {@link #prepare} or {@link #show} must follow. */
    static Frame resume(ThreadState thread, Activation activation, int site) {
        Frame frame = push(thread, activation.linked);
        frame.changes += RESUMPTION;
        if (frame.changes >= RENEWAL) {
            frame = frame.renew();
            activation.renew();
        }
        if (frame.resumed != activation) {
            frame.resumed = activation;
        }
        frame.position = site;
        return frame;
    }

    /** Makes the frame ready to run resumable code, and returns the entry that it is ready for. */
    Entry prepare(LinkedCode code) {
        Entry entry = code.entry;
        if (entry != code) {
            mode = entry.number;
        } else {
            attach(code, code.countEntry());
        }
        return entry;
    }

    /** Makes the frame stand for code that is waiting for other code. */
    void show(LinkedCode code) {
        mode = code.entry.number;
        if (mode == PLAIN) {
            attach(code, PLAIN);
        }
    }

    @OutOfLine
    private void attach(LinkedCode code, int newMode) {
        Object[] own = code.sites();
        if (sites != own) {
            sites = own;
        }
        mode = newMode;
        turns = 0;
    }

    private static Frame push(ThreadState thread, LinkedCode code) {
        int depth = thread.depth;
        Frame[] frames = thread.frames;
        Frame frame = depth < frames.length && depth < thread.recursionLimit ? frames[depth] : deepen(thread, code);
        thread.depth = depth + 1;
        return frame;
    }

    /** Returns the cache or constant of a site. */
    public Object site(int site) {
        if (mode > PLAIN) {
            adopt(linked());
        }
        return sites[site];
    }

    /** The same for operations that specialised code runs only after {@link #adopt}. */
    public Object knownSite(int site) {
        return sites[site];
    }

    /** Makes a frame of specialised code like that of the compiled method, for the rest of this run. */
    public void adopt(LinkedCode code) {
        if (mode > PLAIN) {
            attach(code, PLAIN);
        }
    }

    /** Notes the position of an operation, and records its operands if that is wanted. */
    public void reach(int site, Object first, Object second) {
        position = site;
        if (mode == RECORDING) {
            Recorder.operands(this, site, first, second);
        }
    }

    /** Tells whether the innermost frame is making a call whose result it awaits at once. */
    static boolean isAwaitingCall(ThreadState thread) {
        Frame top = top(thread);
        return top != null && top.site(top.position) == AWAITED;
    }

    /** Returns the generator or coroutine that runs here, or null. */
    public Activation activation() {
        Activation last = resumed;
        return last != null && last.linked == linked() ? last : null;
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
            thread.frames[depth].changes = -RESUMPTION;
            thread.frames[depth].needsClearing = true;
        }
        return thread.frames[depth];
    }

    /** Returns the code that runs here, or null if the record is idle and has been released. */
    public LinkedCode linked() {
        int number = mode;
        if (number > PLAIN) {
            return thread.interpreter.hotCode.get(number);
        }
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

    /** Leaves the frame, and passes on its result. */
    public Object leave(Object result) {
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
    public PyError unwind(Throwable thrown) {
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
            Activation activation = activation();
            attach(activation != null ? activation.view() : new PyFrame(linked(), heap, namespace, null));
        }
        return view;
    }

    void attach(PyFrame visible) {
        view = visible;
        visible.running = this;
        needsClearing = true;
    }

    /** Drops what the thread's records still refer to from code that has left them, so that it can be collected. */
    public static void releaseIdle(ThreadState thread) {
        for (int i = 0; i < thread.frames.length; i++) {
            Frame frame = thread.frames[i];
            frame.resumed = i < thread.depth ? frame.activation() : null;
            if (i >= thread.depth || frame.mode > PLAIN) {
                frame.sites = null;
            }
        }
    }
}
