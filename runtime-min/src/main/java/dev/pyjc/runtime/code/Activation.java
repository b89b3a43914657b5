package dev.pyjc.runtime.code;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyBaseException;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.generator.Delegation;
import dev.pyjc.runtime.generator.PyAsyncGenerator;
import dev.pyjc.runtime.generator.PyCoroutine;
import dev.pyjc.runtime.generator.PyGenerator;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/**
 * The state machine inside a generator, coroutine or asynchronous generator: its variables, and the site at which it
 * stopped. Returning throws nothing; the caller asks {@link #isDone} whether a result was yielded or returned.
 */
public final class Activation {
    private static final int NEW = 0;
    private static final int RUNNING = -1;
    private static final int DONE = -2;
    private static final int UPKEEP_MASK = 255;

    public final LinkedCode linked;
    public PyStr name;
    public PyStr qualifiedName;
    /** The site of the yield at which the code is suspended, or one of the constants above. */
    public int state;
    /** What a {@code yield from} or {@code await} is waiting for, or null. */
    public Object delegate;
    /** The exception that the code's own innermost handler has caught, or null. */
    public PyBaseException handled;
    /** The exception that whoever resumed the code is handling, or null. */
    public PyBaseException outerHandled;

    private final PyObject owner;
    private final Object namespace;
    private Object[] heap;
    private PyFrame view;

    Activation(LinkedCode linked, PyFunction function, Object[] heap, Object namespace) {
        this.linked = linked;
        this.heap = heap;
        this.namespace = namespace;
        name = function == null ? linked.code.name : function.name();
        qualifiedName = function == null ? linked.code.qualifiedName : function.qualifiedName();
        int flags = linked.code.flags;
        if ((flags & CodeFlags.COROUTINE) != 0) {
            owner = new PyCoroutine(this);
        } else {
            owner = (flags & CodeFlags.GENERATOR) != 0 ? new PyGenerator(this) : new PyAsyncGenerator(this);
        }
    }

    /** Returns the Python object that stands for this. */
    public PyObject owner() {
        return owner;
    }

    /** Tells whether {@link #close} may have effects once the code has started. */
    public boolean cleansUp() {
        return linked.info.cleansUp;
    }

    public boolean isNew() {
        return state == NEW;
    }

    public boolean isRunning() {
        return state == RUNNING;
    }

    public boolean isSuspended() {
        return state > NEW;
    }

    public boolean isDone() {
        return state == DONE;
    }

    /** Returns what error messages call this. */
    public String noun() {
        return owner instanceof PyGenerator
                ? "generator"
                : owner instanceof PyCoroutine ? "coroutine" : "async generator";
    }

    /** Returns the frame, or null once the code has finished. */
    public PyFrame frame() {
        if (state == RUNNING) {
            for (Frame frame = Frame.top(ThreadState.current()); frame != null; frame = frame.caller()) {
                if (frame.activation == this) {
                    return frame.view();
                }
            }
        }
        return state == DONE ? null : view();
    }

    PyFrame view() {
        if (view == null) {
            view = new PyFrame(linked, heap, namespace, this);
        }
        return view;
    }

    /**
     * Runs the code until it yields or returns.
     *
     * @param sent the value of the suspended {@code yield}, or a {@link PyError} to raise there
     */
    @OutOfLine
    public Object resume(Object sent) {
        int site = state;
        if (site < NEW || (site == NEW && sent != Py.NONE) || Concurrency.active) {
            return resumeWithChecks(sent);
        }
        return run(Frame.resume(this, site), site, sent);
    }

    @OutOfLine
    private Object resumeWithChecks(Object sent) {
        Frame frame;
        int site;
        synchronized (this) {
            site = state;
            if (site == RUNNING) {
                throw Errors.valueError(noun() + " already executing");
            }
            if (site == DONE) {
                return resumeFinished(sent);
            }
            if (site == NEW && sent != Py.NONE && !(sent instanceof PyError)) {
                throw Errors.typeError("can't send non-None value to a just-started " + noun());
            }
            frame = Frame.resume(this, site);
            state = RUNNING;
        }
        return run(frame, site, sent);
    }

    private Object resumeFinished(Object sent) {
        if (owner instanceof PyCoroutine) {
            throw Errors.runtimeError("cannot reuse already awaited coroutine");
        }
        if (sent instanceof PyError error) {
            throw error;
        }
        return Py.NONE;
    }

    private Object run(Frame frame, int site, Object sent) {
        ThreadState thread = frame.thread;
        PyBaseException outer = thread.handled;
        state = RUNNING;
        if ((++frame.resumptions & UPKEEP_MASK) == 0) {
            upkeep();
        }
        if (outer != null || handled != null || view != null || namespace != null) {
            restore(frame, outer);
        }
        Object result;
        try {
            boolean plain = delegate == null && !(sent instanceof PyError);
            result = plain ? linked.host.run(linked.id, frame, heap, site, sent) : runIndirectly(frame, site, sent);
        } catch (Throwable thrown) {
            throw fail(frame, thrown, outer);
        }
        leave(frame, outer);
        return result;
    }

    @OutOfLine
    private void restore(Frame frame, PyBaseException outer) {
        outerHandled = outer;
        if (handled != null) {
            frame.thread.handled = handled;
        }
        if (view != null) {
            frame.attach(view);
        }
        if (namespace != null) {
            frame.hold(heap, namespace);
        }
    }

    private Object runIndirectly(Frame frame, int site, Object sent) {
        Object received = sent;
        if (delegate != null) {
            try {
                received = Delegation.advance(this, delegate, sent, site);
                if (state != RUNNING) {
                    return received;
                }
            } catch (PyError error) {
                received = error;
            }
            delegate = null;
        }
        if (received instanceof PyError error) {
            if (handled != null) {
                error.value.chain(handled);
            }
            if (site == NEW) {
                throw error;
            }
        }
        return linked.host.run(linked.id, frame, heap, site, received);
    }

    private void leave(Frame frame, PyBaseException outer) {
        if (frame.thread.handled != outer) {
            frame.thread.handled = outer;
        }
        if (outerHandled != null) {
            outerHandled = null;
        }
        frame.leave(null);
        if (state == RUNNING) {
            finish();
        }
    }

    private void discardVariables() {
        if (heap != null) {
            Arrays.fill(heap, null);
        }
    }

    private void finish() {
        state = DONE;
        heap = null;
        view = null;
        delegate = null;
        handled = null;
    }

    /** Ends the code with an exception. One that would look like the end of an iteration is replaced (PEP 479). */
    @OutOfLine
    private PyError fail(Frame frame, Throwable thrown, PyBaseException outer) {
        PyError error;
        try {
            error = frame.caught(thrown);
        } finally {
            state = RUNNING;
            leave(frame, outer);
        }
        boolean stops = error.matches(Exc.StopIteration);
        if (stops || (owner instanceof PyAsyncGenerator && error.matches(Exc.StopAsyncIteration))) {
            String message = noun() + " raised " + (stops ? "StopIteration" : "StopAsyncIteration");
            return Errors.runtimeError(message).during(error).from(error.value);
        }
        return error;
    }

    /** Raises GeneratorExit in the code, and returns what it returns. */
    public Object close() {
        if (state == NEW || state == DONE) {
            discardVariables();
            finish();
            return Py.NONE;
        }
        try {
            Object result = resume(new PyError(Errors.instantiate(Exc.GeneratorExit)));
            if (state == DONE) {
                return result;
            }
        } catch (PyError error) {
            if (error.matches(Exc.GeneratorExit)) {
                return Py.NONE;
            }
            throw error;
        }
        throw Errors.runtimeError(noun() + " ignored GeneratorExit");
    }

    /**
     * Looks after code that is resumed often. A fresh copy of the variables lies in the young generation, where the
     * collector's write barrier on them is cheap.
     */
    @OutOfLine
    private void upkeep() {
        linked.noteHot();
        if (view == null) {
            heap = heap.clone();
        }
    }
}
