package dev.pyjc.stdlib.asyncio;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.generator.PyCoroutine;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.stdlib.context.PyContext;

/** A coroutine that an event loop runs, and the future of its result. */
final class PyTask extends PyFuture {
    static final PyType TASK = PyType.builtin("_asyncio.Task", PyTask.class)
            .base(PyFuture.TYPE)
            .subclassable()
            .generic();

    @Field("_coro")
    Object coroutine;

    @Field("_fut_waiter")
    Object awaited;

    @Field("_must_cancel")
    boolean mustCancel;

    Object context;
    TaskRegistry.Entry entry;

    private boolean logsIfDropped;
    /** Null until it is asked for, if it is the default one. */
    private Object name;

    private long number;
    private int cancelRequests;

    private PyTask(PyType type) {
        super(type);
    }

    @Constructor
    static Object createTask(PyType cls, Object[] args, PyStr[] names) {
        return new PyTask(cls);
    }

    @Method(value = "coro, *, loop=None, name=None, context=None, eager_start=False", name = "__init__")
    void start(Object coro, Object chosenLoop, Object chosenName, Object chosenContext, boolean eager) {
        initialize(chosenLoop);
        logsIfDropped = coro instanceof PyCoroutine || Convert.truth(Library.call("coroutines", "iscoroutine", coro));
        if (!logsIfDropped) {
            throw Errors.typeError("a coroutine was expected, got " + Convert.repr(coro));
        }
        TaskRegistry registry = TaskRegistry.current();
        coroutine = coro;
        awaited = null;
        mustCancel = false;
        cancelRequests = 0;
        context = chosenContext == Py.NONE ? PyContext.snapshot() : chosenContext;
        name = chosenName == Py.NONE ? null : Convert.str(chosenName);
        number = name == null ? registry.nextNumber() : 0;
        watch();
        if (eager && Convert.truth(Calls.method(loop, "is_running"))) {
            registry.add(this);
            TaskStep.startEagerly(this);
        } else {
            TaskStep.schedule(this, null);
            registry.add(this);
        }
    }

    @Override
    void settle(State outcome) {
        TaskRegistry.remove(this);
        super.settle(outcome);
    }

    @Override
    public boolean needsFinalizer() {
        return !done() || logsTraceback;
    }

    /** Asks for CancelledError to be raised in the coroutine, which may catch it. Returns False if the task is done. */
    @Method("msg=None")
    boolean cancel(Object message) {
        logsTraceback = false;
        if (done()) {
            return false;
        }
        cancelRequests++;
        if (awaited == null || !cancelAwaited(message)) {
            mustCancel = true;
            cancelMessage = message;
        }
        return true;
    }

    boolean cancelAwaited(Object message) {
        return Convert.truth(Calls.method(awaited, "cancel", Py.noneIfNull(message)));
    }

    /** Returns the number of calls of cancel() that uncancel() has not undone. */
    @Method
    int cancelling() {
        return cancelRequests;
    }

    /** Undoes one call of cancel(), and returns how many are left. */
    @Method
    int uncancel() {
        if (cancelRequests > 0) {
            cancelRequests--;
            mustCancel &= cancelRequests > 0;
        }
        return cancelRequests;
    }

    @Method
    void set_result(Object value) {
        throw Errors.runtimeError("Task does not support set_result operation");
    }

    @Method
    void set_exception(Object error) {
        throw Errors.runtimeError("Task does not support set_exception operation");
    }

    @Method
    Object get_coro() {
        return coroutine;
    }

    @Method
    Object get_context() {
        return context;
    }

    @Method
    Object get_name() {
        if (name == null && number != 0) {
            name = PyStr.of("Task-" + number);
        }
        return name;
    }

    @Method
    void set_name(Object value) {
        name = Convert.str(value);
    }

    /** Returns the frames of the coroutine, or those of the exception that ended it. */
    @Method("*, limit=None")
    Object get_stack(Object limit) {
        return Library.call("base_tasks", "_task_get_stack", this, limit);
    }

    /** Prints what get_stack() returns. */
    @Method("*, limit=None, file=None")
    Object print_stack(Object limit, Object file) {
        return Library.call("base_tasks", "_task_print_stack", this, limit, file);
    }

    @Getter
    boolean _log_destroy_pending() {
        return logsIfDropped;
    }

    @Setter(deletable = true)
    void _log_destroy_pending(Object value) {
        logsIfDropped = FutureAttributes.flag(value);
    }

    @Method
    Object __repr__() {
        get_loop();
        return Library.call("base_tasks", "_task_repr", this);
    }

    @Method
    void __del__() {
        if (!done() && logsIfDropped) {
            PyDict details = new PyDict();
            details.putString("task", this);
            details.putString("message", PyStr.of("Task was destroyed but it is pending!"));
            report(details);
        }
        reportIfUnread();
    }
}
