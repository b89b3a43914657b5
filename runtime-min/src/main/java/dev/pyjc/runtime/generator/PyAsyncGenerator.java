package dev.pyjc.runtime.generator;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.code.Activation;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.system.ThreadState;

/** The asynchronous iterator that calling an async def function with yield in it returns. */
@Members(ResumableMembers.class)
public final class PyAsyncGenerator extends PyObject implements Resumable, Unfinished.Watched {
    public static final PyType TYPE = PyType.builtin("async_generator", PyAsyncGenerator.class)
            .weakReferable()
            .generic();

    final Activation activation;
    /** Whether one of its awaitables has started and not yet finished. */
    boolean stepping;

    boolean closed;
    /** The event loop's hook that closes the generator if it is dropped, or null. */
    private Object finalizer;

    private boolean announced;

    public PyAsyncGenerator(Activation activation) {
        super(TYPE);
        this.activation = activation;
    }

    @Override
    public Activation activation() {
        return activation;
    }

    /** Runs the hooks of {@code sys.set_asyncgen_hooks} on first use. */
    private PyAsyncGenerator announce() {
        if (!announced) {
            announced = true;
            ThreadState thread = ThreadState.current();
            finalizer = thread.asyncGenFinalizer;
            Unfinished.watch(this, thread);
            if (thread.asyncGenFirstIter != null) {
                Calls.call(thread.asyncGenFirstIter, this);
            }
        }
        return this;
    }

    @Method
    Object __aiter__() {
        return this;
    }

    @Override
    public boolean needsFinalizer() {
        return !activation.isDone();
    }

    @Method
    void __del__() {
        if (finalizer != null && !closed && !activation.isDone()) {
            Calls.call(finalizer, this);
        } else {
            Unfinished.closeDropped(activation);
        }
    }

    /** Returns the awaitable for the next item, to a caller that awaits it at once. */
    public Steppable nextStep() {
        return new AsyncSend(announce(), Py.NONE);
    }

    @Method
    Object __anext__() {
        return asend(Py.NONE);
    }

    private static Object watched(AsyncStep step) {
        Unfinished.watch(step, ThreadState.current());
        return step;
    }

    /** Return an awaitable that resumes the generator with a value. */
    @Method
    Object asend(Object value) {
        return watched(new AsyncSend(announce(), value));
    }

    /** Return an awaitable that raises an exception in the generator. */
    @Method("*args")
    Object athrow(Object[] args) {
        if (args.length > 1) {
            Throwing.checkCount("athrow", args);
        }
        return watched(new AsyncThrow(announce(), args));
    }

    /** Return an awaitable that raises GeneratorExit in the generator. */
    @Method
    Object aclose() {
        return watched(new AsyncThrow(announce(), null));
    }

    @Getter
    boolean ag_running() {
        return stepping;
    }

    @Getter
    boolean ag_suspended() {
        return activation.isSuspended();
    }

    @Getter
    Object ag_frame() {
        return activation.frame();
    }

    @Getter
    Object ag_code() {
        return activation.linked.code;
    }

    /** The object that is being awaited, or None. */
    @Getter
    Object ag_await() {
        return activation.isSuspended() ? activation.delegate : null;
    }
}
