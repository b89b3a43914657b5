package dev.pyjc.stdlib.thread;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.Audit;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.SignalHandlers;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.thread.Signals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Primitive operations for programs with several threads. The threading module is more convenient. */
@NativeModule("_thread")
@Members({ThreadExceptHook.class})
final class ThreadModule {
    @Constant
    static final double TIMEOUT_MAX = 9_223_372_036.0;

    private static final long MIN_STACK_SIZE = 32_768;

    private ThreadModule() {}

    @Init
    static void init(PyModule module) {
        module.add("lock", PyLock.TYPE);
        module.add("LockType", PyLock.TYPE);
        module.add("RLock", PyRLock.TYPE);
        module.add("_local", PyThreadLocal.TYPE);
        module.add("_ThreadHandle", ThreadHandle.TYPE);
        module.add("_ExceptHookArgs", ThreadExceptHook.ARGUMENTS);
        module.add("error", Exc.RuntimeError);
    }

    /** Call the function with the arguments on a new thread, and return that thread's identifier. */
    @Export("function, args, kwargs=?, /")
    static long start_new_thread(Object function, Object args, Object kwargs) {
        if (!Calls.isCallable(function)) {
            throw Errors.typeError("first arg must be callable");
        }
        if (!(args instanceof PyTuple arguments)) {
            throw Errors.typeError("2nd arg must be a tuple");
        }
        if (kwargs != null && !(kwargs instanceof PyDict)) {
            throw Errors.typeError("optional 3rd arg must be a dictionary");
        }
        Audit.event("_thread.start_new_thread", function, args, kwargs == null ? Py.NONE : kwargs);
        ThreadHandle handle = new ThreadHandle();
        PythonThreads.current()
                .start(handle, function, arguments.items(), kwargs == null ? new PyDict() : (PyDict) kwargs, true);
        return handle.ident();
    }

    /** An obsolete synonym of start_new_thread(). */
    @Export("function, args, kwargs=?, /")
    static long start_new(Object function, Object args, Object kwargs) {
        return start_new_thread(function, args, kwargs);
    }

    /** Call the function on a new thread, and return a handle by which that thread can be joined. */
    @Export("function, handle=None, daemon=True")
    static Object start_joinable_thread(Object function, Object handle, boolean daemon) {
        if (!Calls.isCallable(function)) {
            throw Errors.typeError("thread function must be callable");
        }
        if (handle != Py.NONE && !(handle instanceof ThreadHandle)) {
            throw Errors.typeError("'handle' must be a _ThreadHandle");
        }
        Audit.event("_thread.start_joinable_thread", function, daemon ? 1L : 0L, handle);
        ThreadHandle started = handle instanceof ThreadHandle given ? given : new ThreadHandle();
        PythonThreads.current().start(started, function, new Object[0], new PyDict(), daemon);
        return started;
    }

    /** Return a handle for a thread that Python did not start. */
    @Export
    static Object _make_thread_handle(Object ident) {
        if (Ints.unwrap(ident) == null) {
            throw Errors.typeError("ident must be an integer");
        }
        ThreadHandle handle = new ThreadHandle();
        handle.bind(Convert.toLong(ident));
        return handle;
    }

    /** Wait for all other threads that are not daemons. */
    @Export
    static void _shutdown() {
        PythonThreads.current().joinAll();
    }

    /** Return a new lock. */
    @Export
    static Object allocate_lock() {
        return new PyLock();
    }

    /** An obsolete synonym of allocate_lock(). */
    @Export
    static Object allocate() {
        return new PyLock();
    }

    /** End the calling thread, by raising SystemExit. */
    @Export
    static void exit() {
        throw Errors.withArgs(Exc.SystemExit);
    }

    /** An obsolete synonym of exit(). */
    @Export
    static void exit_thread() {
        exit();
    }

    /** Run the Python handler of the signal on the main thread, as if the signal had arrived. */
    @Export("signum=2, /")
    static void interrupt_main(int signum) {
        SignalHandlers.checkRange(signum);
        SignalHandlers.current().trip(signum);
        Signals.poll();
    }

    /** Return a number that identifies the calling thread. */
    @Export
    static long get_ident() {
        return ThreadState.current().ident;
    }

    /** Return the kernel's identifier of the calling thread, or the JVM's where the kernel does not show it. */
    @Export
    static long get_native_id() {
        try {
            return Long.parseLong(Files.readSymbolicLink(Path.of("/proc/thread-self"))
                    .getFileName()
                    .toString());
        } catch (IOException | UnsupportedOperationException unavailable) {
            return get_ident();
        }
    }

    /** Return the identifier of the main thread. */
    @Export
    static long _get_main_thread_ident() {
        return Interpreter.current().mainThread().ident;
    }

    /** Return the number of running threads that Python has started. */
    @Export
    static int _count() {
        return PythonThreads.current().count();
    }

    /** Return the least stack size of new threads, and set it to the argument; 0 is the default. */
    @Export("size=0, /")
    static long stack_size(long size) {
        if (size < 0) {
            throw Errors.valueError("size must be 0 or a positive value");
        }
        if (size != 0 && size < MIN_STACK_SIZE) {
            throw Errors.valueError("size not valid: " + size + " bytes");
        }
        PythonThreads threads = PythonThreads.current();
        long previous = threads.stackSize;
        threads.stackSize = size;
        return previous;
    }

    /** Return whether daemon threads may be started, which they always may. */
    @Export
    static boolean daemon_threads_allowed() {
        return true;
    }

    /** Return True: every pyjc interpreter stands by itself, and none is a subinterpreter. */
    @Export
    static boolean _is_main_interpreter() {
        return true;
    }

    /** Set the name under which Java tools show the calling thread. */
    @Export("name")
    static void set_name(String name) {
        Thread.currentThread().setName(name.indexOf('\0') < 0 ? name : name.substring(0, name.indexOf('\0')));
    }

    /** Return the name of the calling thread. */
    @Export
    static String _get_name() {
        return Thread.currentThread().getName();
    }
}
