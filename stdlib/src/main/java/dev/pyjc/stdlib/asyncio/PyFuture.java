package dev.pyjc.stdlib.asyncio;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.code.PyTraceback;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PySet;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyBaseException;
import dev.pyjc.runtime.generator.Unfinished;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.stdlib.context.PyContext;
import java.util.ArrayList;
import java.util.List;

/** The result of an operation that may not have finished yet. It belongs to one event loop and is not thread-safe. */
@Members({FutureAttributes.class})
class PyFuture extends PyObject implements Unfinished.Watched {
    static final PyType TYPE = PyType.builtin("_asyncio.Future", PyFuture.class)
            .subclassable()
            .withDict()
            .weakReferable()
            .generic();

    enum State {
        PENDING,
        CANCELLED,
        FINISHED
    }

    State state = State.PENDING;
    Library library;

    @Field("_loop")
    Object loop;

    @Field("_result")
    Object result;

    @Field("_exception")
    Object exception;

    @Field("_source_traceback")
    Object sourceTraceback;

    @Field(value = "_cancel_message", writable = true)
    Object cancelMessage;

    /** The error that ended a task's coroutine, kept for the first caller who asks for the result. */
    PyBaseException cancellation;

    boolean blocking;
    boolean logsTraceback;
    /** The first callback and its context; most futures have no other. */
    Object callback;

    Object callbackContext;
    /** Pairs of a further callback and its context, or null. */
    List<PyTuple> moreCallbacks;
    /** The one future that waits for this one, a {@link PySet} of several, or null. */
    Object awaitedBy;

    private PyTraceback exceptionTraceback;
    private boolean watched;

    @SuppressWarnings("UnusedVariable") // Holding the guard is what makes it run when this object dies.
    private Object finalizerGuard;

    PyFuture(PyType type) {
        super(type);
    }

    @Constructor
    static Object createFuture(PyType cls, Object[] args, PyStr[] names) {
        return new PyFuture(cls);
    }

    @Method(value = "*, loop=None", name = "__init__")
    final void initialize(Object chosenLoop) {
        state = State.PENDING;
        result = null;
        exception = null;
        callback = null;
        moreCallbacks = null;
        library = Library.current();
        loop = chosenLoop == Py.NONE ? AsyncioModule.get_event_loop() : chosenLoop;
        if (library.isDebugging(loop) && !Interpreter.current().isFinalizing()) {
            sourceTraceback = Calls.method(Imports.module("traceback"), "extract_stack");
        }
    }

    /** Has {@code __del__} called if this object is dropped too early. Instances of subclasses always have it called. */
    final void watch() {
        if (!watched && !type().isHeap()) {
            watched = true;
            Unfinished.watch(this, ThreadState.current());
        }
    }

    @Override
    public boolean needsFinalizer() {
        return logsTraceback;
    }

    @Override
    public final void keepGuard(Object guard) {
        finalizerGuard = guard;
    }

    /** Returns the event loop that the future belongs to. */
    @Method
    final Object get_loop() {
        if (loop == null) {
            throw Errors.runtimeError("Future object is not initialized.");
        }
        return loop;
    }

    /** Returns whether the future has a result or an exception, or was cancelled. */
    @Method
    final boolean done() {
        return state != State.PENDING;
    }

    /** Returns whether the future was cancelled. */
    @Method
    final boolean cancelled() {
        return state == State.CANCELLED;
    }

    private void requireFinished(String complaint) {
        if (state == State.CANCELLED) {
            throw Errors.raise(_make_cancelled_error());
        } else if (state == State.PENDING) {
            throw Library.invalidState(loop == null ? "Future object is not initialized." : complaint);
        }
        logsTraceback = false;
    }

    /** Returns the result, or raises the exception, of a future that is done. */
    @Method(name = "result")
    final Object takeResult() {
        requireFinished("Result is not set.");
        if (exception instanceof PyBaseException failure) {
            failure.traceback = exceptionTraceback;
            throw Errors.raise(failure);
        }
        return result;
    }

    /** Returns the exception of a future that is done, or None. */
    @Method(name = "exception")
    final Object takeException() {
        requireFinished("Exception is not set.");
        return exception;
    }

    @Method
    final PyBaseException _make_cancelled_error() {
        PyBaseException kept = cancellation;
        cancellation = null;
        if (kept != null) {
            return kept;
        }
        PyType type = Library.current().cancelledError();
        return Py.nullIfNone(cancelMessage) == null
                ? Errors.instantiate(type)
                : Errors.instantiate(type, cancelMessage);
    }

    private void requirePending() {
        get_loop();
        if (state != State.PENDING) {
            throw Library.invalidState("invalid state");
        }
    }

    /** Gives the future its result, and schedules its callbacks. */
    @Method(name = "set_result")
    final void finish(Object value) {
        requirePending();
        result = value;
        settle(State.FINISHED);
    }

    /** Gives the future an exception, and schedules its callbacks. */
    @Method(name = "set_exception")
    final void fail(Object error) {
        requirePending();
        if (!((Errors.isExceptionClass(error) ? Calls.call(error) : error) instanceof PyBaseException given)) {
            throw Errors.typeError("invalid exception object");
        }
        requirePending();
        PyBaseException failure = given;
        if (given.type().isSubtype(Exc.StopIteration)) {
            failure = Errors.instantiate(
                    Exc.RuntimeError,
                    PyStr.of("StopIteration interacts badly with generators and cannot be raised into a Future"));
            failure.cause = given;
            failure.context = given;
        }
        exception = failure;
        exceptionTraceback = failure.traceback;
        logsTraceback = true;
        watch();
        settle(State.FINISHED);
    }

    /** Cancels the future and schedules its callbacks, unless it is done. Returns whether it did. */
    @Method(value = "msg=None", name = "cancel")
    final boolean cancelNow(Object message) {
        get_loop();
        logsTraceback = false;
        if (state != State.PENDING) {
            return false;
        }
        cancelMessage = message;
        settle(State.CANCELLED);
        return true;
    }

    void settle(State outcome) {
        state = outcome;
        Object first = callback;
        Object firstContext = callbackContext;
        List<PyTuple> others = moreCallbacks;
        callback = null;
        callbackContext = null;
        moreCallbacks = null;
        if (first != null) {
            library.callSoon(loop, first, this, firstContext);
        }
        if (others != null) {
            for (PyTuple pair : others) {
                library.callSoon(loop, pair.get(0), this, pair.get(1));
            }
        }
    }

    /** Has a function called with the future once that is done. */
    @Method("fn, /, *, context=None")
    final void add_done_callback(Object function, Object chosenContext) {
        if (loop == null) {
            throw Errors.runtimeError("uninitialized Future object");
        }
        Object context = chosenContext == Py.NONE ? PyContext.snapshot() : chosenContext;
        if (state != State.PENDING) {
            library.callSoon(loop, function, this, context);
        } else if (callback == null && moreCallbacks == null) {
            callback = function;
            callbackContext = context;
        } else {
            moreCallbacks = moreCallbacks == null ? new ArrayList<>() : moreCallbacks;
            moreCallbacks.add(PyTuple.of(function, context));
        }
    }

    /** Removes every callback that equals the function, and returns their number. */
    @Method
    final int remove_done_callback(Object function) {
        get_loop();
        int removed = 0;
        if (callback != null && Comparisons.equal(callback, function)) {
            callback = null;
            callbackContext = null;
            removed++;
        }
        // A comparison may itself add or remove callbacks.
        for (PyTuple pair : moreCallbacks == null ? List.<PyTuple>of() : List.copyOf(moreCallbacks)) {
            if (Comparisons.equal(pair.get(0), function)
                    && moreCallbacks != null
                    && moreCallbacks.removeIf(other -> other == pair)) {
                removed++;
            }
        }
        if (moreCallbacks != null && moreCallbacks.isEmpty()) {
            moreCallbacks = null;
        }
        return removed;
    }

    final void addWaiter(PyFuture waiter) {
        if (awaitedBy instanceof PySet several) {
            several.add(waiter);
        } else {
            awaitedBy = awaitedBy == null ? waiter : PySet.of(awaitedBy, waiter);
        }
    }

    final void removeWaiter(PyFuture waiter) {
        if (awaitedBy == waiter) {
            awaitedBy = null;
        } else if (awaitedBy instanceof PySet several) {
            several.discard(waiter);
        }
    }

    @Method
    final Object __await__() {
        get_loop();
        return new FutureIterator(this);
    }

    @Method
    final Object __iter__() {
        return __await__();
    }

    @Method(name = "__del__")
    final void reportIfUnread() {
        if (logsTraceback) {
            logsTraceback = false;
            PyDict details = new PyDict();
            details.putString("message", PyStr.of(type().name() + " exception was never retrieved"));
            details.putString("exception", exception);
            details.putString("future", this);
            report(details);
        }
    }

    final void report(PyDict details) {
        if (sourceTraceback != null) {
            details.putString("source_traceback", sourceTraceback);
        }
        Calls.method(loop, "call_exception_handler", details);
    }
}
