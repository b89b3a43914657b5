package dev.pyjc.runtime.code;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.generator.PyAsyncGenerator;
import dev.pyjc.runtime.generator.PyCoroutine;
import dev.pyjc.runtime.generator.PyGenerator;
import dev.pyjc.runtime.generator.Sink;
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

    public final LinkedCode linked;

    /** The site of the yield at which the code is suspended, or one of the constants above. */
    public int state;

    /** What a {@code yield from} or {@code await} is waiting for, or null. */
    public Object delegate;

    /** Whether a for loop holds the only reference to the generator. */
    public boolean ownedByLoop;

    private PyObject owner;
    private Object[] heap;
    private ActivationExtras extras;

    private Activation(LinkedCode linked, Object[] heap) {
        this.linked = linked;
        this.heap = heap;
    }

    /** Makes one, together with its Python object. The function is null for the body of a module. */
    static Activation start(
            LinkedCode linked, PyFunction function, Object[] heap, ThreadState thread, boolean awaited) {
        Activation activation = new Activation(linked, heap);
        if (function != null && (function.name != null || function.qualifiedName != null)) {
            activation.extras().name = function.name;
            activation.extras().qualifiedName = function.qualifiedName;
        }
        int flags = linked.code.flags;
        if ((flags & CodeFlags.COROUTINE) != 0) {
            activation.owner = new PyCoroutine(activation, thread, awaited);
        } else {
            activation.owner = (flags & CodeFlags.GENERATOR) != 0
                    ? new PyGenerator(activation, thread)
                    : new PyAsyncGenerator(activation);
        }
        return activation;
    }

    /** Returns the Python object that stands for this. */
    public PyObject owner() {
        return owner;
    }

    public ActivationExtras extras() {
        if (extras == null) {
            extras = new ActivationExtras();
        }
        return extras;
    }

    public PyStr name() {
        return extras != null && extras.name != null ? extras.name : linked.code.name;
    }

    public PyStr qualifiedName() {
        return extras != null && extras.qualifiedName != null ? extras.qualifiedName : linked.code.qualifiedName;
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
                if (frame.activation() == this) {
                    return frame.view();
                }
            }
        }
        return state == DONE ? null : view();
    }

    PyFrame view() {
        if (extras().view == null) {
            extras.view = new PyFrame(linked, heap, extras.namespace, this);
        }
        return extras.view;
    }

    /**
     * Runs the code until it yields or returns.
     *
     * @param sent the value of the suspended {@code yield}, or a {@link PyError} to raise there
     */
    @OutOfLine
    public Object resume(Object sent) {
        int site = state;
        if (site < NEW || (sent != Py.NONE && (site == NEW || sent instanceof PyError)) || Concurrency.active) {
            return resumeWithChecks(sent);
        }
        Frame frame = begin(ThreadState.current());
        return delegate == null ? run(frame, site, sent) : DelegationChain.resume(frame, sent);
    }

    /** Like {@link #resume} with None, but goes on for as long as a sink takes what is yielded. */
    @OutOfLine
    public Object drain(Sink sink) {
        int site = state;
        ThreadState thread = ThreadState.current();
        if (site < NEW || delegate != null || Concurrency.active || thread.observer() != null) {
            return resume(Py.NONE);
        }
        Frame frame = begin(thread);
        frame.sink = sink;
        try {
            return run(frame, site, Py.NONE);
        } finally {
            frame.sink = null;
        }
    }

    @OutOfLine
    private Object resumeWithChecks(Object sent) {
        Frame frame;
        synchronized (this) {
            if (state == RUNNING) {
                throw Errors.valueError(noun() + " already executing");
            }
            if (state == DONE) {
                return resumeFinished(sent);
            }
            if (state == NEW && sent != Py.NONE && !(sent instanceof PyError)) {
                throw Errors.typeError("can't send non-None value to a just-started " + noun());
            }
            frame = begin(ThreadState.current());
        }
        return delegate == null ? receive(frame, sent) : DelegationChain.resume(frame, sent);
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

    /** Enters a frame, whose position is then the site at which the code stopped. */
    Frame begin(ThreadState thread) {
        Frame frame = Frame.resume(thread, this, state);
        state = RUNNING;
        if (extras != null || thread.handled != null) {
            restore(frame);
        }
        return frame;
    }

    @OutOfLine
    private void restore(Frame frame) {
        extras().outerHandled = frame.thread.handled;
        if (extras.handled != null) {
            frame.thread.handled = extras.handled;
        }
        if (extras.view != null) {
            frame.attach(extras.view);
        }
        if (extras.namespace != null) {
            frame.hold(heap, extras.namespace);
        }
    }

    /** Goes on in an entered frame with a value or a {@link PyError}, and leaves the frame. */
    @OutOfLine
    Object receive(Frame frame, Object received) {
        if (received instanceof PyError error) {
            if (extras != null && extras.handled != null) {
                error.value.chain(extras.handled);
            }
            if (frame.position == NEW) {
                frame.show(linked);
                throw fail(frame, error);
            }
        }
        return run(frame, frame.position, received);
    }

    private Object run(Frame frame, int site, Object sent) {
        Object result;
        try {
            result = frame.prepare(linked).run(frame, heap, site, sent);
        } catch (Throwable thrown) {
            throw fail(frame, thrown);
        }
        leave(frame);
        return result;
    }

    /** Leaves the frame. Code that has not been suspended by now has finished. */
    void leave(Frame frame) {
        if (extras != null) {
            frame.thread.handled = extras.outerHandled;
            extras.outerHandled = null;
        }
        frame.leave(null);
        if (state == RUNNING) {
            finish();
        }
    }

    private void finish() {
        state = DONE;
        heap = null;
        if (extras != null) {
            extras.view = null;
            extras.handled = null;
        }
    }

    /** Ends the code with an exception. One that would look like the end of an iteration is replaced (PEP 479). */
    @OutOfLine
    private PyError fail(Frame frame, Throwable thrown) {
        PyError error;
        try {
            error = frame.caught(thrown);
        } finally {
            state = RUNNING;
            delegate = null;
            leave(frame);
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
            if (heap != null) {
                Arrays.fill(heap, null);
            }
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

    /** Moves the variables to the young generation, where the collector's write barrier on them is cheap. */
    @OutOfLine
    void renew() {
        if (extras == null || extras.view == null) {
            heap = heap.clone();
        }
    }
}
