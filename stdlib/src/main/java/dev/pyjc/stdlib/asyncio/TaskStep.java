package dev.pyjc.stdlib.asyncio;

import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyBaseException;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.error.PyStopIteration;
import dev.pyjc.runtime.generator.PyCoroutine;
import dev.pyjc.runtime.generator.PyGenerator;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.stdlib.context.PyContext;

/** The callback that runs a task's coroutine up to its next wait. A future that wakes the task passes itself. */
final class TaskStep extends PyObject {
    static final PyType TYPE = PyType.builtin("_asyncio.TaskStepMethWrapper", TaskStep.class);

    @Field("__self__")
    final PyTask task;

    /** What to raise in the coroutine, or null. */
    private final PyBaseException pending;

    private TaskStep(PyTask task, PyBaseException pending) {
        super(TYPE);
        this.task = task;
        this.pending = pending;
    }

    static void schedule(PyTask task, PyBaseException error) {
        task.library.callSoon(task.loop, new TaskStep(task, error), null, task.context);
    }

    @Method
    String __repr__() {
        return "Task.task_wakeup";
    }

    @Method("future=?, /")
    Object __call__(Object future) {
        return future == null ? call0() : call1(future);
    }

    @Override
    public Object call0() {
        return run(pending);
    }

    @Override
    public Object call1(Object finished) {
        PyBaseException error = null;
        try {
            if (finished instanceof PyFuture future) {
                future.removeWaiter(task);
            }
            if (finished instanceof PyFuture future && !future.type().isHeap()) {
                future.takeResult();
            } else {
                Calls.method(finished, "result");
            }
        } catch (PyError thrown) {
            error = thrown.value;
        }
        return run(error);
    }

    private Object run(PyBaseException error) {
        ThreadState thread = ThreadState.current();
        AsyncioModule.enter(thread, task.loop, task);
        try {
            advance(error);
        } finally {
            thread.task = null;
        }
        return Py.NONE;
    }

    static void startEagerly(PyTask task) {
        if (!(task.context instanceof PyContext context)) {
            throw Errors.typeError("an instance of Context was expected");
        }
        ThreadState thread = ThreadState.current();
        AsyncioModule.requireRunning(thread, task.loop);
        Object outerContext = context.enter(thread);
        Object outerTask = thread.task;
        thread.task = task;
        try {
            new TaskStep(task, null).advance(null);
        } finally {
            thread.task = outerTask;
            context.leave(thread, outerContext);
            task.coroutine = task.done() ? null : task.coroutine;
        }
    }

    private void advance(PyBaseException given) {
        if (task.done()) {
            throw Library.invalidState(
                    "__step(): already done: " + Convert.repr(task) + " " + Convert.repr(Py.noneIfNull(given)));
        }
        PyBaseException error = given;
        if (task.mustCancel && (error == null || !error.type().isSubtype(task.library.cancelledError()))) {
            error = task._make_cancelled_error();
        }
        task.mustCancel = false;
        task.awaited = null;
        Object yielded;
        boolean returned = false;
        try {
            if (task.coroutine instanceof PyCoroutine coroutine) {
                yielded = coroutine.activation().resume(error == null ? Py.NONE : new PyError(error));
                returned = coroutine.activation().isDone();
            } else {
                yielded = error == null
                        ? Calls.method(task.coroutine, "send", Py.NONE)
                        : Calls.method(task.coroutine, "throw", error);
            }
        } catch (PyError thrown) {
            ended(thrown);
            return;
        }
        if (returned) {
            returned(yielded);
        } else {
            waitFor(yielded);
        }
    }

    private void returned(Object value) {
        if (task.mustCancel) {
            task.mustCancel = false;
            task.cancelNow(task.cancelMessage);
        } else {
            task.finish(value);
        }
    }

    private void ended(PyError thrown) {
        if (thrown.matches(Exc.StopIteration)) {
            returned(PyStopIteration.valueOf(thrown.value));
        } else if (thrown.matches(task.library.cancelledError())) {
            task.cancellation = thrown.value;
            task.cancelNow(null);
        } else {
            task.fail(thrown.value);
            if (thrown.matches(Exc.KeyboardInterrupt) || thrown.matches(Exc.SystemExit)) {
                throw thrown;
            }
        }
    }

    private void waitFor(Object yielded) {
        TaskStep again = pending == null ? this : new TaskStep(task, null);
        if (yielded == Py.NONE) {
            task.library.callSoon(task.loop, again, null, task.context);
            return;
        }
        if (yielded instanceof PyFuture future
                && future.blocking
                && future.loop == task.loop
                && future != task
                && !future.type().isHeap()) {
            future.addWaiter(task);
            future.blocking = false;
            future.add_done_callback(again, task.context);
        } else if (!waitForOther(yielded, again)) {
            return;
        }
        task.awaited = yielded;
        if (task.mustCancel && task.cancelAwaited(task.cancelMessage)) {
            task.mustCancel = false;
        }
    }

    /** Waits for anything that acts as a future. For anything else it schedules an error and returns false. */
    private boolean waitForOther(Object yielded, TaskStep again) {
        String complaint = complaintAbout(yielded);
        if (complaint != null) {
            schedule(task, Errors.instantiate(Exc.RuntimeError, PyStr.of(complaint)));
            return false;
        }
        AsyncioModule.future_add_to_awaited_by(yielded, task);
        Attributes.set(yielded, "_asyncio_future_blocking", false);
        Calls.apply(Attributes.get(yielded, "add_done_callback"), new Object[] {again, task.context}, new PyStr[] {
            PyStr.intern("context")
        });
        return true;
    }

    private String complaintAbout(Object yielded) {
        Object blocking = Py.nullIfNone(Attributes.find(yielded, "_asyncio_future_blocking"));
        if (blocking == null && !(yielded instanceof PyGenerator)) {
            return "Task got bad yield: " + Convert.repr(yielded);
        } else if (blocking != null && AsyncioModule.loopOf(yielded) != task.loop) {
            return "Task " + Convert.repr(task) + " got Future " + Convert.repr(yielded)
                    + " attached to a different loop";
        } else if (blocking == null || !Convert.truth(blocking)) {
            return "yield was used instead of yield from " + (blocking == null ? "for generator " : "") + "in task "
                    + Convert.repr(task) + " with " + Convert.repr(yielded);
        }
        return yielded == task ? "Task cannot await on itself: " + Convert.repr(task) : null;
    }
}
