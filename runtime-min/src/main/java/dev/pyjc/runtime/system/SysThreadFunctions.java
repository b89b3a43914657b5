package dev.pyjc.runtime.system;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.code.Frames;
import dev.pyjc.runtime.code.PyFrame;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.collection.StructSequence;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyBaseException;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;

/** The functions of {@code sys} about frames, exceptions and other state of threads. */
final class SysThreadFunctions {
    private SysThreadFunctions() {}

    /** Loaded only when the hooks are read. */
    private static final class AsyncGenHooks {
        static final PyType TYPE = StructSequence.define("builtins.asyncgen_hooks", 2, "firstiter", "finalizer");
    }

    /** Return the exception being handled, or None. */
    @Export
    static Object exception() {
        return ThreadState.current().handled;
    }

    /** Return the type, value and traceback of the exception being handled, or three Nones. */
    @Export
    static Object exc_info() {
        PyBaseException handled = ThreadState.current().handled;
        return handled == null
                ? PyTuple.of(Py.NONE, Py.NONE, Py.NONE)
                : PyTuple.of(handled.type(), handled, Py.noneIfNull(handled.traceback));
    }

    /** Return the frame that is so many calls below the top of the stack. */
    @Export("depth=0, /")
    static Object _getframe(int depth) {
        PyFrame frame = Frames.at(Math.max(depth, 0));
        if (frame == null) {
            throw Errors.valueError("call stack is not deep enough");
        }
        return frame;
    }

    /** Return the name of the module whose code runs so many calls below the top of the stack, or None. */
    @Export("depth=0")
    static Object _getframemodulename(int depth) {
        PyFrame frame = Frames.at(Math.max(depth, 0));
        return frame == null ? null : frame.globals().getString("__name__");
    }

    /** Return a dict from the identifier of each thread to its topmost frame. */
    @Export
    static Object _current_frames() {
        PyDict frames = new PyDict();
        for (ThreadState thread : Interpreter.current().threads()) {
            PyFrame frame = Frames.of(thread);
            if (frame != null) {
                frames.put(thread.ident, frame);
            }
        }
        return frames;
    }

    /** Return a dict from the identifier of each thread to the exception that it is handling, or None. */
    @Export
    static Object _current_exceptions() {
        PyDict exceptions = new PyDict();
        for (ThreadState thread : Interpreter.current().threads()) {
            exceptions.put(thread.ident, Py.noneIfNull(thread.handled));
        }
        return exceptions;
    }

    /** Return this thread's hooks for asynchronous generators. */
    @Export
    static Object get_asyncgen_hooks() {
        ThreadState thread = ThreadState.current();
        return StructSequence.of(
                AsyncGenHooks.TYPE, Py.noneIfNull(thread.asyncGenFirstIter), Py.noneIfNull(thread.asyncGenFinalizer));
    }

    /** Set what this thread calls when an asynchronous generator starts, and when one is dropped unfinished. */
    @Export("firstiter=?, finalizer=?")
    static void set_asyncgen_hooks(Object firstiter, Object finalizer) {
        ThreadState thread = ThreadState.current();
        Object newFinalizer = hook("finalizer", finalizer, thread.asyncGenFinalizer);
        thread.asyncGenFirstIter = hook("firstiter", firstiter, thread.asyncGenFirstIter);
        thread.asyncGenFinalizer = newFinalizer;
    }

    private static Object hook(String role, Object given, Object current) {
        if (given != null && given != Py.NONE && !Calls.isCallable(given)) {
            throw Errors.typeError("callable " + role + " expected, got " + Types.name(given));
        }
        return given == null ? current : Py.nullIfNone(given);
    }

    /** Return how many frames a new coroutine records in cr_origin. */
    @Export
    static int get_coroutine_origin_tracking_depth() {
        return ThreadState.current().coroutineOriginDepth;
    }

    /** Set how many frames a new coroutine of this thread records in cr_origin. */
    @Export("depth")
    static void set_coroutine_origin_tracking_depth(int depth) {
        if (depth < 0) {
            throw Errors.valueError("depth must be >= 0");
        }
        ThreadState.current().coroutineOriginDepth = depth;
    }

    /** Return None: compiled code cannot be traced. */
    @Export
    static Object gettrace() {
        return Py.NONE;
    }

    /** Return None: compiled code cannot be profiled from Python. */
    @Export
    static Object getprofile() {
        return Py.NONE;
    }

    /** Accept None. Compiled code cannot be traced, so a function raises NotImplementedError. */
    @Export
    static void settrace(Object function) {
        if (function != Py.NONE) {
            throw Monitoring.unsupported();
        }
    }

    /** Accept None. Compiled code cannot be profiled from Python, so a function raises NotImplementedError. */
    @Export
    static void setprofile(Object function) {
        settrace(function);
    }

    /** Do as settrace() does. */
    @Export
    static void _settraceallthreads(Object function) {
        settrace(function);
    }

    /** Do as setprofile() does. */
    @Export
    static void _setprofileallthreads(Object function) {
        settrace(function);
    }

    /** Call the function with the arguments. */
    @Export
    static Object call_tracing(Object func, PyTuple args) {
        return Calls.apply(func, args.items());
    }
}
