package dev.pyjc.stdlib.asyncio;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PySet;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.ThreadState;

/** The futures and tasks of asyncio. */
@NativeModule("_asyncio")
final class AsyncioModule {
    private AsyncioModule() {}

    @Init
    static void init(PyModule module) {
        module.add("Future", PyFuture.TYPE);
        module.add("Task", PyTask.TASK);
    }

    /** Returns the event loop that this thread is running, or None. */
    @Export
    static Object _get_running_loop() {
        return ThreadState.current().eventLoop;
    }

    /** Says which event loop this thread is running. */
    @Export
    static void _set_running_loop(Object loop) {
        ThreadState.current().eventLoop = Py.nullIfNone(loop);
    }

    /** Returns the event loop that this thread is running, or raises RuntimeError. */
    @Export
    static Object get_running_loop() {
        Object loop = ThreadState.current().eventLoop;
        if (loop == null) {
            throw Errors.runtimeError("no running event loop");
        }
        return loop;
    }

    /** Returns the running event loop, or else the one that has been set for this thread. */
    @Export
    static Object get_event_loop() {
        Object loop = ThreadState.current().eventLoop;
        return loop != null ? loop : Calls.method(Library.call("events", "_get_event_loop_policy"), "get_event_loop");
    }

    /** Returns the task that a loop is running, or None. */
    @Export("loop=None")
    static Object current_task(Object loop) {
        ThreadState caller = ThreadState.current();
        if (caller.eventLoop == (loop == Py.NONE ? get_running_loop() : loop)) {
            return caller.task;
        }
        for (ThreadState thread : caller.interpreter.threads()) {
            if (thread.eventLoop == loop) {
                return thread.task;
            }
        }
        return Py.NONE;
    }

    /** Returns the set of a loop's tasks that are not done. */
    @Export("loop=None")
    static Object all_tasks(Object loop) {
        Object wanted = loop == Py.NONE ? get_running_loop() : loop;
        PySet tasks = new PySet();
        for (Object task : TaskRegistry.current().tasks()) {
            if (loopOf(task) == wanted && !Convert.truth(Calls.method(task, "done"))) {
                tasks.add(task);
            }
        }
        return tasks;
    }

    static Object loopOf(Object future) {
        Object method = Attributes.find(future, "get_loop");
        return method != null ? Calls.call(method) : Attributes.get(future, "_loop");
    }

    /** Makes a task known to all_tasks(). */
    @Export("task")
    static void _register_task(Object task) {
        TaskRegistry.current().add(task);
    }

    /** Undoes _register_task(). */
    @Export("task")
    static void _unregister_task(Object task) {
        TaskRegistry.current().discard(task);
    }

    /** As _register_task(), for a task that is taking its first step. */
    @Export("task")
    static void _register_eager_task(Object task) {
        _register_task(task);
    }

    /** Undoes _register_eager_task(). */
    @Export("task")
    static void _unregister_eager_task(Object task) {
        _unregister_task(task);
    }

    static void requireRunning(ThreadState thread, Object loop) {
        if (thread.eventLoop != loop) {
            throw Errors.runtimeError(Convert.repr(loop) + " is not the running loop");
        }
    }

    static void enter(ThreadState thread, Object loop, Object task) {
        requireRunning(thread, loop);
        if (thread.task != null) {
            throw Errors.runtimeError("Cannot enter into task " + Convert.repr(task) + " while another task "
                    + Convert.repr(thread.task) + " is being executed.");
        }
        thread.task = task;
    }

    /** Makes a task the current one. */
    @Export("loop, task")
    static void _enter_task(Object loop, Object task) {
        enter(ThreadState.current(), loop, task);
    }

    /** Undoes _enter_task(). */
    @Export("loop, task")
    static void _leave_task(Object loop, Object task) {
        ThreadState thread = ThreadState.current();
        requireRunning(thread, loop);
        if (thread.task != task) {
            throw Errors.runtimeError("Invalid attempt to leave task " + Convert.repr(task) + " while task "
                    + Convert.repr(Py.noneIfNull(thread.task)) + " is entered.");
        }
        thread.task = null;
    }

    /** Makes a task, or None, the current one, and returns the one before. */
    @Export("loop, task")
    static Object _swap_current_task(Object loop, Object task) {
        ThreadState thread = ThreadState.current();
        requireRunning(thread, loop);
        Object previous = thread.task;
        thread.task = Py.nullIfNone(task);
        return previous;
    }

    /** Records that the second future waits for the first. */
    @Export
    static void future_add_to_awaited_by(Object awaited, Object waiter) {
        if (awaited instanceof PyFuture future && waiter instanceof PyFuture waiting) {
            future.addWaiter(waiting);
        }
    }

    /** Undoes future_add_to_awaited_by(). */
    @Export
    static void future_discard_from_awaited_by(Object awaited, Object waiter) {
        if (awaited instanceof PyFuture future && waiter instanceof PyFuture waiting) {
            future.removeWaiter(waiting);
        }
    }
}
